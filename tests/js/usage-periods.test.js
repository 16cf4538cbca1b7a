/** From readings to bill inputs, with the faults that other calculators had. */

import assert from "node:assert/strict";
import { test } from "node:test";
import { csv, greenButton, onPeak, periodsOf, ready, times } from "./usage-fixtures.js";

const steady = (first, count, minutes, value, header = "Start,kWh") =>
  csv(
    header,
    times(first, count, minutes).map((time) => `${time},${value}`),
  );
const inputsOf = async (...args) => (await periodsOf(...args))[0].inputs;

test("daylight time moves no reading into another month", async () => {
  const readings = [
    ["2024-04-01T05:00Z", 3600, 1000],
    ["2024-04-01T06:00Z", 3600, 2000],
    ["2024-12-01T06:00Z", 3600, 4000],
  ];
  const periods = await periodsOf(greenButton([{ readings }]));
  assert.deepEqual(
    periods.map(({ from, inputs }) => [from, inputs.kwh]),
    [
      ["2024-03-31", "1"],
      ["2024-04-01", "2"],
      ["2024-11-01", "4"],
    ],
  );
});

test("on-peak hours follow the clock in winter, in summer and after the last change", async () => {
  for (const eight of ["2024-01-15T15:00Z", "2024-07-15T14:00Z", "2026-12-15T14:00Z"]) {
    const hour = (later, value) => [new Date(Date.parse(eight) + later * 3600000).toISOString(), 3600, value];
    const inputs = await inputsOf(
      greenButton([{ readings: [hour(-1, 1000), hour(0, 2000), hour(12, 4000), hour(13, 8000)] }]),
      { onPeak },
    );
    assert.deepEqual([inputs.kwh_on_peak, inputs.kwh_off_peak], ["6", "9"]);
  }
});

const autumn = times("2024-11-03T00:00", 96, 15).toSpliced(8, 0, ...times("2024-11-03T01:00", 4, 15));
const hourEnds = Array.from({ length: 24 }, (_, at) => at + 1);
for (const [form, content] of Object.entries({
  starts: csv(
    "Start,kWh",
    autumn.map((time) => `${time},0.25`),
  ),
  "newest first": csv(
    "Start,kWh",
    autumn.toReversed().map((time) => `${time},0.25`),
  ),
  "sorted rows": csv(
    "Start,kWh",
    autumn.toSorted().map((time) => `${time},0.25`),
  ),
  ends: csv(
    "End,kWh",
    [...autumn.slice(1), "2024-11-04 00:00"].map((time) => `${time},0.25`),
  ),
  "starts and ends": csv(
    "Start,End,kWh",
    autumn.map((time, at) => `${time},${autumn[at + 1] ?? "2024-11-04 00:00"},0.25`),
  ),
  "hour ending 2*": csv(
    "Date,Hour ending,kWh",
    hourEnds.toSpliced(2, 0, "2*").map((hour) => `2024-11-03,${hour},1`),
  ),
})) {
  test(`the repeated autumn hour is kept: ${form}`, async () => {
    assert.deepEqual(await inputsOf(content), { kwh: "25", kw: "1" });
    assert.equal((await ready(content)).summary.gaps.count, 0);
  });
}

test("the skipped spring hour is not a gap", async () => {
  const rows = times("2024-03-10T00:00", 24, 60)
    .toSpliced(2, 1)
    .map((time) => `${time},1`);
  const [{ inputs, notes }] = await periodsOf(csv("Start,kWh", rows), { demandMinutes: 60 });
  assert.deepEqual([inputs, notes], [{ kwh: "23", kw: "1" }, ["Part of a month: 1 day."]]);
});

