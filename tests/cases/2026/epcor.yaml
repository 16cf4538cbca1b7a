# Bills worked out from the 2026 sheets' printed prices, independently of the generator (model-computed).

- name: two ratchets, and half a period of Rider K
  utility: epcor
  rate: "das-mc"
  from: 2026-09-16
  to: 2026-10-15
  use: {kwh: 20000, kva: 80, kva_12m: 140}
  why: "Distribution is on 85% of 140 = 119 kVA, and capacity on 90% = 126 kVA. Rider K is held from October."
  lines:
    - [distribution, "Customer", "30", "1.94742", "58.42"]
    - [distribution, "Demand", "3570", "0.27106", "967.68"]
    - [transmission, "Capacity", "3780", "0.11085", "419.01"]
    - [transmission, "Energy", "20000", "0.00668", "133.60"]
    - [transmission, "Demand", "2400", "0.21567", "517.61"]
    - [rider, "Rider G", "20000", "0.00130", "26.00"]
    - [rider, "Rider J", "20000", "0.00064", "12.80"]
    - [rider, "Rider K", "10000", "0.00113", "11.30"]
  total: "2146.42"
  missing: [k, local-access-fee]

- name: a contract demand, and operating reserve at an example pool price
  utility: epcor
  rate: "das-toup"
  from: 2026-11-01
  to: 2026-11-30
  use: {kwh: 400000, kw: 900, kw_12m: 1100, contract_kw: 1000, pool_price: 50}
  why: "The contract of 1,000 kW is above 85% of 1,100. The energy is worth $20,000."
  lines:
    - [distribution, "Customer", "30", "67.45678", "2023.70"]
    - [distribution, "Demand", "30000", "0.13822", "4146.60"]
    - [transmission, "Energy", "400000", "0.00250", "1000.00"]
    - [transmission, "Capacity", "30000", "0.13497", "4049.10"]
    - [transmission, "System support", "30000", "0.00112", "33.60"]
    - [transmission, "Operating reserve", "20000", "0.0799", "1598.00"]
    - [transmission, "Demand", "27000", "0.28126", "7594.02"]
    - [rider, "Rider G", "400000", "0.00128", "512.00"]
    - [rider, "Rider J", "400000", "-0.00024", "-96.00"]
    - [rider, "Rider K", "400000", "0.00259", "1036.00"]
  total: "21897.02"
  missing: [local-access-fee]
