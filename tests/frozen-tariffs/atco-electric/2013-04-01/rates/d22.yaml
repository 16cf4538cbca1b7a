code: D22
name: Standard Small General Service - Energy Only
class: small-commercial
source: {part: "Appendix 2, Part A, Price Schedule D22", lines: 3683-3724}
summary: For small general services of up to 50 kW, with prices on energy alone.
eligibility:
  - The site takes single-phase or three-phase power at secondary voltage.
limits: {kw: {at_most: 50}}
minimum: >-
  D21's service charge, plus D21's total demand price on 5 kW or on the distribution contract demand if that is
  higher.
needs: [kwh, kw or estimated_kw]
quantities:
  billing_demand:
    name: Distribution billing demand
    unit: kW
    greatest_of:
      Metered demand: kw
      Estimated demand: estimated_kw
      Distribution contract demand: contract_kw
      Minimum of 5 kW: 5
distribution:
  energy-first:
    name: Energy Charge, first 50 kWh per kW
    price: 26.41 ¢/kWh
    times: min(kwh, 50 * billing_demand)
    row: Distribution
    line: 3697
    column: 2
  energy-over:
    name: Energy Charge, over 50 kWh per kW
    price: 8.69 ¢/kWh
    times: above(kwh, 50 * billing_demand)
    row: Distribution
    line: 3697
    column: 3
  minimum:
    name: Minimum charge
    sum_of:
      - {price: 35.76 ¢/day, borrowed_from: d21, row: Service, line: 3656, column: 2}
      - price: 13.41 ¢/kW/day
        times: max(contract_kw, 5)
        borrowed_from: d21
        row: Transmission
        line: 3654
        column: 3
      - price: 19.58 ¢/kW/day
        times: max(contract_kw, 5)
        borrowed_from: d21
        row: Distribution
        line: 3655
        column: 3
    tops_up: [distribution-energy-first, distribution-energy-over, transmission-energy]
transmission:
  energy: {name: Energy Charge, price: 0.82 ¢/kWh, row: Transmission, line: 3696, column: 2}
totals:
  - {price: 27.23 ¢/kWh, of: [transmission-energy, distribution-energy-first], row: TOTAL PRICE, line: 3699, column: 2}
  - {price: 9.51 ¢/kWh, of: [transmission-energy, distribution-energy-over], row: TOTAL PRICE, line: 3699, column: 3}
riders: [a, b, g, j, s]
options: [f, h]
refs: [rates/d21]
notes:
  - Billing demand only sets the size of the first block of energy. Transmission costs the same in both blocks.
  - >-
    The minimum names D21's Service Charge. It is read as the price on that sheet's Service row, not its whole
    customer charge.
  - If the power factor is under 90%, ATCO Electric can make the customer fit equipment to correct it.
  - >-
    Option H adjusts the bill, so its discount is taken off after the minimum is applied. The sheets do not state the
    order.
other_figures:
  - {lines: 3696, figures: [0.82], reason: repeat, note: Printed under both blocks of energy.}
