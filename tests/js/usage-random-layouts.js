/** Writes known readings as a table in a random layout, with columns that could be mistaken for them. */

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const GROUPED = new Intl.NumberFormat("en-CA", { maximumFractionDigits: 6 });
const DAY_MS = 86_400_000;

/** A seeded source of choices. */
export function chance(seed) {
  let state = Math.imul(seed, 2654435761) >>> 0 || 1;
  const next = () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
  const between = (low, high) => low + Math.floor(next() * (high - low + 1));
  const shuffled = (items) =>
    items
      .map((item) => [next(), item])
      .sort(([a], [b]) => a - b)
      .map(([, item]) => item);
  return {
    between,
    shuffled,
    maybe: (odds = 0.5) => next() < odds,
    pick: (items) => items[between(0, items.length - 1)],
  };
}

const iso = (time) => new Date(time).toISOString();
const DAY_FORMS = [
  (year, month, day) => `${year}-${month}-${day}`,
  (year, month, day) => `${year}/${month}/${day}`,
  (year, month, day) => `${Number(month)}/${Number(day)}/${year}`,
  (year, month, day) => `${day}/${month}/${year}`,
  (year, month, day) => `${day}-${MONTHS[month - 1]}-${year.slice(2)}`,
  (year, month, day) => `${MONTHS[month - 1]} ${Number(day)}, ${year}`,
];

/** Periods with their use in whole watt-hours, and the columns that date them. */
function periodsFor({ between, pick, maybe }) {
  const dayForm = pick(DAY_FORMS);
  const day = (time) => dayForm(...iso(time).slice(0, 10).split("-"));
  const clockTime = (time) => iso(time).slice(11, 16);
  const grain = pick(["month", "month", "bill", "day", "interval"]);
  const [month, scale] = [between(0, 11), pick([1, 1, 1, 30])];
  const step = grain === "day" ? DAY_MS : pick([15, 30, 60]) * 60_000;
  const first = Date.UTC(2025, pick([0, 4, 6, 11]), between(1, 25));
  const edge = (at) =>
    grain === "month"
      ? Date.UTC(2025, month + at, 1)
      : grain === "bill"
        ? Date.UTC(2025, month + at, 14)
        : first + at * step;
  const periods = Array.from({ length: between(2, grain === "interval" ? 30 : 13) }, (_, at) => {
    const [start, end] = [edge(at), edge(at + 1)];
    const hours = (end - start) / 3_600_000;
    const unit = hours > 24 ? 1000 : 10;
    return { start, end, hours, wh: Math.round((between(500, 1400) * scale * hours) / unit) * unit };
  });
  const year = ({ start }) => iso(start).slice(0, 4);
  const name = ({ start }) => MONTHS[new Date(start).getUTCMonth()];
  const datings = {
    month: [
      { Month: ({ start }) => iso(start).slice(0, 7) },
      { "Billing month": ({ start }) => iso(start).slice(0, 7).replace("-", "") },
      { Period: (period) => `${name(period)} ${year(period)}` },
      { Month: (period) => `${name(period)}-${year(period).slice(2)}` },
      { Month: name },
      { Year: year, Month: name },
    ],
    bill: [
      { From: ({ start }) => day(start), To: ({ end }) => day(end - DAY_MS) },
      { "Start date": ({ start }) => day(start), "End date": ({ end }) => day(end) },
      { "Billing period": ({ start, end }) => `${day(start)} to ${day(end - DAY_MS)}` },
      { "Read date": ({ end }) => day(end - DAY_MS) },
    ],
    day: [{ [pick(["Date", "Day", "Usage date"])]: ({ start }) => day(start) }],
    interval: [
      { [pick(["Start", "Timestamp"])]: ({ start }) => `${day(start)} ${clockTime(start)}` },
      { "Interval end": ({ end }) => `${iso(end).slice(0, 19)}-07:00` },
      {
        Date: ({ start }) => day(start),
        "Start time": ({ start }) => clockTime(start),
        "End time": ({ end }) => clockTime(end),
      },
      { Date: ({ start }) => day(start), Interval: ({ start }) => String(1 + (start % DAY_MS) / step) },
    ],
  };
  return {
    periods,
    dating: pick(datings[grain]),
    minutes: step / 60_000,
    isLong: grain === "month" || grain === "bill",
    sumsRows: maybe(0.15),
  };
}

const DISTRACTIONS = [
  [["Cost", "Amount due ($)", "Energy charge", "Total cost"], ({ wh }) => (wh * 0.00021).toFixed(2)],
  [
    ["Rate per kWh", "$/kWh", "Price (kWh)", "Energy rate", "Cents per kWh"],
    (_, at) => (at % 3 ? 0.0879 : 0.0912),
  ],
  [
    ["Avg kWh/day", "Average daily usage (kWh)", "kWh per day"],
    ({ wh, hours }) => ((wh / hours) * 0.024).toFixed(1),
  ],
  [
    ["Last year (kWh)", "Previous year usage", "kWh year ago", "2023 kWh"],
    ({ wh }, at) => (wh * (0.0008 + (at % 4) / 10000)).toFixed(1),
  ],
  [
    ["Budget kWh", "Forecast usage", "Target (kWh)", "Similar homes kWh"],
    ({ wh }) => (wh * 0.0012).toFixed(1),
  ],
  [["Usage ID", "Invoice number", "Reading ID", "Row"], (_, at) => 700001 + at],
  [["Meter", "Site ID", "Account"], () => "0020004411"],
  [["Temperature", "Avg temp (°C)", "Heating degree days"], (_, at) => at * 3 - 12],
  [["Contract kW", "Contract demand (kVA)"], () => 200],
  [["Average kW", "Avg demand (kW)"], ({ wh, hours }) => (wh / hours / 1000).toFixed(2)],
  [
    ["Exported (kWh)", "kWh received", "Solar production kWh"],
    ({ wh }, at) => ((wh * (at % 3)) / 8000).toFixed(2),
  ],
  [["CO2 (kg)", "Water use (m3)"], ({ wh }) => (wh * 0.00054).toFixed(1)],
  [["Dryer (kWh)", "Garage kWh", "EV usage"], ({ wh }) => (wh * 0.0001).toFixed(2)],
  [["Status", "Read type"], (_, at) => (at % 5 ? "Actual" : "Estimated")],
];
const BANDS = [
  ["On-peak", "Off-peak"],
  ["Tier 1", "Tier 2"],
  ["Day", "Night"],
  ["Mains A", "Mains B"],
  ["L1", "L2"],
];

