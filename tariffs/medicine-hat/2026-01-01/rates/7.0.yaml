code: Rate 7.0
name: Rental Lighting Services
class: lighting
source: {part: "Electric, 7.0", pages: 3, starts_at: 7.0 RENTAL, stops_at: MCAF* fixed}
summary: For rented lights.
partial: The size limits of the class are not held.
distribution:
  service: {name: Service Charge, price: 0.2223 $/day}
  administration: {name: Administration Charge, price: 0.1253 $/day}
  facilities: {name: Facilities Usage, price: 0.0114 $/kWh}
  capacity: {name: Capacity Charge, price: 0.02859 $/kWh}
riders: [mcaf]
notes:
  - >-
    The City supplies as well as delivers, and does not split out transmission. Every line of its rate table is shown
    as distribution.
