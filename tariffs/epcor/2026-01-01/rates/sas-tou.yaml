code: SAS-TOU
name: "System Access Service: Commercial/Industrial 150 kVA to <5,000 kVA, Distribution-Connected"
class: industrial
source: {part: Price Schedule SAS-TOU, pages: 6-7, document: epcor-system-access-service-2026-01-01}
follows: [sas-ci]
summary: The transmission charges of a site on DAS-TOU.
change_note: >-
  The rates were regrouped after 2001, when this class paid on a share of the transmission peak with a five-year
  ratchet, and a pool price charge. The charges do not match line by line.
eligibility:
  - Power is delivered at secondary voltage, normally under 1,000 volts.
  - The site has an interval meter.
restricted: Transmission only, billed beside a distribution rate
limits: {kva: {at_least: 150, under: 5000}}
needs: [kwh, kw or estimated_kw]
quantities:
  transmission_demand:
    name: Transmission billing demand
    unit: kW
    greatest_of:
      Metered demand: kw
      Ratchet, 85% of the 12-month peak: 0.85 * max(kw, kw_12m)
      Estimated demand: estimated_kw
      Contracted minimum demand: contract_kw
      Floor of 50 kW: 50
transmission:
  energy: {name: Energy Charge, price: 0.00253 $/kWh, row: Transmission, nth: 1}
  capacity: {name: Capacity Charge, price: 0.12868 $/kW/day, row: Transmission, nth: 2, times: transmission_demand}
  system-support:
    name: OSS Charge
    price: 0.00107 $/kW/day
    row: Transmission
    nth: 3
    times: transmission_demand
    note: The sheet does not say which demand the Other System Support charge is on. Bills here use billing demand.
    note_on_bills: true
  operating-reserve:
    name: Operating Reserve Charge
    price: 8.09 %
    row: Transmission
    nth: 4
    times: kwh * pool_price / 1000
    note: A share of the value of each hour's energy at that hour's pool price.
  demand: {name: Demand Charge, price: 0.24154 $/kW/day, row: Transmission, nth: 5, times: kw}
riders: [g, j, k, local-access-fee]
refs: [rates/das-tou]
notes:
  - If the power factor falls below 90%, EPCOR may require equipment to correct it.
