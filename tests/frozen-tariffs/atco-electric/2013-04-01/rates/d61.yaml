code: D61
name: Street Lighting Service
class: lighting
source: {part: "Appendix 2, Part A, Price Schedule D61", lines: 4580-4665}
summary: For street lights, priced by the fixture and the watt.
eligibility:
  - Private lighting does not qualify.
variants:
  decorative:
    name: Decorative Lighting (61 A)
    summary: >-
      Decorative lights that ATCO Electric owns and maintains. The customer pays in full to install them, and may have
      to stock unusual lamps.
    distribution:
      customer: {name: Customer Charge, price: 37.95 ¢/fixture/day, row: Distribution, line: 4602, column: 2}
      demand: {name: Demand Charge, price: 0.045 ¢/W/day, row: Distribution, line: 4602, column: 3}
      service-customer: {name: Service Customer Charge, price: 4.16 ¢/fixture/day, row: Service, line: 4603, column: 2}
    transmission:
      demand: {name: Demand Charge, price: 0.026 ¢/W/day, row: Transmission, line: 4601, column: 3}
    totals:
      - price: 42.11 ¢/fixture/day
        of: [distribution-customer, distribution-service-customer]
        row: TOTAL PRICE
        line: 4604
        column: 2
      - {price: 0.071 ¢/W/day, of: [transmission-demand, distribution-demand], row: TOTAL PRICE, line: 4604, column: 3}
  investment:
    name: Investment Option (61 B)
    summary: ATCO Electric installs, owns and maintains the lights.
    distribution:
      customer: {name: Customer Charge, price: 1.0419 $/fixture/day, row: Distribution, line: 4613, column: 2}
      demand: {name: Demand Charge, price: 0.045 ¢/W/day, row: Distribution, line: 4613, column: 3}
      service-customer: {name: Service Customer Charge, price: 4.16 ¢/fixture/day, row: Service, line: 4614, column: 2}
    transmission:
      demand: {name: Demand Charge, price: 0.026 ¢/W/day, row: Transmission, line: 4612, column: 3}
    totals:
      - price: 1.0835 $/fixture/day
        of: [distribution-customer, distribution-service-customer]
        row: TOTAL PRICE
        line: 4615
        column: 2
      - {price: 0.071 ¢/W/day, of: [transmission-demand, distribution-demand], row: TOTAL PRICE, line: 4615, column: 3}
  distribution-investment:
    name: Distribution Investment Option (61 C)
    summary: >-
      The customer owns and installs the lights. ATCO Electric builds and maintains the supply up to the customer's
      wire.
    distribution:
      customer: {name: Customer Charge, price: 50.09 ¢/fixture/day, row: Distribution, line: 4631, column: 2}
      demand: {name: Demand Charge, price: 0.045 ¢/W/day, row: Distribution, line: 4631, column: 3}
      service-customer: {name: Service Customer Charge, price: 4.16 ¢/fixture/day, row: Service, line: 4632, column: 2}
    transmission:
      demand: {name: Demand Charge, price: 0.026 ¢/W/day, row: Transmission, line: 4630, column: 3}
    totals:
      - price: 54.25 ¢/fixture/day
        of: [distribution-customer, distribution-service-customer]
        row: TOTAL PRICE
        line: 4633
        column: 2
      - {price: 0.071 ¢/W/day, of: [transmission-demand, distribution-demand], row: TOTAL PRICE, line: 4633, column: 3}
  no-investment:
    name: No Investment Option (61 E)
    summary: >-
      For new lights that ATCO Electric owns and maintains. The customer pays in full to install and replace them.
    distribution:
      customer: {name: Customer Charge, price: 37.95 ¢/fixture/day, row: Distribution, line: 4646, column: 2}
      demand: {name: Demand Charge, price: 0.045 ¢/W/day, row: Distribution, line: 4646, column: 3}
      service-customer: {name: Service Customer Charge, price: 4.16 ¢/fixture/day, row: Service, line: 4647, column: 2}
    transmission:
      demand: {name: Demand Charge, price: 0.026 ¢/W/day, row: Transmission, line: 4645, column: 3}
    totals:
      - price: 42.11 ¢/fixture/day
        of: [distribution-customer, distribution-service-customer]
        row: TOTAL PRICE
        line: 4648
        column: 2
      - {price: 0.071 ¢/W/day, of: [transmission-demand, distribution-demand], row: TOTAL PRICE, line: 4648, column: 3}
riders: [a, b, g, j, s]
options: [f]
notes:
  - >-
    Lights that the customer owns can be moved to a meter and D21 if their load changes, or if the service also feeds
    other loads.
  - >-
    Riders B and S are priced on energy, and the sheet does not say how the energy of a light is worked out. Enter the
    kWh to include them.
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