test("holidays are off peak and February 29 is kept", async () => {
  // February 2024 has 21 weekdays, one of them Family Day. March 1 is a Friday.
  const content = steady("2024-02-01T00:00", 31 * 24, 60, 1);
  const [february, march] = await periodsOf(content, { onPeak });
  assert.deepEqual(
    [february.to, february.inputs.kwh, february.inputs.kwh_on_peak],
    ["2024-02-29", "696", String(20 * 13)],
  );
  assert.deepEqual([february.daily.kwh_on_peak[18], february.daily.kwh_on_peak[28]], ["0", "13"]);
  assert.deepEqual(march.daily.kwh_on_peak, ["13", "0"]);
  assert.equal(
    (await inputsOf(content, { onPeak: { ...onPeak, except_holidays: false } })).kwh_on_peak,
    String(21 * 13),
  );
});

test("no reading is rounded", async () => {
  assert.equal((await inputsOf(steady("2024-01-15T00:00", 1000, 15, "0.0047"))).kwh, "4.7");
  assert.equal(
    (await inputsOf(steady("2024-01-15T00:00", 10, 15, "0.5699999999999998"))).kwh,
    "5.699999999999998",
  );
  const [{ inputs, daily }] = await periodsOf(steady("2024-01-15T23:55", 12, 5, 1, "Start,kW"));
  assert.deepEqual([inputs.kwh, daily.kwh], ["1", ["0.083333333", "0.916666667"]]);
});

test("five-minute peaks are averaged over the demand window", async () => {
  const rows = times("2024-01-15T00:00", 12, 5).map((time, at) => `${time},${at === 4 ? 120 : 30}`);
  for (const [demandMinutes, kw] of [
    [5, "120"],
    [undefined, "60"],
    [30, "45"],
  ]) {
    assert.equal((await inputsOf(csv("Start,kW", rows), { demandMinutes })).kw, kw);
  }
  assert.equal((await inputsOf(csv("Start,kWh", rows))).kw, "720");
});

test("a change from hourly to 15-minute readings does not inflate demand", async () => {
  const content = steady("2024-01-15T00:00", 24, 60, 4) + steady("2024-01-16T00:00", 96, 15, 1, "");
  assert.deepEqual(await inputsOf(content), { kwh: "192", kw: "4" });
});

test("readings support only what they measure", async () => {
  const [daily] = await periodsOf("Date,kWh\n2024-01-15,10\n2024-01-16,20\n2024-01-18,5", {
    onPeak,
    powerFactor: "0.9",
  });
  assert.deepEqual([daily.inputs, daily.daily], [{ kwh: "35" }, { kwh: ["10", "20", "0", "5"] }]);
  assert.match(daily.notes.join(), /Part of a month: 4 days.*No readings for 1 day.*on-peak/);
  const [hourly] = await periodsOf(steady("2024-01-15T00:00", 24, 60, 9));
  assert.deepEqual(hourly.inputs, { kwh: "216", kw: "9" });
  assert.match(hourly.notes.join(), /60-minute average/);
  assert.deepEqual(await inputsOf(steady("2024-01-15T00:00", 4, 15, 9, "Start,kVA")), { kva: "9" });
  assert.deepEqual(await inputsOf("Month,GJ\n2024-01,12"), { gj: "12" });
});

test("kVA comes from its own channel, else from a power factor", async () => {
  const content = steady("2024-01-15T00:00", 4, 15, 9);
  assert.equal((await inputsOf(content, { powerFactor: "0.9" })).kva, "40");
  assert.equal(
    (await inputsOf(steady("2024-01-15T00:00", 4, 15, "9,45", "Start,kWh,kVA"), { powerFactor: "0.9" })).kva,
    "45",
  );
  await assert.rejects(periodsOf(content, { powerFactor: "90" }), /power factor/);
});

test("monthly rows keep their own peaks and time of use", async () => {
  const inputs = await inputsOf("Month,On-peak kWh,Off-peak kWh,Peak kW,Peak kVA\n2024-01,700,500,40,44.5", {
    onPeak,
  });
  assert.deepEqual(inputs, { kwh: "1200", kwh_on_peak: "700", kwh_off_peak: "500", kw: "40", kva: "44.5" });
});
