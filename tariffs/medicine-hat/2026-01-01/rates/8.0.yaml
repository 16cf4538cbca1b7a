code: Rate 8.0
name: Street Lighting Services
class: lighting
source: {part: "Electric, 8.0", pages: 3, starts_at: 8.0 STREET, stops_at: MCAF* fixed}
summary: For street lights.
partial: The size limits of the class are not held.
distribution:
  service: {name: Service Charge, price: 0.1709 $/day}
  administration: {name: Administration Charge, price: 0.0159 $/day}
  facilities: {name: Facilities Usage, price: 0.0084 $/kWh}
  capacity: {name: Capacity Charge, price: 0.02859 $/kWh}
riders: [mcaf]
notes:
  - >-
    The City supplies as well as delivers, and does not split out transmission. Every line of its rate table is shown
    as distribution.
