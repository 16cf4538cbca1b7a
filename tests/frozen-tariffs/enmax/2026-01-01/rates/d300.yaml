code: D300
name: Medium Commercial
class: commercial
source: {part: "Appendix 3, rate code D300", lines: 616-669}
summary: For sites that use 5,000 kWh or more in six months of twelve and rarely pass 150 kVA.
eligibility:
  - A site that passed 150 kVA twice in the last 365 days does not qualify.
  - It also covers bulk-metered housing, and medium sites on primary voltage from before November 2004.
limits: {kwh_month: {at_least: 5000}, kva: {at_most: 150}}
quantities:
  billing_demand:
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, 90% of the 365-day peak: 0.9 * max(kva, kva_12m)
      Contract demand: contract_kva
distribution:
  service: {name: Service Charge, price: 9.644493 $/day, line: 633}
  facilities: {name: Facilities Charge, price: 0.065473 $/kVA/day, times: billing_demand, line: 634}
  non-ratcheted-demand: {name: Non-Ratcheted Demand Charge, price: 0.063108 $/kVA/day, times: kva}
transmission:
  demand: {name: Demand Charge, price: 0.271085 $/kVA/day, times: billing_demand, line: 637}
  variable: {name: Variable Charge, price: 0.009237 $/kWh}
riders: [balancing-pool, quarterly-tac, tac-deferral, local-access-fee]
options: [primary-credit]
notes:
  - A micro-generator, such as a site with solar panels, pays only on the energy that flows in.
other_figures:
  - {lines: 664, figures: [1.848798, 0.012781], reason: other-sheet, note: The primary voltage credit is held as an option.}
