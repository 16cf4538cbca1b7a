# Bills worked out from the 2026 sheets' printed prices, independently of the generator (model-computed).

- name: time of use, a ratchet, and a change in Rider C
  utility: lethbridge
  rate: "996"
  from: 2026-10-17
  to: 2026-11-15
  place: lethbridge
  use: {kwh_on_peak: 100000, kwh_off_peak: 50000, kva: 420, kva_12m: 500}
  why: "Half of the days are in October."
  lines:
    - [transmission, "On peak", "100000", "0.0217", "2170.00"]
    - [transmission, "Off peak", "50000", "0.0180", "900.00"]
    - [transmission, "Demand", "15000", "0.2356", "3534.00"]
    - [distribution, "System usage", "150000", "0.0012", "180.00"]
    - [distribution, "Service and facilities", "30", "16.4990", "494.97"]
    - [distribution, "Demand", "15000", "0.2218", "3327.00"]
    - [municipal, "Rider A", "10605.97", "0.155", "1643.93"]
    - [rider, "Rider B", "150000", "0.00126", "189.00"]
    - [rider, "Rider C, October", "75000", "-0.007", "-525.00"]
    - [rider, "Rider C, November", "75000", "-0.012", "-900.00"]
  total: "11013.90"
  missing: []

- name: the minimum, and riders that are unknown in December
  utility: lethbridge
  rate: "998"
  from: 2026-12-01
  to: 2026-12-31
  place: lethbridge
  use: {kwh: 40}
  why: "The charges come to $15.08, against a minimum of $31.00."
  lines:
    - [transmission, "System usage", "40", "0.0687", "2.75"]
    - [distribution, "System usage", "40", "0.3082", "12.33"]
    - [distribution, "Minimum", "1", "15.92", "15.92"]
    - [municipal, "Rider A", "31", "0.155", "4.81"]
  total: "35.81"
  missing: [b, c]

- name: nothing shows which riders a rate without a sheet pays
  utility: lethbridge
  rate: "1000"
  from: 2026-11-01
  to: 2026-11-30
  place: lethbridge
  use: {kwh: 200000, kva: 1000}
  why: "It has no transmission charges, and the bylaw does not list it."
  lines:
    - [distribution, "System usage", "200000", "0.0025", "500.00"]
    - [distribution, "Facilities", "30", "36", "1080.00"]
    - [distribution, "Demand", "30000", "0.0334", "1002.00"]
    - [municipal, "Rider A", "2582", "0.155", "400.21"]
  total: "2982.21"
  missing: [b, c]
