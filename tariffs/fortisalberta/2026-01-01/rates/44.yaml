code: Rate 44
name: Oil & Gas (Capacity) Service
class: oilfield
closed: true
source: {part: Rate 44, pages: 17}
approved_in: Decision 30274-D01-2025
summary: For existing oilfield and water pumping sites under 75 kW.
partial: >-
  The second page is not held. It has the rest of the kVA of Capacity rule, the minimum charges, and the list of
  options and riders.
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
    formula: kva
    note: >-
      The metered kVA. The rule goes on, on a page that is not held. In 2024 it had a ratchet of 85% of the 12-month
      peak.
transmission:
  capacity:
    name: System & Capacity Charge
    greater_of:
      - {price: 0.341768 $/kW/day, times: kw_capacity, row: System & Capacity Charge, nth: 1}
      - {price: 0.3075912 $/kVA/day, times: kva_capacity, row: System & Capacity Charge, nth: 2}
    note: >-
      The kVA ratchet is on a page that is not held, so an earlier kVA peak could make the capacity charges higher
      than shown.
    note_on_bills: true
  variable: {name: Variable Charge, price: 0.006375 $/kWh}
distribution:
  facilities:
    name: System & Facilities Charge
    greater_of:
      - {price: 1.005408 $/kW/day, times: kw_capacity, row: System & Facilities Charge, nth: 1}
      - {price: 0.9048672 $/kVA/day, times: kva_capacity, row: System & Facilities Charge, nth: 2}
  service: {name: Service Charge, price: 0.714071 $/day}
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
      capacity: {name: System & Capacity Charge, price: 0.341768 $/kW/day, times: kw_capacity, nth: 1}
    distribution:
      facilities: {name: System & Facilities Charge, price: 1.005408 $/kW/day, times: kw_capacity, nth: 1}
riders: [base-transmission, quarterly-transmission, balancing-pool, a-1, franchise-fee, e]
options: [c]
notes:
  - The sheet gives the 3 kW minimum only for sites with a demand meter, so bills here do not apply it to the others.
  - >-
    The transmission and Balancing Pool riders, and Option C, name this rate on their own sheets. The municipal riders
    and Rider E are taken to apply, as in 2024.
slips:
  - The sentence on unmetered sites prints the word "that" twice.
