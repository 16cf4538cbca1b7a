code: Rate 997
name: Primary Distribution
class: industrial
source: {part: Rate Code 997, pages: "9, 16"}
summary: For sites under 15 MVA that take power at primary voltage, with their own transformer and an interval meter.
restricted: Takes power at primary voltage
limits: {kva: {under: 15000}}
on_peak: {from: "07:00", to: "23:00", weekdays: [1, 2, 3, 4, 5, 6, 7], except_holidays: false}
quantities:
  billing_demand:
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, the whole 12-month peak: kva_12m
transmission:
  on-peak: {name: On-Peak System Usage Charge, price: 0.0221 $/kWh, times: kwh_on_peak}
  off-peak: {name: Off-Peak System Usage Charge, price: 0.0183 $/kWh, times: kwh_off_peak}
  service: {name: Service and Facilities Charge, price: 0.0000 $/day}
  demand: {name: Demand Charge, price: 0.2514 $/kVA/day, times: billing_demand}
distribution:
  usage: {name: System Usage Charge, price: 0.0011 $/kWh}
  service: {name: Service and Facilities Charge, price: 13.9774 $/day}
  demand: {name: Demand Charge, price: 0.0999 $/kVA/day, times: billing_demand}
minimum: Both Demand Charges and the Service and Facilities Charge, for each day.
riders: [a, b, c]
