# Bills worked out from the 2026 sheets' printed prices, independently of the generator (model-computed).

- name: time of use
  utility: atco-electric
  rate: "d13"
  from: 2026-10-01
  to: 2026-10-31
  use: {kwh_on_peak: 180, kwh_off_peak: 520}
  why: "Rider J ended in February."
  lines:
    - [transmission, "On peak", "180", "0.0853", "15.35"]
    - [transmission, "Off peak", "520", "0.0341", "17.73"]
    - [distribution, "Customer", "31", "1.4125", "43.79"]
    - [distribution, "On peak", "180", "0.161", "28.98"]
    - [distribution, "Off peak", "520", "0.0644", "33.49"]
    - [distribution, "Service", "31", "0.2698", "8.36"]
    - [rider, "Rider B", "700", "0.00133", "0.93"]
    - [rider, "Rider G", "700", "-0.00212", "-1.48"]
    - [rider, "Rider S", "700", "0.00068", "0.48"]
  total: "147.63"
  missing: []

- name: the 24-month ratchet, and a poor power factor
  utility: atco-electric
  rate: "d31"
  from: 2026-11-01
  to: 2026-11-30
  use: {kwh: 250000, kw: 600, kva: 700, kw_12m: 800, kw_24m: 1200}
  why: "Distribution is on 85% of 800 = 680 kW, and transmission on 80% of 1,200 = 960 kW. 700 - 666 = 34 kVA."
  lines:
    - [transmission, "First 500 kW", "15000", "0.3895", "5842.50"]
    - [transmission, "Over 500 kW", "13800", "0.4721", "6514.98"]
    - [transmission, "Energy", "250000", "0.0058", "1450.00"]
    - [distribution, "Customer", "30", "2.2294", "66.88"]
    - [distribution, "First 500 kW", "15000", "0.3441", "5161.50"]
    - [distribution, "Over 500 kW", "5400", "0.2411", "1301.94"]
    - [distribution, "Service", "30", "1.7967", "53.90"]
    - [distribution, "Service, over 500 kW", "5400", "0.0062", "33.48"]
    - [distribution, "Power factor", "1020", "0.3153", "321.61"]
    - [rider, "Rider B", "250000", "0.00133", "332.50"]
    - [rider, "Rider G", "250000", "-0.00206", "-515.00"]
    - [rider, "Rider S", "250000", "0.00089", "222.50"]
  total: "20786.79"
  missing: []

- name: an energy block, and the last day of Rider J
  utility: atco-electric
  rate: "d21"
  from: 2026-02-15
  to: 2026-03-14
  use: {kwh: 12000, kw: 40, kw_12m: 200}
  why: "Billing demand is 85% of (200 - 150) = 42.5 kW, so the block is 8,500 kWh. Rider J is on 14 days of 28."
  lines:
    - [transmission, "Demand", "1190", "0.3158", "375.80"]
    - [transmission, "Energy", "12000", "0.0058", "69.60"]
    - [distribution, "Customer", "28", "0.3806", "10.66"]
    - [distribution, "Demand", "1190", "0.3062", "364.38"]
    - [distribution, "First block", "8500", "0.0426", "362.10"]
    - [distribution, "Service", "28", "0.3262", "9.13"]
    - [rider, "Rider J", "373.135", "-0.135", "-50.37"]
    - [rider, "Rider B", "12000", "0.00133", "15.96"]
    - [rider, "Rider G", "12000", "-0.00475", "-57.00"]
  total: "1100.26"
  missing: [s]
