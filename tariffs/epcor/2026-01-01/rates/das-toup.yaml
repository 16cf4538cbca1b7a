code: DAS-TOUP
name: Primary Commercial/Industrial Greater than or Equal to 150 kVA, Distribution-Connected
class: industrial
source: {part: Price Schedule DAS-TOUP, pages: 8-9}
summary: For large sites that take power at primary voltage and normally peak at 150 kVA or more.
change_note: Transmission was not in the 2013 filing. It is now held, on the matching SAS rate.
eligibility:
  - Power is delivered at primary voltage, normally over 1,000 volts.
  - The site has an interval meter.
  - It has an Electric Service Agreement with EPCOR.
restricted: Takes power at primary voltage
billed_with: sas-toup
limits: {kva: {at_least: 150}}
on_peak: {from: "08:00", to: "21:00"}
needs: [kwh, kw or estimated_kw]
quantities:
  billing_demand:
    unit: kW
    greatest_of:
      Metered demand: kw
      Ratchet, 85% of the 12-month peak: 0.85 * max(kw, kw_12m)
      Estimated demand: estimated_kw
      Contracted minimum demand: contract_kw
      Floor of 50 kW: 50
distribution:
  service: {name: Customer Charge, price: 67.45678 $/day, row: Off-Peak Distribution, nth: 1}
  demand: {name: Demand Charge, price: 0.13822 $/kW/day, times: billing_demand, row: Off-Peak Distribution, nth: 2}
  on-peak: {name: On-Peak Energy Charge, price: 0.00000 $/kWh, times: kwh_on_peak, row: Off-Peak Distribution, nth: 3}
  off-peak: {name: Off-Peak Energy Charge, price: 0.00000 $/kWh, times: kwh_off_peak, row: Off-Peak Distribution, nth: 4}
riders: [e, dg, dj, local-access-fee]
refs: [rates/sas-toup]
notes:
  - If the power factor falls below 90%, EPCOR may require equipment to correct it.
