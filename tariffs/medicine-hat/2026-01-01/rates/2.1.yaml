code: Rate 2.1
name: Farm Services
class: farm
source: {part: "Electric, 2.1", pages: 3, starts_at: 2.1 FARM, stops_at: MCAF* fixed}
summary: For farms.
distribution:
  service: {name: Service Charge, price: 0.7810 $/day}
  administration: {name: Administration Charge, price: 0.0923 $/day}
  facilities: {name: Facilities Usage, price: 0.0123 $/kWh}
  capacity: {name: Capacity Charge, price: 0.02859 $/kWh}
riders: [mcaf]
notes:
  - >-
    The City supplies as well as delivers, and does not split out transmission. Every line of its rate table is shown
    as distribution.