/** The columns that hold the use, as functions of a period. `rows` are labels, where a period has several. */
function useFor({ pick, between }, periods) {
  const [unit, size] = pick([
    ["kWh", 1000],
    ["kWh", 1000],
    ["Wh", 1],
  ]);
  const part = (wh, which) => (which ? wh - Math.floor(wh / 30) * 10 : Math.floor(wh / 30) * 10);
  const heading = pick([
    unit,
    `Usage (${unit})`,
    `Consumption ${unit}`,
    `Total ${unit}`,
    `Electricity used, ${unit}`,
    `Delivered ${unit}`,
  ]);
  const bands = pick(BANDS);
  const banded = Object.fromEntries(
    bands.map((band, which) => [`${band} (${unit})`, ({ wh }) => part(wh, which) / size]),
  );
  const opening = between(3000, 98000) * 1000;
  const dial = (at) => (opening + periods.slice(0, at).reduce((sum, { wh }) => sum + wh, 0)) / size;
  const plain = { [heading]: ({ wh }) => wh / size };
  const dials = {
    [`Previous reading (${unit})`]: (_, at) => dial(at),
    [`Current reading (${unit})`]: (_, at) => dial(at + 1),
  };
  const unitless = pick(["Usage", "Consumption", "Quantity"]);
  return {
    unit,
    ...pick([
      { columns: plain, use: heading },
      { columns: plain, use: heading },
      { columns: { [unitless]: ({ wh }) => wh / size }, use: unitless },
      { columns: { Value: ({ wh }) => `${wh / size} ${unit}` }, use: "Value" },
      { columns: banded },
      { columns: { ...banded, ...plain }, use: heading },
      { columns: { ...dials, ...plain }, use: heading },
      { columns: dials, use: `Current reading (${unit})`, isDial: true },
      // The first reading of a dial only opens the count.
      {
        columns: { [pick([`Meter reading (${unit})`, `Register ${unit}`])]: (_, at) => dial(at + 1) },
        isDial: true,
        skipsFirst: true,
      },
      {
        columns: {
          Band: (_, at, which) => bands[which],
          [heading]: ({ wh }, at, which) => part(wh, which) / size,
        },
        rowsEach: 2,
      },
    ]),
  };
}

/** The file, its total in Wh, and the true answers to the questions that have one. */
export function randomLayout(seed) {
  const random = chance(seed);
  const { pick, maybe, between, shuffled } = random;
  const { periods, dating, minutes, isLong, sumsRows } = periodsFor(random);
  const { columns, unit, use, isDial, skipsFirst, rowsEach = 1 } = useFor(random, periods);
  const others = shuffled(DISTRACTIONS)
    .slice(0, between(0, 4))
    .map(([headings, cell]) => [pick(headings), cell]);
  const figures = shuffled([...Object.entries(columns), ...others]);
  const all = maybe(0.8) ? [...Object.entries(dating), ...figures] : [...figures, ...Object.entries(dating)];
  const delimiter = pick([",", ",", ";", "\t"]);
  const [decimalComma, grouped, upper] = [delimiter === ";" && maybe(), maybe(0.2), maybe(0.1)];
  const written = (cell) => {
    if (typeof cell !== "number" && !/^-?\d+\.\d+( k?Wh)?$/.test(cell)) return cell;
    const text = grouped && !decimalComma && typeof cell === "number" ? GROUPED.format(cell) : String(cell);
    return decimalComma ? text.replace(".", ",") : text;
  };
  const line = (cells) =>
    cells.map((cell) => (String(cell).includes(delimiter) ? `"${cell}"` : cell)).join(delimiter);
  const rows = periods.flatMap((period, at) =>
    Array.from({ length: rowsEach }, (_, which) =>
      line(all.map(([, cell]) => written(cell(period, at, which)))),
    ),
  );
  const header = line(all.map(([heading]) => (upper ? heading.toUpperCase() : heading)));
  if (maybe(0.3)) rows.reverse();
  if (maybe(0.15)) rows.splice(between(1, rows.length - 1), 0, ...pick([[""], ["", header]]));
  const wh = periods.slice(skipsFirst ? 1 : 0).reduce((sum, period) => sum + period.wh, 0);
  const footer =
    sumsRows && isLong && !isDial
      ? [line(all.map(([heading], at) => (heading in dating ? "Total" : at % 2 ? written(wh) : "")))]
      : [];
  const preamble = pick([
    [],
    [],
    ["Usage history"],
    [line(["Account", "1234567"]), line(["Printed", "2027-02-03"]), ""],
  ]);
  const answers = {
    unit,
    minutes: String(minutes),
    year: "2025",
    decimal: decimalComma ? "," : ".",
    running_total: isDial ? "dial" : "amount",
    column: upper ? use?.toUpperCase() : use,
  };
  return { text: [...preamble, header, ...rows, ...footer].join(pick(["\n", "\r\n"])), wh, answers };
}
