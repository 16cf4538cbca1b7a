# Bills worked out from the filing's printed prices, independently of the generator (model-computed).
# Figures under `prices` are examples that stand in for ones the filing lacks.
# `missing` gives the ids of the charges that apply and have no figure.

- name: a standard franchise fee and both property taxes leave out the gas
  utility: altagas
  rate: "1"
  from: 2013-04-01
  to: 2013-04-30
  place: leduc
  prices: {d: "3.50", g: "0.60"}
  use: {gj: 12}
  why: "The prices for Riders D and G are examples."
  lines:
    - [distribution, "Fixed", "30", "1.035", "31.05"]
    - [distribution, "Default supply administration", "30", "0.075", "2.25"]
    - [distribution, "Variable", "12", "1.833", "22.00"]
    - [rider, "Rider D", "12", "3.5", "42.00"]
    - [rider, "Rider G", "12", "0.6", "7.20"]
    - [municipal, "Rider A", "62.5", "0.27", "16.88"]
    - [municipal, "Rider B, district", "62.5", "0.012671", "0.79"]
    - [municipal, "Rider B, municipal", "62.5", "0.026583", "1.66"]
  total: "123.83"
  missing: []

- name: a fee in place of tax counts the gas, and no property tax is added
  utility: altagas
  rate: "1"
  from: 2013-04-01
  to: 2013-04-30
  place: athabasca
  prices: {d: "3.50", g: "0.60"}
  use: {gj: 12}
  lines:
    - [distribution, "Fixed", "30", "1.035", "31.05"]
    - [distribution, "Default supply administration", "30", "0.075", "2.25"]
    - [distribution, "Variable", "12", "1.833", "22.00"]
    - [rider, "Rider D", "12", "3.5", "42.00"]
    - [rider, "Rider G", "12", "0.6", "7.20"]
    - [municipal, "Rider A", "104.5", "0.06", "6.27"]
  total: "110.77"
  missing: [b-district]

- name: a retailer's gas is counted at its deemed cost
  utility: altagas
  rate: "11"
  from: 2013-04-01
  to: 2013-04-30
  place: hairy-hill
  prices: {c: "3.50"}
  use: {gj: 12}
  lines:
    - [distribution, "Fixed", "30", "1.035", "31.05"]
    - [distribution, "Variable", "12", "1.833", "22.00"]
    - [municipal, "Rider A", "53.05", "0.05", "2.65"]
    - [municipal, "Rider A, deemed cost", "42", "0.05", "2.10"]
  total: "57.80"
  missing: [g, b-district]

- name: no deemed cost in a Métis settlement
  utility: altagas
  rate: "11"
  from: 2013-04-01
  to: 2013-04-30
  place: kikino-metis-settlement
  use: {gj: 12}
  lines:
    - [distribution, "Fixed", "30", "1.035", "31.05"]
    - [distribution, "Variable", "12", "1.833", "22.00"]
    - [municipal, "Rider A", "53.05", "0.07", "3.71"]
  total: "56.76"
  missing: [g, b-district]

- name: a rural district pays only its property tax
  utility: altagas
  rate: "2"
  from: 2013-05-01
  to: 2013-05-31
  place: southeast-district
  use: {gj: 400}
  lines:
    - [distribution, "Fixed", "31", "11.203", "347.29"]
    - [distribution, "Default supply administration", "31", "0.071", "2.20"]
    - [distribution, "Variable", "400", "1.145", "458.00"]
    - [municipal, "Rider B, district", "807.49", "0.018324", "14.80"]
  total: "822.29"
  missing: [d, g]

- name: a district marked n/a adds nothing
  utility: altagas
  rate: "12"
  from: 2013-05-01
  to: 2013-05-31
  place: grande-cache
  use: {gj: 400}
  lines:
    - [distribution, "Fixed", "31", "11.203", "347.29"]
    - [distribution, "Variable", "400", "1.145", "458.00"]
    - [municipal, "Rider A", "805.29", "0.25", "201.32"]
    - [municipal, "Rider B, municipal", "805.29", "0.022635", "18.23"]
  total: "1024.84"
  missing: [g]

