code: SAS-TOUP
name: "System Access Service: Primary Commercial/Industrial Greater than or Equal to 150 kVA, Distribution-Connected"
class: industrial
source: {part: Price Schedule SAS-TOUP, pages: 8-9, document: epcor-system-access-service-2026-01-01}
follows: [sas-ci]
summary: The transmission charges of a site on DAS-TOUP.
change_note: >-
  The rates were regrouped after 2001, when this class paid on a share of the transmission peak with a five-year
  ratchet, and a pool price charge. The charges do not match line by line.
eligibility:
  - Power is delivered at primary voltage, normally over 1,000 volts.
  - The site has an interval meter.
  - It has an Electric Service Agreement with EPCOR.
restricted: Transmission only, billed beside a distribution rate
limits: {kva: {at_least: 150}}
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
  energy: {name: Energy Charge, price: 0.00250 $/kWh, row: Transmission, nth: 1}
  capacity: {name: Capacity Charge, price: 0.13497 $/kW/day, row: Transmission, nth: 2, times: transmission_demand}
  system-support:
    name: OSS Charge
    price: 0.00112 $/kW/day
    row: Transmission
    nth: 3
    times: transmission_demand
    note: The sheet does not say which demand the Other System Support charge is on. Bills here use billing demand.
    note_on_bills: true
  operating-reserve:
    name: Operating Reserve Charge
    price: 7.99 %
    row: Transmission
    nth: 4
    times: kwh * pool_price / 1000
    note: A share of the value of each hour's energy at that hour's pool price.
  demand: {name: Demand Charge, price: 0.28126 $/kW/day, row: Transmission, nth: 5, times: kw}
riders: [g, j, k, local-access-fee]
refs: [rates/das-toup]
notes:
  - If the power factor falls below 90%, EPCOR may require equipment to correct it.
