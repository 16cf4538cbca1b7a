# Bills worked out from the printed prices of Decision 2013-112, independently of the generator (model-computed).
# Each line is group, label, quantity, price in dollars and amount.
# `missing` gives the ids of the charges that apply and have no figure.

- name: a home in Grande Prairie as Rider S runs out
  utility: atco-electric
  rate: "d11"
  from: 2013-06-16
  to: 2013-07-15
  place: "grande-prairie"
  use: {kwh: 600}
  why: "Rider A leaves out the other riders. Rider S is known for 15 days."
  lines:
    - [transmission, "Energy", "600", "0.0278", "16.68"]
    - [distribution, "Customer", "30", "0.8679", "26.04"]
    - [distribution, "Energy", "600", "0.0615", "36.90"]
    - [distribution, "Service", "30", "0.2502", "7.51"]
    - [rider, "Rider B", "600", "-0.00579", "-3.47"]
    - [rider, "Rider G", "600", "-0.00161", "-0.97"]
    - [rider, "Rider S", "300", "0.0084", "2.52"]
    - [municipal, "Rider A", "87.13", "0.0988", "8.61"]
  total: "93.82"
  missing: [s]

- name: the minimum borrowed from D21
  utility: atco-electric
  rate: "d22"
  from: 2013-04-01
  to: 2013-04-30
  use: {kwh: 100, kw: 3, contract_kw: 8}
  why: "The minimum is 30 days of 35.76 cents plus 8 kW at 32.99 cents."
  lines:
    - [transmission, "Energy", "100", "0.0082", "0.82"]
    - [distribution, "First block", "100", "0.2641", "26.41"]
    - [distribution, "Minimum", "1", "62.67", "62.67"]
    - [rider, "Rider B", "100", "-0.00579", "-0.58"]
    - [rider, "Rider S", "100", "0.0084", "0.84"]
  total: "90.16"
  missing: []

- name: two contract demands and the REA credit
  utility: atco-electric
  rate: "d21"
  from: 2013-04-01
  to: 2013-04-30
  options: ["p"]
  use: {kwh: 3000, kw: 12, contract_kw: 40, transmission_contract_kw: 20}
  why: "The credit is on the base bill, without riders."
  lines:
    - [transmission, "Demand", "600", "0.1341", "80.46"]
    - [transmission, "Energy", "3000", "0.0082", "24.60"]
    - [distribution, "Customer", "30", "0.0778", "2.33"]
    - [distribution, "Demand", "1200", "0.1958", "234.96"]
    - [distribution, "First block", "3000", "0.0369", "110.70"]
    - [distribution, "Service", "30", "0.3576", "10.73"]
    - [distribution, "Option P", "463.78", "-0.37", "-171.60"]
    - [rider, "Rider B", "3000", "-0.00579", "-17.37"]
    - [rider, "Rider S", "3000", "0.0084", "25.20"]
  total: "300.01"
  missing: []

- name: irrigation without a demand meter, past the season
  utility: atco-electric
  rate: "d25"
  from: 2013-10-17
  to: 2013-11-15
  use: {kwh: 2000, horsepower: 50}
  why: "50 hp is 37.3 kW. Daily charges stop after 15 days."
  lines:
    - [transmission, "Demand", "559.5", "0.15", "83.93"]
    - [transmission, "Energy", "2000", "0.0083", "16.60"]
    - [distribution, "Customer", "15", "0.1618", "2.43"]
    - [distribution, "Demand", "559.5", "0.3084", "172.55"]
    - [distribution, "Service", "15", "0.4347", "6.52"]
    - [rider, "Rider B", "2000", "-0.00587", "-11.74"]
  total: "270.29"
  missing: [s]

- name: readings raised by 1%, with the transformer discount
  utility: atco-electric
  rate: "d31"
  from: 2013-04-01
  to: 2013-04-30
  options: ["h.c"]
  use: {kwh: 100000, kw: 400, kva: 420, kw_24m: 2000}
  why: "No demand reaches 1,000 kW, so the 24-month peak does not count."
  lines:
    - [transmission, "First 500 kW", "12120", "0.1991", "2413.09"]
    - [transmission, "Energy", "101000", "0.0081", "818.10"]
    - [distribution, "Customer", "30", "0.4414", "13.24"]
    - [distribution, "First 500 kW", "12120", "0.2546", "3085.75"]
    - [distribution, "Service", "30", "2.4205", "72.62"]
    - [distribution, "Option H", "12120", "-0.0435", "-527.22"]
    - [rider, "Rider B", "101000", "-0.00577", "-582.77"]
    - [rider, "Rider S", "101000", "0.0084", "848.40"]
  total: "6141.21"
  missing: []

