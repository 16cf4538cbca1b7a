/** Green Button's codes, as the ESPI schema defines them. */

import { greenButton, testCases, unix } from "./usage-fixtures.js";

const days = (...values) => values.map((value, at) => [`2026-01-${12 + at}T07:00Z`, 86400, value]);
const hours = (...values) => values.map((value, at) => [`2026-01-12T${10 + at}:00Z`, 3600, value]);
const USE = { readings: days(20000, 18000, 22000) };
const withQuality = (xml, value, quality) =>
  xml.replace(
    `<value>${value}<`,
    `<ReadingQuality><quality>${quality}</quality></ReadingQuality><value>${value}<`,
  );
const summary = (start, days, groups) =>
  `<entry><content><ElectricPowerUsageSummary><billingPeriod><duration>${days * 86400}</duration><start>${unix(start)}</start></billingPeriod>` +
  Object.entries(groups)
    .map(
      ([name, value]) =>
        `<${name}><powerOfTenMultiplier>3</powerOfTenMultiplier><uom>72</uom><value>${value}</value></${name}>`,
    )
    .join("") +
  "</ElectricPowerUsageSummary></content></entry>";
const BILLS =
  summary("2026-01-01T07:00Z", 31, {
    currentBillingPeriodOverAllConsumption: 90,
    overallConsumptionLastPeriod: 600,
    peakDemand: 4,
  }) + summary("2026-02-01T07:00Z", 28, { overallConsumptionLastPeriod: 550 });

for (const accumulationBehaviour of [1, 3, 13, 14]) {
  testCases({
    [`a register of kind ${accumulationBehaviour} gives its differences`]: [
      greenButton([{ accumulationBehaviour, readings: days(5_000_000, 5_018_000, 5_040_000) }]),
      { total: "40 kWh", span: "2026-01-13 2026-01-14" },
    ],
  });
}

testCases({
  "a register beside its intervals is left out": [
    greenButton([{ accumulationBehaviour: 1, readings: days(5_000_000, 5_018_000, 5_040_000) }, USE]),
    "60 kWh",
  ],
  "a register that is read at instants": [
    greenButton([
      {
        accumulationBehaviour: 1,
        readings: days(5_000_000, 5_018_000, 5_040_000).map(([time, , value]) => [time, 0, value]),
      },
    ]),
    { total: "40 kWh", span: "2026-01-12 2026-01-13" },
  ],
  "a register that goes up and down is asked about": [
    greenButton([{ accumulationBehaviour: 1, readings: days(20000, 18000, 22000, 9000) }]),
    "69 kWh",
    { running_total: "amount" },
  ],
  "intervals that only rise are what their code says": [
    greenButton([{ accumulationBehaviour: 4, readings: days(500_000, 501_000, 502_000) }]),
    "1503 kWh",
  ],
  "a cumulative demand register is no peak": [
    greenButton([USE, { uom: 38, accumulationBehaviour: 3, readings: days(90000, 94000, 99000) }]),
    { kw: "none" },
  ],
  "gas in watt-hours is gas": [greenButton([{ commodity: 7, readings: days(100_000, 150_000) }]), "0.9 GJ"],
  "electricity metered at transmission voltage": [greenButton([{ ...USE, commodity: 26 }]), "60 kWh"],
  "quadrants 1 and 4 are use, and 2 and 3 export": [
    greenButton([
      { ...USE, flowDirection: 8 },
      { flowDirection: 10, readings: days(1000, 0, 2000) },
    ]),
    { total: "60 kWh", exported: "3" },
  ],
  "a total of both ways is use when it stands alone": [
    greenButton([{ ...USE, flowDirection: 20 }]),
    { total: "60 kWh", notes: /adds any export/ },
  ],
  "a total of both ways loses its export": [
    greenButton([
      { ...USE, flowDirection: 20 },
      { flowDirection: 19, readings: days(1000, 0, 2000) },
    ]),
    { total: "57 kWh", exported: "3" },
  ],
  "a forecast is left out": [
    withQuality(greenButton([USE]), 22000, 12),
    { total: "38 kWh", notes: /1 reading that the file marks as forecast/ },
  ],
  "a channel of forecasts is left out": [
    greenButton([USE, { defaultQuality: 12, readings: days(9000, 9000, 8000, 7000) }]),
    "60 kWh",
  ],
  "an estimate is counted aloud": [
    withQuality(greenButton([USE]), 22000, 8),
    { total: "60 kWh", notes: /1 reading that the file marks as estimated/ },
  ],
  "minimum and average demand are no peak": [
    greenButton([
      USE,
      ...[9, 2].map((dataQualifier) => ({ uom: 38, dataQualifier, readings: days(200, 300, 100) })),
    ]),
    { kw: "none" },
  ],
  "maximum demand is the peak": [
    greenButton([
      USE,
      { uom: 38, dataQualifier: 9, readings: days(200, 300, 100) },
      { uom: 38, dataQualifier: 8, readings: days(5000, 7000, 6000) },
    ]),
    { kw: "7" },
  ],
  "reactive energy gives kVA": [
    greenButton([{ readings: hours(4000, 1200) }, { uom: 73, flowDirection: 2, readings: hours(3000, 500) }]),
    { kva: "5" },
  ],
  "time-of-use channels add up": [
    greenButton([
      { ...USE, tou: 1 },
      { ...USE, tou: 2 },
    ]),
    "120 kWh",
  ],
  "tiers are not added to their total": [
    greenButton([
      { readings: days(15000, 15000, 15000), consumptionTier: 1 },
      { readings: days(5000, 3000, 7000), consumptionTier: 2 },
      USE,
    ]),
    "60 kWh",
  ],
  "bands on the readings themselves add up": [
    greenButton([{ readings: [...days(7000, 7000), ...days(7001, 7001)] }])
      .replace(/<value>700(\d)</g, "<tou>$1</tou><value>7000<")
      .replaceAll("<tou>0", "<tou>2"),
    "28 kWh",
  ],
  "readings with only an intervalLength": [
    greenButton([{ intervalLength: 3600, readings: hours(1000, 2000, 4000) }])
      .replace(/<timePeriod>.*?<\/timePeriod>/g, "")
      .replace(
        "<IntervalBlock>",
        `$&<interval><duration>10800</duration><start>${unix("2026-01-12T07:00Z")}</start></interval>`,
      ),
    { total: "7 kWh", first: "2026-01-12T07:00", kw: "4", gaps: 0 },
  ],
  "both runs of the autumn hour at one start": [
    greenButton([
      { readings: ["06", "07", "07", "09"].map((hour) => [`2024-11-03T${hour}:00Z`, 3600, 1000]) },
    ]),
    { total: "4 kWh", gaps: 0 },
  ],
  "billing summaries alone": [`<feed>${BILLS}</feed>`, { total: "1150 kWh", span: "2026-01-01 2026-02-28" }],
  "billing summaries beside readings": [greenButton([USE]).replace("</feed>", `${BILLS}</feed>`), "60 kWh"],
  "downloads that overlap": [
    {
      "a.xml": greenButton([USE]),
      "b.xml": greenButton([{ readings: days(20000, 18000, 22000, 5000).slice(1) }]),
    },
    "65 kWh",
  ],
});
