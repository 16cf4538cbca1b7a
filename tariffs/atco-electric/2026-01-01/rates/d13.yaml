code: D13
name: Time of Use Residential Service
class: residential
source: {part: Price Schedule D13, pages: 4}
approved_in: Decision 30300-D01-2025
summary: For a household with an advanced meter that asks to pay more from 4 to 9 p.m., and less at other times.
eligibility:
  - The customer asks for it, and ATCO Electric agrees.
  - The home has an advanced (AMI) meter, and takes single-phase power at secondary voltage.
  - Business and industrial use do not qualify.
restricted: By request, with an advanced meter
on_peak: {from: "16:00", to: "21:00", weekdays: [1, 2, 3, 4, 5, 6, 7], except_holidays: false}
transmission:
  on-peak: {name: On Peak Energy Charge, price: 8.53 ¢/kWh, times: kwh_on_peak, row: Transmission, nth: 1}
  off-peak: {name: Off Peak Energy Charge, price: 3.41 ¢/kWh, times: kwh_off_peak, row: Transmission, nth: 2}
distribution:
  customer: {name: Customer Charge, price: 141.25 ¢/day, row: Distribution, nth: 1}
  on-peak: {name: On Peak Energy Charge, price: 16.10 ¢/kWh, times: kwh_on_peak, row: Distribution, nth: 2}
  off-peak: {name: Off Peak Energy Charge, price: 6.44 ¢/kWh, times: kwh_off_peak, row: Distribution, nth: 3}
  service-customer: {name: Service Customer Charge, price: 26.98 ¢/day, row: Service}
totals:
  - {price: 1.6823 $/day, of: [distribution-customer, distribution-service-customer], row: TOTAL PRICE, nth: 1}
  - {price: 24.63 ¢/kWh, of: [transmission-on-peak, distribution-on-peak], row: TOTAL PRICE, nth: 2}
  - {price: 9.85 ¢/kWh, of: [transmission-off-peak, distribution-off-peak], row: TOTAL PRICE, nth: 3}
riders: [a, b, g, j, s]
options: [f]
refs: [rates/d11]
notes:
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
  - The sheet excepts no weekends or holidays from the peak hours.