- name: an idle industrial site
  utility: atco-electric
  rate: "d31"
  from: 2013-05-01
  to: 2013-05-31
  options: ["f"]
  use: {contract_kw: 600}
  why: "Service charges are not billed while idle."
  lines:
    - [transmission, "First 500 kW", "15500", "0.1991", "3086.05"]
    - [transmission, "Over 500 kW", "3100", "0.2265", "702.15"]
    - [distribution, "Customer", "31", "0.4414", "13.68"]
    - [distribution, "First 500 kW", "15500", "0.2546", "3946.30"]
    - [distribution, "Over 500 kW", "3100", "0.1768", "548.08"]
  total: "8296.26"
  missing: []

- name: transmission flows through
  utility: atco-electric
  rate: "t31"
  from: 2013-04-01
  to: 2013-04-30
  options: ["h.d"]
  use: {kwh: 5000000, kw: 10000}
  why: "Distribution and service stop at 500 kW. The surcharge does not."
  lines:
    - [distribution, "Distribution", "15000", "0.0092", "138.00"]
    - [distribution, "Service", "15000", "0.095", "1425.00"]
    - [distribution, "Option H", "300000", "0.0435", "13050.00"]
  total: "14613.00"
  missing: [transmission-demand, transmission-energy, transmission-power-factor, b]

- name: a generator on standby
  utility: atco-electric
  rate: "d32"
  from: 2013-04-01
  to: 2013-04-30
  use: {kwh: 10000, kw: 100, kva: 250, kw_12m: 200, interconnection_cost: 200000}
  why: "Billing demand is 170 kW, and the power factor charge is on 250 - 111% of 170 kVA."
  lines:
    - [transmission, "First 500 kW", "5100", "0.1991", "1015.41"]
    - [transmission, "Energy", "10000", "0.0081", "81.00"]
    - [distribution, "Customer", "30", "0.4414", "13.24"]
    - [distribution, "First 500 kW", "5100", "0.2546", "1298.46"]
    - [distribution, "Service", "30", "2.4205", "72.62"]
    - [distribution, "Power factor", "1839", "0.2431", "447.06"]
    - [distribution, "Operations", "6000000", "0.0001361", "816.60"]
    - [distribution, "Administration", "6000000", "0.0000542", "325.20"]
    - [rider, "Rider B", "10000", "-0.00577", "-57.70"]
    - [rider, "Rider S", "10000", "0.0084", "84.00"]
  total: "4095.89"
  missing: [distribution-capital-recovery, transmission-generator-credit, transmission-generator-charge]

- name: opportunity demand on top of a small base
  utility: atco-electric
  rate: "d33"
  from: 2013-04-01
  to: 2013-04-30
  use: {kwh: 200000, excess_kwh: 5000, kw: 1500, base_kw: 300, opportunity_kw: 1100}
  why: "200 kW fit in the first block. The service customer charge is not repeated."
  lines:
    - [transmission, "First block", "6000", "0.1991", "1194.60"]
    - [transmission, "Further demand", "30000", "0.2265", "6795.00"]
    - [transmission, "Excess energy", "5000", "0.0081", "40.50"]
    - [distribution, "Customer", "30", "0.4414", "13.24"]
    - [distribution, "First block", "6000", "0.2546", "1527.60"]
    - [distribution, "Further demand", "30000", "0.1768", "5304.00"]
    - [distribution, "Service demand", "30000", "0.0064", "192.00"]
    - [rider, "Rider B", "200000", "-0.00577", "-1154.00"]
    - [rider, "Rider S", "200000", "0.0084", "1680.00"]
  total: "15592.94"
  missing: [transmission-transaction, transmission-energy]

- name: an unmetered oilfield load
  utility: atco-electric
  rate: "d41"
  from: 2013-04-01
  to: 2013-04-30
  variant: "estimated"
  use: {estimated_kw: 6, kwh: 2000}
  why: "A monthly flat rate replaces the energy charge."
  lines:
    - [transmission, "Demand", "180", "0.1619", "29.14"]
    - [transmission, "Flat rate", "6", "1.47", "8.82"]
    - [distribution, "Demand", "180", "0.478", "86.04"]
    - [rider, "Rider B", "2000", "-0.00586", "-11.72"]
    - [rider, "Rider S", "2000", "0.0084", "16.80"]
  total: "129.08"
  missing: []

- name: an isolated oilfield with a poor power factor
  utility: atco-electric
  rate: "d44"
  from: 2013-04-01
  to: 2013-04-30
  use: {kw: 20, kva: 30, kw_12m: 40}
  why: "The ratchet is 34 kW. The power factor charge is on 30 - 111% of 20 kVA."
  lines:
    - [distribution, "Customer", "30", "0.7913", "23.74"]
    - [distribution, "Demand", "1020", "0.478", "487.56"]
    - [distribution, "Service", "30", "0.9205", "27.62"]
    - [distribution, "Power factor", "234", "0.4872", "114.00"]
  total: "652.92"
  missing: [g, s]

