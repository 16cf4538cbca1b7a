code: Rate 996
name: Large Three-Phase Distribution
class: industrial
source: {part: Rate Code 996, pages: "9, 15"}
summary: For three-phase services of 300 kVA or more at secondary voltage, with an interval meter.
limits: {kva: {at_least: 300}}
on_peak: {from: "07:00", to: "23:00", weekdays: [1, 2, 3, 4, 5, 6, 7], except_holidays: false}
quantities:
  billing_demand:
    unit: kVA
    greatest_of:
      Metered demand: kva
      Ratchet, the whole 12-month peak: kva_12m
transmission:
  on-peak: {name: On-Peak System Usage Charge, price: 0.0217 $/kWh, times: kwh_on_peak}
  off-peak: {name: Off-Peak System Usage Charge, price: 0.0180 $/kWh, times: kwh_off_peak}
  service: {name: Service and Facilities Charge, price: 0.0000 $/day}
  demand: {name: Demand Charge, price: 0.2356 $/kVA/day, times: billing_demand}
distribution:
  usage: {name: System Usage Charge, price: 0.0012 $/kWh}
  service: {name: Service and Facilities Charge, price: 16.4990 $/day}
  demand: {name: Demand Charge, price: 0.2218 $/kVA/day, times: billing_demand}
minimum: Both Demand Charges and the Service and Facilities Charge, for each day.
riders: [a, b, c]