- name: the 100 GJ minimum beats a halved summer peak
  utility: altagas
  rate: "3"
  from: 2013-07-01
  to: 2013-07-31
  use: {gj: 2000, gj_day: 180}
  lines:
    - [distribution, "Demand", "3100", "0.256", "793.60"]
    - [distribution, "Fixed", "31", "25.847", "801.26"]
    - [distribution, "Default supply administration", "31", "0.072", "2.23"]
    - [distribution, "Variable", "2000", "0.026", "52.00"]
  total: "1649.09"
  missing: [d, g]

- name: a winter peak counts in full, at Leduc's percentage for demand rates
  utility: altagas
  rate: "13"
  from: 2013-11-01
  to: 2013-11-30
  place: leduc
  use: {gj: 4000, gj_day: 180, gj_day_summer: 300, contract_gj: 160}
  lines:
    - [distribution, "Demand", "5400", "0.256", "1382.40"]
    - [distribution, "Fixed", "30", "25.847", "775.41"]
    - [distribution, "Variable", "4000", "0.026", "104.00"]
    - [municipal, "Rider A", "2261.81", "0.35", "791.63"]
    - [municipal, "Rider B, district", "2261.81", "0.012671", "28.66"]
    - [municipal, "Rider B, municipal", "2261.81", "0.026583", "60.13"]
  total: "3142.23"
  missing: [g]

- name: the irrigation season ends inside the period
  utility: altagas
  rate: "4"
  from: 2013-10-17
  to: 2013-11-15
  use: {gj: 90}
  lines:
    - [distribution, "Fixed", "15", "3.757", "56.36"]
    - [distribution, "Default supply administration", "15", "0.082", "1.23"]
    - [distribution, "Variable", "90", "1.193", "107.37"]
  total: "164.96"
  missing: [d, g]

- name: standby pays 1.3 times the variable charge and the gas
  utility: altagas
  rate: "6"
  from: 2013-12-01
  to: 2013-12-31
  prices: {d: "3.50"}
  use: {gj: 500, gj_day: 120, contract_gj: 140}
  lines:
    - [distribution, "Demand", "4340", "0.256", "1111.04"]
    - [distribution, "Fixed", "31", "25.847", "801.26"]
    - [distribution, "Default supply administration", "31", "0.072", "2.23"]
    - [distribution, "Variable", "650", "0.026", "16.90"]
    - [rider, "Rider D", "650", "3.5", "2275.00"]
  total: "4206.43"
  missing: [g]

- name: a producer's summer peak is not halved
  utility: altagas
  rate: "10a"
  from: 2013-06-01
  to: 2013-06-30
  variant: 2-years
  use: {gj: 2500, gj_day: 120, gj_day_summer: 200, contract_gj: 150}
  lines:
    - [distribution, "Fixed", "1", "250.00", "250.00"]
    - [distribution, "Demand", "200", "1.333", "266.60"]
    - [distribution, "Energy", "2500", "0.019", "47.50"]
  total: "564.10"
  missing: []

- name: demand charge only
  utility: altagas
  rate: "10c"
  from: 2013-06-01
  to: 2013-06-30
  use: {contract_gj: 500}
  lines:
    - [distribution, "Demand", "15000", "0.020", "300.00"]
  total: "300.00"
  missing: []

- name: half of a monthly charge
  utility: altagas
  rate: "30"
  from: 2013-06-01
  to: 2013-06-15
  use: {gj: 1000}
  lines:
    - [distribution, "Fixed", "0.5", "250.00", "125.00"]
    - [distribution, "Energy", "1000", "0.230", "230.00"]
  total: "355.00"
  missing: []