- name: an REA farm outside the pool
  utility: atco-electric
  rate: "d51"
  from: 2013-04-01
  to: 2013-04-30
  variant: "outside-pool"
  use: {kwh: 1500, breaker_kva: 7.5}
  why: "The association sets everything but transmission."
  lines:
    - [transmission, "Demand", "225", "0.0925", "20.81"]
    - [transmission, "Energy", "1500", "0.0083", "12.45"]
    - [rider, "Rider B", "1500", "-0.00582", "-8.73"]
    - [rider, "Rider S", "1500", "0.0084", "12.60"]
  total: "37.13"
  missing: [distribution-rea, distribution-customer, distribution-demand, distribution-service-customer]

- name: a farm with no breaker is exempt from Rider A
  utility: atco-electric
  rate: "d56"
  from: 2013-04-01
  to: 2013-04-30
  place: "grande-prairie-county"
  use: {kwh: 4000, kva: 18}
  why: "Capacity is at least 25 kVA."
  lines:
    - [transmission, "Demand", "750", "0.0925", "69.38"]
    - [transmission, "Energy", "4000", "0.0083", "33.20"]
    - [distribution, "Customer", "30", "0.3079", "9.24"]
    - [distribution, "Demand", "750", "0.1293", "96.98"]
    - [distribution, "Energy", "4000", "0.004", "16.00"]
    - [distribution, "Service", "30", "0.3209", "9.63"]
    - [rider, "Rider B", "4000", "-0.00582", "-23.28"]
    - [rider, "Rider S", "4000", "0.0084", "33.60"]
  total: "244.75"
  missing: []

- name: street lights
  utility: atco-electric
  rate: "d61"
  from: 2013-05-01
  to: 2013-05-31
  variant: "investment"
  use: {fixtures: 10, watts: 1500, kwh: 500}
  why: "Rider G is priced by the watt and day."
  lines:
    - [transmission, "Demand", "46500", "0.00026", "12.09"]
    - [distribution, "Customer", "310", "1.0419", "322.99"]
    - [distribution, "Demand", "46500", "0.00045", "20.93"]
    - [distribution, "Service", "310", "0.0416", "12.90"]
    - [rider, "Rider B", "500", "-0.00574", "-2.87"]
    - [rider, "Rider S", "500", "0.0084", "4.20"]
    - [rider, "Rider G", "46500", "-0.00018", "-8.37"]
  total: "361.87"
  missing: []

- name: a ratchet from kVA readings
  utility: atco-electric
  rate: "d44"
  from: 2013-06-01
  to: 2013-06-30
  use: {kva: 10, kva_12m: 50}
  why: "With no kW readings, the ratchet is 85% of 90% of 50 kVA, or 38.25 kW."
  lines:
    - [distribution, "Customer", "30", "0.7913", "23.74"]
    - [distribution, "Demand", "1147.5", "0.478", "548.51"]
    - [distribution, "Service", "30", "0.9205", "27.62"]
  total: "599.87"
  missing: [distribution-power-factor, g, s]

- name: an unmetered load under 4 kW
  utility: atco-electric
  rate: "d44"
  from: 2013-06-01
  to: 2013-06-30
  variant: "estimated"
  use: {estimated_kw: 2}
  why: "The demand charge applies to the estimate itself."
  lines:
    - [distribution, "Demand", "60", "0.478", "28.68"]
  total: "28.68"
  missing: [g, s]

- name: an idle unmetered site pays the customer charge
  utility: atco-electric
  rate: "d41"
  from: 2013-06-01
  to: 2013-06-30
  variant: "estimated"
  options: [f]
  use: {}
  lines:
    - [distribution, "Customer", "30", "0.7913", "23.74"]
    - [distribution, "Demand", "120", "0.478", "57.36"]
    - [transmission, "Demand", "120", "0.1619", "19.43"]
  total: "100.53"
  missing: []

- name: the transformer discount comes off the minimum
  utility: atco-electric
  rate: "d22"
  from: 2013-06-01
  to: 2013-06-30
  options: [h.a]
  use: {kwh: 0, kw: 3}
  why: "The minimum is 30 days of 35.76 cents plus 32.99 cents on 5 kW."
  lines:
    - [distribution, "Minimum", "1", "60.21", "60.21"]
    - [distribution, "Discount", "150", "-0.0435", "-6.53"]
  total: "53.68"
  missing: []
