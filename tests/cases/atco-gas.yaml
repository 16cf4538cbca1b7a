# Bills worked out from the filing's printed prices, independently of the generator (model-computed).
# Figures under `prices` are examples that stand in for ones the filing lacks.
# `missing` gives the ids of the charges that apply and have no figure.

- name: Method C with no deemed value
  utility: atco-gas
  rate: "south-low-use"
  from: 2013-04-01
  to: 2013-04-30
  place: calgary
  use: {gj: 10}
  lines:
    - [distribution, "Fixed", "30", "0.768", "23.04"]
    - [distribution, "Variable", "10", "0.703", "7.03"]
    - [rider, "Rider T", "10", "0.528", "5.28"]
    - [municipal, "Rider A", "35.35", "0.1111", "3.93"]
  total: "39.28"
  missing: [south-e]

- name: Method C with a deemed value
  utility: atco-gas
  rate: "south-low-use"
  from: 2013-04-01
  to: 2013-04-30
  place: calgary
  prices: {south-e: "3.50"}
  use: {gj: 10}
  why: "The gas price is an example."
  lines:
    - [distribution, "Fixed", "30", "0.768", "23.04"]
    - [distribution, "Variable", "10", "0.703", "7.03"]
    - [rider, "Rider T", "10", "0.528", "5.28"]
    - [municipal, "Rider A", "35.35", "0.1111", "3.93"]
    - [municipal, "Rider A, deemed value", "35", "0.1111", "3.89"]
  total: "43.17"
  missing: []

- name: Rider W ends inside the period, with both municipal riders
  utility: atco-gas
  rate: "north-mid-use"
  from: 2013-07-17
  to: 2013-08-15
  place: edmonton
  use: {gj: 300}
  lines:
    - [distribution, "Fixed", "30", "0.889", "26.67"]
    - [distribution, "Variable", "300", "0.833", "249.90"]
    - [rider, "Rider T", "300", "0.534", "160.20"]
    - [rider, "Rider W, to July 31", "150", "0.097", "14.55"]
    - [municipal, "Rider A", "451.32", "0.329", "148.48"]
    - [municipal, "Rider B", "451.32", "0.051", "23.02"]
  total: "622.82"
  missing: []

- name: the yearly cap binds
  utility: atco-gas
  rate: "north-high-use"
  from: 2013-11-01
  to: 2013-11-30
  place: hinton
  use: {gj: 200000, gj_day: 8000}
  why: "Rider A stops at $10,000."
  lines:
    - [distribution, "Fixed", "30", "5.137", "154.11"]
    - [distribution, "Demand", "240000", "0.168", "40320.00"]
    - [rider, "Rider T", "240000", "0.139", "33360.00"]
    - [municipal, "Rider A", "73834.11", "0.146", "10000.00"]
    - [municipal, "Rider B", "73834.11", "0.032", "2362.69"]
  total: "86196.80"
  missing: []

- name: summer-only service has no halving and no look-back
  utility: atco-gas
  rate: "north-high-use"
  from: 2013-05-01
  to: 2013-05-31
  variant: summer-only
  use: {gj: 2500, gj_day: 150}
  lines:
    - [distribution, "Fixed", "31", "5.137", "159.25"]
    - [distribution, "Demand", "4650", "0.168", "781.20"]
    - [rider, "Rider L", "2500", "0.377", "942.50"]
    - [rider, "Rider T", "4650", "0.139", "646.35"]
  total: "2529.30"
  missing: []

- name: custom service, at Taber's High Use percentage
  utility: atco-gas
  rate: "south-high-use"
  from: 2013-09-01
  to: 2013-09-30
  variant: custom
  place: taber
  use: {gj: 4000, contract_gj: 220}
  lines:
    - [distribution, "Fixed", "30", "4.588", "137.64"]
    - [distribution, "Demand", "6600", "0.143", "943.80"]
    - [rider, "Rider T", "6600", "0.128", "844.80"]
    - [municipal, "Rider A", "1926.24", "0.35", "674.18"]
    - [municipal, "Rider B", "1926.24", "0.046", "88.61"]
  total: "2689.03"
  missing: [distribution-customer-service]

- name: Taber's ordinary percentage
  utility: atco-gas
  rate: "south-mid-use"
  from: 2013-09-01
  to: 2013-09-30
  place: taber
  use: {gj: 400}
  lines:
    - [distribution, "Fixed", "30", "0.768", "23.04"]
    - [distribution, "Variable", "400", "0.682", "272.80"]
    - [rider, "Rider T", "400", "0.488", "195.20"]
    - [municipal, "Rider A", "491.04", "0.20", "98.21"]
    - [municipal, "Rider B", "491.04", "0.046", "22.59"]
  total: "611.84"
  missing: []

- name: both irrigation riders in June
  utility: atco-gas
  rate: "south-irrigation"
  from: 2013-06-01
  to: 2013-06-30
  use: {gj: 100}
  lines:
    - [distribution, "Fixed", "30", "1.183", "35.49"]
    - [distribution, "Variable", "100", "1.234", "123.40"]
    - [rider, "Rider I", "100", "0.955", "95.50"]
    - [rider, "Rider S", "158.89", "-0.1965", "-31.22"]
  total: "223.17"
  missing: []

- name: neither irrigation rider in May
  utility: atco-gas
  rate: "south-irrigation"
  from: 2013-05-01
  to: 2013-05-31
  use: {gj: 100}
  lines:
    - [distribution, "Fixed", "31", "1.183", "36.67"]
    - [distribution, "Variable", "100", "1.234", "123.40"]
  total: "160.07"
  missing: []

- name: authorized emergency service borrows the Low Use price
  utility: atco-gas
  rate: "north-emergency"
  from: 2013-12-02
  to: 2013-12-04
  use: {gj: 40}
  lines:
    - [distribution, "Fixed", "3", "15.00", "45.00"]
    - [distribution, "Variable", "40", "0.793", "31.72"]
  total: "76.72"
  missing: [distribution-gas-cost]

- name: unauthorized emergency service
  utility: atco-gas
  rate: "south-emergency"
  from: 2013-12-02
  to: 2013-12-04
  variant: unauthorized
  use: {gj: 40}
  lines:
    - [distribution, "Fixed", "3", "125.00", "375.00"]
  total: "375.00"
  missing: [distribution-gas-cost]

- name: gas lights in a Method C city have no deemed value
  utility: atco-gas
  rate: "south-unmetered-gas-light"
  from: 2013-04-01
  to: 2013-04-30
  place: calgary
  use: {mantles: 3}
  lines:
    - [distribution, "Fixed", "90", "0.090", "8.10"]
    - [municipal, "Rider A", "8.1", "0.1111", "0.90"]
  total: "9.00"
  missing: []
