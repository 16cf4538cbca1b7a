code: Rate 26
name: FortisAlberta Irrigation Service
class: irrigation
source: {part: "Appendix 5, Part A, Rate 26", lines: 15095-15115}
summary: For irrigation pumps that have their own meters and run only from April 1 to October 31.
seasons: {irrigation: 04-01 to 10-31}
needs: [kwh, horsepower or kw or kva]
quantities:
  metered_demand:
    name: Metered demand
    unit: kW
    greatest_of:
      Highest kW reading: kw
      90% of the highest kVA reading: 0.9 * kva
  kw_capacity:
    name: kW of Capacity
    unit: kW
    formula: first(0.746 * horsepower, max(metered_demand, minimum_installation_kw))
    note: >-
      The motors' nameplate ratings at 0.746 kW to the horsepower. Otherwise, the greater of the metered demand and
      the minimum installation, which is 95% of the expected peak.
transmission:
  variable: {name: Energy charge, price: 4.469 ¢/kWh, row: For all kWh delivered, line: 15102, column: 2}
distribution:
  usage: {name: Energy charge, price: 0.4704 ¢/kWh, row: For all kWh delivered, line: 15102, column: 3}
  capacity:
    name: Capacity charge
    price: 0.1088 $/kW/day
    times: kw_capacity
    row: For all kW of Capacity
    line: 15103
    column: 3
    note: The sheet does not say that this stops outside the season, so it is billed on every day. It may have stopped.
    note_on_bills: true
totals:
  - price: 4.9394 ¢/kWh
    of: [transmission-variable, distribution-usage]
    row: For all kWh delivered
    line: 15102
    column: 4
  - {price: 0.1088 $/kW/day, of: [distribution-capacity], row: For all kW of Capacity, line: 15103, column: 4}
riders: [balancing-pool, base-transmission, quarterly-transmission, distribution-adjustment, franchise-fee]
options: [c, i]
notes:
  - An idle site pays $0.0936 per kW of capacity per day instead, under Option C.
  - >-
    The sheet gives two ways to set capacity and does not say which a site gets. Bills here use the nameplate ratings
    if you give them, and the demand if you do not.
  - >-
    The sheet does not say that the capacity and idle charges stop outside the season, so bills here charge them on
    every day. They may well have stopped. The 2024 sheet bills distribution only in season, and Option I's irrigation
    price for the season's 214 days comes to about the same as its usual price for a whole year.
other_figures:
  - {lines: 15105, figures: [0.0936, 0.0936], reason: other-sheet, note: Option C holds the idle charge.}
