# Bills worked out from the 2026 sheets' printed prices, independently of the generator (model-computed).

- name: a demand charge and a fee on demand
  utility: medicine-hat
  rate: "3.3"
  from: 2026-03-01
  to: 2026-03-31
  place: medicine-hat
  use: {kwh: 25000, kva: 98}
  why: "Both prices on kVA are read as monthly."
  lines:
    - [distribution, "Service", "31", "3.2586", "101.02"]
    - [distribution, "Administration", "31", "0.6724", "20.84"]
    - [distribution, "Demand", "98", "6.70", "656.60"]
    - [distribution, "Capacity", "25000", "0.02859", "714.75"]
    - [municipal, "MCAF fixed", "31", "0.52952", "16.42"]
    - [municipal, "MCAF variable", "98", "1.08875", "106.70"]
  total: "1616.33"
  missing: []

- name: no fee outside the city
  utility: medicine-hat
  rate: "2.1"
  from: 2026-06-01
  to: 2026-06-30
  place: dunmore
  use: {kwh: 1500}
  why: "A farm has no conservation charge."
  lines:
    - [distribution, "Service", "30", "0.7810", "23.43"]
    - [distribution, "Administration", "30", "0.0923", "2.77"]
    - [distribution, "Facilities", "1500", "0.0123", "18.45"]
    - [distribution, "Capacity", "1500", "0.02859", "42.89"]
  total: "87.54"
  missing: []
