code: Rate 6.1
name: Unmetered Service
class: special
source: {part: "Electric, 6.1", pages: 3, starts_at: 6.1 UNMETERED, stops_at: MCAF* fixed}
summary: For services that have no meter.
partial: The size limits of the class are not held.
restricted: Unmetered services only
sample: {kwh: 200}
distribution:
  service: {name: Service Charge, price: 0.3828 $/day}
  administration: {name: Administration Charge, price: 0.1254 $/day}
  facilities: {name: Facilities Usage, price: 0.0166 $/kWh}
  capacity: {name: Capacity Charge, price: 0.02859 $/kWh}
riders: [mcaf]
notes:
  - >-
    The City supplies as well as delivers, and does not split out transmission. Every line of its rate table is shown
    as distribution.
