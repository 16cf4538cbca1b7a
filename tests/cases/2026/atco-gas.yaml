# Bills worked out from the 2026 sheets' printed prices, independently of the generator (model-computed).

- name: a summer peak counts half, and Rider L starts
  utility: atco-gas
  rate: "north-high-use"
  from: 2026-04-16
  to: 2026-05-15
  use: {gj: 3000, gj_day: 260, gj_day_winter: 120, gj_day_summer: 200}
  why: "Half of 260 GJ is above the winter peak of 120."
  lines:
    - [distribution, "Fixed", "30", "7.367", "221.01"]
    - [distribution, "Demand", "3900", "0.207", "807.30"]
    - [rider, "Rider T", "3900", "0.445", "1735.50"]
    - [rider, "Rider L", "1500", "0.083", "124.50"]
  total: "2888.31"
  missing: []

- name: Rider W is unknown to April, and absent in May
  utility: atco-gas
  rate: "south-mid-use"
  from: 2026-04-21
  to: 2026-05-20
  use: {gj: 300}
  why: "Rider L is on 20 days of 30."
  lines:
    - [distribution, "Fixed", "30", "1.957", "58.71"]
    - [distribution, "Variable", "300", "0.816", "244.80"]
    - [rider, "Rider T", "300", "1.289", "386.70"]
    - [rider, "Rider L", "200", "0.087", "17.40"]
  total: "707.61"
  missing: [south-w]

- name: the irrigation season ends
  utility: atco-gas
  rate: "south-irrigation"
  from: 2026-09-21
  to: 2026-10-20
  use: {gj: 150}
  why: "The fixed charge runs for 10 days, and Rider T does not apply."
  lines:
    - [distribution, "Fixed", "10", "1.576", "15.76"]
    - [distribution, "Variable", "150", "1.213", "181.95"]
    - [rider, "Rider L", "150", "0.044", "6.60"]
  total: "204.31"
  missing: []
