# Bills worked out from the 2026 sheets' printed prices, independently of the generator (model-computed).

- name: a kVA ratchet, and a quarter that changes
  utility: fortisalberta
  rate: "61"
  from: 2026-06-16
  to: 2026-07-15
  use: {kwh: 60000, kw: 180, kva: 190, kw_12m: 300, kva_12m: 400}
  why: "Usage is on 180 kW. Capacity is on 85% of 400 = 340 kVA, which costs more than 255 kW."
  lines:
    - [transmission, "System usage", "5400", "0.244663", "1321.18"]
    - [transmission, "Capacity", "10200", "0.1268631", "1294.00"]
    - [transmission, "Variable", "60000", "0.006424", "385.44"]
    - [distribution, "System usage", "5400", "0.107884", "582.57"]
    - [distribution, "Local facilities", "10200", "0.1030977", "1051.60"]
    - [distribution, "Service", "30", "1.385825", "41.57"]
    - [rider, "Base transmission", "3000.62", "-0.0184", "-55.21"]
    - [rider, "Second quarter", "30000", "-0.001488", "-44.64"]
    - [rider, "Third quarter", "30000", "-0.001884", "-56.52"]
    - [rider, "Balancing Pool", "60000", "0.001235", "74.10"]
  total: "4594.09"
  missing: []

- name: 135% of the contract, and the smaller primary credit
  utility: fortisalberta
  rate: "63"
  from: 2026-02-01
  to: 2026-02-28
  options: [a]
  use: {kwh: 1000000, kw: 2200, kva: 2500, contract_kw: 2000, contract_km: 4}
  why: "Capacity is 2,700 kW. Usage and the credit are on 2,500 kVA, which is worth 2,250 kW."
  lines:
    - [transmission, "System usage", "70000", "0.1930023", "13510.16"]
    - [transmission, "Capacity", "75600", "0.174184", "13168.31"]
    - [transmission, "Variable", "1000000", "0.006228", "6228.00"]
    - [distribution, "System usage", "112", "27.080602", "3033.03"]
    - [distribution, "Local facilities", "75600", "0.015170", "1146.85"]
    - [distribution, "Service", "28", "15.998863", "447.97"]
    - [distribution, "Option A", "70000", "-0.0128664", "-900.65"]
    - [rider, "Base transmission", "32906.47", "-0.0269", "-885.18"]
    - [rider, "First quarter", "1000000", "0.000661", "661.00"]
    - [rider, "Balancing Pool", "1000000", "0.001199", "1199.00"]
  total: "37608.49"
  missing: []

- name: an idle site pays both minimums
  utility: fortisalberta
  rate: "41"
  from: 2026-11-01
  to: 2026-11-30
  options: [c]
  use: {kw_12m: 70}
  why: "Capacity is 85% of 70 kW, less 50 = 9.5 kW."
  lines:
    - [transmission, "Capacity", "285", "0.120582", "34.37"]
    - [distribution, "Local facilities", "285", "0.286351", "81.61"]
    - [distribution, "Service", "30", "1.118330", "33.55"]
    - [rider, "Base transmission", "34.37", "0.033", "1.13"]
  total: "150.66"
  missing: []
