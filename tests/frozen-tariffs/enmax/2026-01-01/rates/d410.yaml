code: D410
name: Large Commercial - Primary
class: industrial
source: {part: "Appendix 3, rate code D410", lines: 726-785}
summary: For sites that take power at primary voltage and provide their own transformers.
restricted: Primary voltage only
on_peak: {from: "08:00", to: "21:00"}
quantities:
  billing_demand:
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, 90% of the 365-day peak: 0.9 * max(kva, kva_12m)
      Contract demand: contract_kva
distribution:
  service: {name: Service Charge, price: 30.042872 $/day}
  facilities: {name: Facilities Charge, price: 0.020960 $/kVA/day, times: billing_demand}
  non-ratcheted-demand: {name: Non-Ratcheted Demand Charge, price: 0.060423 $/kVA/day, times: kva}
transmission:
  demand: {name: Demand Charge, price: 0.308832 $/kVA/day, times: billing_demand, line: 747}
  on-peak: {name: Variable Charge On Peak, price: 0.010132 $/kWh, times: kwh_on_peak}
  off-peak: {name: Variable Charge Off Peak, price: 0.007561 $/kWh, times: kwh_off_peak}
riders: [balancing-pool, quarterly-tac, tac-deferral, local-access-fee]
notes:
  - A micro-generator, such as a site with solar panels, pays only on the energy that flows in.
  - The sheet takes its holidays from the system operator's rules, which the archive does not hold.
  - Demand on a backup connection, or on adjoining sites run as one, is added up interval by interval.
slips:
  - The unit of the Facilities Charge reads "off Billing Demand", where "of" is meant.
