code: D310
name: Large Commercial - Secondary
class: industrial
source: {part: "Appendix 3, rate code D310", lines: 671-724}
summary: For sites on secondary voltage whose monthly peak passed 150 kVA twice in the last 365 days.
limits: {kva: {over: 150}}
on_peak: {from: "08:00", to: "21:00"}
quantities:
  billing_demand:
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, 90% of the 365-day peak: 0.9 * max(kva, kva_12m)
      Contract demand: contract_kva
distribution:
  service: {name: Service Charge, price: 26.041806 $/day}
  facilities: {name: Facilities Charge, price: 0.154031 $/kVA/day, times: billing_demand}
  non-ratcheted-demand: {name: Non-Ratcheted Demand Charge, price: 0.050674 $/kVA/day, times: kva}
transmission:
  demand: {name: Demand Charge, price: 0.3493420 $/kVA/day, times: billing_demand, line: 692}
  on-peak: {name: Variable Charge On Peak, price: 0.012021 $/kWh, times: kwh_on_peak}
  off-peak: {name: Variable Charge Off Peak, price: 0.009074 $/kWh, times: kwh_off_peak}
riders: [balancing-pool, quarterly-tac, tac-deferral, local-access-fee]
notes:
  - A micro-generator, such as a site with solar panels, pays only on the energy that flows in.
  - The sheet takes its holidays from the system operator's rules, which the archive does not hold.
