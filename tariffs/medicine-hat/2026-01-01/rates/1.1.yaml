code: Rate 1.1
name: Residential Customers
class: residential
source: {part: "Electric, 1.1", pages: 2, starts_at: 1.1 RESIDENTIAL, stops_at: MCAF* fixed}
summary: For homes.
distribution:
  service: {name: Service Charge, price: 0.5299 $/day}
  administration: {name: Administration Charge, price: 0.0952 $/day}
  conservation:
    name: Environmental Conservation Charge
    price: 0.0074 $/kWh
    times: above(kwh, 950)
    row: additional charge for energy
    note: The brochure gives no period for the 950 kWh. It is read as a month.
    note_on_bills: true
  facilities: {name: Facilities Usage, price: 0.0274 $/kWh}
  capacity: {name: Capacity Charge, price: 0.02859 $/kWh}
riders: [mcaf]
notes:
  - >-
    The City supplies as well as delivers, and does not split out transmission. Every line of its rate table is shown
    as distribution.
