code: Rate 44
name: Oil & Gas (Capacity) Service
class: oilfield
closed: true
source: {part: "Appendix 2, Rate 44", lines: 649-711}
change_note: >-
  Since 2013 the two blocks of capacity have become one price, in kW or kVA, and energy and daily charges have been
  added. The ratchet was the whole 12-month peak and is now 85% of it.
summary: For existing oilfield and water pumping sites under 75 kW.
eligibility:
  - It also covers related loads such as rectifiers, cathodic protection and radio transmitters.
  - The size limit is on the peak capacity that the site is expected to need.
limits: {kw: {under: 75}}
needs: [kwh, kw or kva]
quantities:
  kw_capacity:
    name: kW of Capacity
    unit: kW
    greatest_of:
      Metered demand: kw
      Ratchet, 85% of the 12-month peak: 0.85 * max(kw, kw_12m)
      Contract minimum demand: contract_kw
      Rate minimum of 3 kW: 3
  kva_capacity:
    name: kVA of Capacity
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, 85% of the 12-month peak: 0.85 * max(kva, kva_12m)
transmission:
  capacity:
    name: System & Capacity Charge
    greater_of:
      - {price: 0.321057 $/kW/day, times: kw_capacity, row: System & Capacity Charge, line: 659, column: 3}
      - {price: 0.2889513 $/kVA/day, times: kva_capacity, row: System & Capacity Charge, line: 659, column: 4}
  variable: {name: Variable Charge, price: 0.011548 $/kWh, line: 660}
distribution:
  facilities:
    name: System & Facilities Charge
    greater_of:
      - {price: 0.956835 $/kW/day, times: kw_capacity, row: System & Facilities Charge, line: 664, column: 3}
      - {price: 0.8611515 $/kVA/day, times: kva_capacity, row: System & Facilities Charge, line: 664, column: 4}
  service: {name: Service Charge, price: 0.679574 $/day, line: 665}
default_variant: demand-metered
variants:
  demand-metered: {name: Demand metered, summary: Capacity comes from the readings of a demand meter.}
  unmetered:
    name: Unmetered
    summary: Capacity is the connected load, billed at the kW prices.
    needs: [kwh, horsepower or connected_kw]
    sample: {kwh: 6000, horsepower: 20}
    quantities:
      kw_capacity:
        name: kW of Capacity
        unit: kW
        formula: first(connected_kw, 0.746 * horsepower)
        note: All motors and equipment together, at 0.746 kW to the horsepower.
    transmission:
      capacity: {name: System & Capacity Charge, price: 0.321057 $/kW/day, times: kw_capacity, line: 659, column: 3}
    distribution:
      facilities: {name: System & Facilities Charge, price: 0.956835 $/kW/day, times: kw_capacity, line: 664, column: 3}
minimum: The System & Capacity Charge, the System & Facilities Charge and the Service Charge.
riders: [base-transmission, quarterly-transmission, balancing-pool, a-1, franchise-fee, e]
options: [c, d]
refs: [terms/customer#s-2.1]
notes:
  - The sheet gives the 3 kW minimum only for sites with a demand meter, so bills here do not apply it to the others.
  - The sheet does not list Rider E. That rider names no rates, so it is offered here too.
slips:
  - The sentence on unmetered sites prints the word "that" twice.
