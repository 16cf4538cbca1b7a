code: Rate 3.1
name: Small Commercial
class: small-commercial
source: {part: "Electric, 3.1", pages: 3, starts_at: 3.1 SMALL, stops_at: MCAF* fixed}
summary: For small businesses. Temporary service (3.2) and irrigation (3.5) have the same prices.
partial: The size limits of the class are not held.
distribution:
  service: {name: Service Charge, price: 0.7750 $/day}
  administration: {name: Administration Charge, price: 0.0984 $/day}
  facilities: {name: Facilities Usage, price: 0.0250 $/kWh}
  capacity: {name: Capacity Charge, price: 0.02859 $/kWh}
riders: [mcaf]
notes:
  - >-
    The City supplies as well as delivers, and does not split out transmission. Every line of its rate table is shown
    as distribution.
