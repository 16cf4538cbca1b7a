# Bills worked out from the 2026 sheets' printed prices, independently of the generator (model-computed).

- name: the whole of an earlier peak
  utility: red-deer
  rate: "64"
  from: 2026-05-01
  to: 2026-05-31
  place: red-deer
  use: {kwh: 25000, kva: 90, kva_12m: 130}
  why: "The fee is on the four charges, without riders."
  lines:
    - [transmission, "Demand", "4030", "0.2533", "1020.80"]
    - [transmission, "Variable", "25000", "0.0143", "357.50"]
    - [distribution, "Demand", "4030", "0.1847", "744.34"]
    - [distribution, "Variable", "25000", "0.0143", "357.50"]
    - [municipal, "Local access fee", "2480.14", "0.15", "372.02"]
    - [rider, "Balancing Pool", "25000", "0.00131", "32.75"]
    - [rider, "Transmission rider", "25000", "0.0024", "60.00"]
  total: "2944.91"
  missing: []

- name: a generator pays neither rider
  utility: red-deer
  rate: "83"
  from: 2026-08-01
  to: 2026-08-31
  place: red-deer
  use: {kwh: 90000}
  why: "The system operator's charge is passed through, with no figure."
  lines:
    - [distribution, "Service", "31", "15.00", "465.00"]
    - [distribution, "Variable", "90000", "0.0080", "720.00"]
    - [municipal, "Local access fee", "1185", "0.15", "177.75"]
  total: "1362.75"
  missing: [transmission-supply]
