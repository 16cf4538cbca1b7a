name: Customer Contributions Schedules
source: {part: "Appendix 5, Part B, Appendix B (Customer Contributions Schedules)", lines: 17710-17792}
summary: >-
  The most that FortisAlberta will put toward a new connection, and the figures that set what the customer
  contributes.
items:
  residential:
    name: Residential (Rate 11)
    price: 1,687 $
    per: per service
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 11 Residential
    line: 17719
  residential-development:
    name: Residential development (Rate 11)
    price: 1,687 $
    per: per service
    note: FortisAlberta's cost to meter and finally connect the home is taken off.
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 11 Residential Development
    line: 17720
  farm-base:
    name: Farm and grain drying (Rates 21 and 23), base
    price: 5,592 $
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 21 FortisAlberta Farm and Rate 23 Grain Drying
    line: 17721
  farm-demand:
    name: Farm and grain drying (Rates 21 and 23), added for demand
    price: 800 $/kVA
    per: of peak demand
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 21 FortisAlberta Farm and Rate 23 Grain Drying
    line: 17721
  irrigation-base:
    name: Irrigation (Rate 26), base
    price: 5,592 $
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 26 Irrigation
    line: 17722
  irrigation-demand:
    name: Irrigation (Rate 26), added for demand
    price: 890 $/kW
    per: of peak demand
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 26 Irrigation
    line: 17722
  small-general-base:
    name: Small general service (Rate 41), base
    price: 5,592 $
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 41 Small General Service
    line: 17725
  small-general-demand:
    name: Small general service (Rate 41), added for demand
    price: 890 $/kW
    per: of peak demand
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 41 Small General Service
    line: 17725
  oil-gas-base:
    name: Oil and gas (Rate 45), base
    price: 5,592 $
    note: FortisAlberta also invests what is needed to convert unmetered sites to meters.
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 45 Oil and Gas Service
    line: 17726
  oil-gas-demand:
    name: Oil and gas (Rate 45), added for demand
    price: 890 $/kW
    per: of peak demand
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 45 Oil and Gas Service
    line: 17726
  street-lighting:
    name: Street lighting (Rate 31)
    price: 1,969 $/fixture
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 31 Street Lighting (Investment Option)
    line: 17724
  yard-lighting:
    name: Yard lighting (Rate 38)
    price: 795 $/fixture
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 38 Yard Lighting
    line: 17723
  general-base:
    name: General service (Rate 61), base
    price: 5,592 $
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 61 General Service (less than or equal to 2 MW)
    line: 17727
  general-demand-first:
    name: General service (Rate 61), added for the first 150 kW
    price: 890 $/kW
    per: of peak demand
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 61 General Service (less than or equal to 2 MW)
    line: 17727
  general-demand-additional:
    name: General service (Rate 61), added for further demand
    price: 112 $
    per: for each further kW of peak demand
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 61 General Service (less than or equal to 2 MW)
    line: 17727
  large-general-demand:
    name: Large general service (Rate 63), for demand
    price: 101 $/kW
    per: of peak demand
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 63 Large General Service (over 2 MW) (Distribution Connected)
    line: 17728
  large-general-extension:
    name: Large general service (Rate 63), added for line
    price: 111 $
    per: per metre of customer extension
    section: Maximum investment for a term of 15 years or more
    topics: [new-connections]
    row: Rate 63 Large General Service (over 2 MW) (Distribution Connected)
    line: 17728
  prepaid-om-optional:
    name: Prepaid operation and maintenance, optional facilities
    price: 20 %
    per: of the cost of the optional facilities
    section: Operation and maintenance charges
    refs: [terms/customer#s-7.2.2]
    row: Prepaid O&M Charge
    line: 17789
  prepaid-om-generation:
    name: Prepaid operation and maintenance, generator interconnection
    price: 20 %
    per: of the cost of the interconnection facilities
    section: Operation and maintenance charges
    refs: [terms/customer#s-12.6.2]
    row: Prepaid O&M Charge
    line: 17792
tables:
  by-term:
    name: Maximum investment by length of term
    file: investment-by-term.csv
    note: >-
      Amounts per kW or kVA are on peak demand and, except on Rate 63, are added to the base. A service that will last
      under two years is temporary and gets no investment.
  line-share:
    name: Base costs and factors for prepaid line share
    file: investment-line-share.csv
    note: The prepaid line share is the base cost less the cost of the customer's extension, times the factor.
refs: [terms/customer#s-7.1, terms/customer#s-7.2, terms/customer#s-7.3.2]
notes:
  - The investment levels are amounts that FortisAlberta pays, not fees. They are lower for a term under 15 years.
  - The table of shorter terms does not name Rate 23 in any of its demand columns.
