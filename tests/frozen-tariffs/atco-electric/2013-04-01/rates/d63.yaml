code: D63
name: Private Lighting Service
class: lighting
source: {part: "Appendix 2, Part A, Price Schedule D63", lines: 4669-4757}
summary: For private yard and security (sentinel) lights, priced by the fixture and the watt.
variants:
  investment:
    name: Investment Option (63 A)
    summary: ATCO Electric installs, owns and maintains standard lights.
    distribution:
      customer: {name: Customer Charge, price: 26.66 ¢/fixture/day, row: Distribution, line: 4686, column: 2}
      demand: {name: Demand Charge, price: 0.024 ¢/W/day, row: Distribution, line: 4686, column: 3}
      service-customer: {name: Service Customer Charge, price: 8.97 ¢/fixture/day, row: Service, line: 4687, column: 2}
    transmission:
      demand: {name: Demand Charge, price: 0.027 ¢/W/day, row: Transmission, line: 4685, column: 3}
    totals:
      - price: 35.63 ¢/fixture/day
        of: [distribution-customer, distribution-service-customer]
        row: TOTAL PRICE
        line: 4688
        column: 2
      - {price: 0.051 ¢/W/day, of: [transmission-demand, distribution-demand], row: TOTAL PRICE, line: 4688, column: 3}
  summer-village:
    name: Summer Village Option (63 B)
    summary: Seasonal lights for a summer village's municipality, for six months or more.
    closed: true
    distribution:
      customer: {name: Customer Charge, price: 42.99 ¢/fixture/day, row: Distribution, line: 4698, column: 2}
      demand: {name: Demand Charge, price: 0.024 ¢/W/day, row: Distribution, line: 4698, column: 3}
      service-customer: {name: Service Customer Charge, price: 8.97 ¢/fixture/day, row: Service, line: 4699, column: 2}
    transmission:
      demand: {name: Demand Charge, price: 0.027 ¢/W/day, row: Transmission, line: 4697, column: 3}
    totals:
      - price: 51.96 ¢/fixture/day
        of: [distribution-customer, distribution-service-customer]
        row: TOTAL PRICE
        line: 4700
        column: 2
      - {price: 0.051 ¢/W/day, of: [transmission-demand, distribution-demand], row: TOTAL PRICE, line: 4700, column: 3}
  no-investment:
    name: No Investment Option (63 C)
    summary: >-
      For new lights that ATCO Electric owns and maintains. The customer pays in full to install and replace them.
    distribution:
      customer: {name: Customer Charge, price: 14.15 ¢/fixture/day, row: Distribution, line: 4717, column: 2}
      demand: {name: Demand Charge, price: 0.007 ¢/W/day, row: Distribution, line: 4717, column: 3}
      service-customer: {name: Service Customer Charge, price: 8.97 ¢/fixture/day, row: Service, line: 4718, column: 2}
    transmission:
      demand: {name: Demand Charge, price: 0.027 ¢/W/day, row: Transmission, line: 4716, column: 3}
    totals:
      - price: 23.12 ¢/fixture/day
        of: [distribution-customer, distribution-service-customer]
        row: TOTAL PRICE
        line: 4719
        column: 2
      - {price: 0.034 ¢/W/day, of: [transmission-demand, distribution-demand], row: TOTAL PRICE, line: 4719, column: 3}
  metering:
    name: Metering Option (63 D)
    summary: ATCO Electric's standard lights, supplied through the site's meter.
    closed: true
    distribution:
      customer: {name: Customer Charge, price: 28.29 ¢/fixture/day, row: Distribution, line: 4729, column: 2}
      demand: {name: Demand Charge, price: 0.024 ¢/W/day, row: Distribution, line: 4729, column: 3}
      service-customer: {name: Service Customer Charge, price: 8.97 ¢/fixture/day, row: Service, line: 4730, column: 2}
    transmission:
      demand: {name: Demand Charge, price: 0.027 ¢/W/day, row: Transmission, line: 4728, column: 3}
    totals:
      - price: 37.26 ¢/fixture/day
        of: [distribution-customer, distribution-service-customer]
        row: TOTAL PRICE
        line: 4731
        column: 2
      - {price: 0.051 ¢/W/day, of: [transmission-demand, distribution-demand], row: TOTAL PRICE, line: 4731, column: 3}
  distribution-investment:
    name: Distribution Investment Option (63 E)
    summary: >-
      The customer owns and installs the lights. ATCO Electric builds and maintains the supply up to the customer's
      wire.
    distribution:
      customer: {name: Customer Charge, price: 18.50 ¢/fixture/day, row: Distribution, line: 4746, column: 2}
      demand: {name: Demand Charge, price: 0.024 ¢/W/day, row: Distribution, line: 4746, column: 3}
      service-customer: {name: Service Customer Charge, price: 8.97 ¢/fixture/day, row: Service, line: 4747, column: 2}
    transmission:
      demand: {name: Demand Charge, price: 0.027 ¢/W/day, row: Transmission, line: 4745, column: 3}
    totals:
      - price: 27.47 ¢/fixture/day
        of: [distribution-customer, distribution-service-customer]
        row: TOTAL PRICE
        line: 4748
        column: 2
      - {price: 0.051 ¢/W/day, of: [transmission-demand, distribution-demand], row: TOTAL PRICE, line: 4748, column: 3}
riders: [a, b, g, j, s]
notes:
  - >-
    Lights that the customer owns can be moved to a meter and D21 if their load changes, or if the service also feeds
    other loads.
  - >-
    Riders B and S are priced on energy, and the sheet does not say how the energy of a light is worked out. Enter the
    kWh to include them.
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
