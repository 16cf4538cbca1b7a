# Bills worked out from the 2026 sheets' printed prices, independently of the generator (model-computed).

- name: over the conservation threshold
  utility: medicine-hat-gas
  rate: "g11a"
  from: 2026-01-01
  to: 2026-01-31
  place: medicine-hat
  use: {gj: 24}
  why: "5 GJ are over 19."
  lines:
    - [distribution, "Service", "31", "0.8390", "26.01"]
    - [distribution, "Administration", "31", "0.0880", "2.73"]
    - [distribution, "Conservation", "5", "0.9", "4.50"]
    - [distribution, "Delivery", "24", "1.6270", "39.05"]
    - [municipal, "MCAF fixed", "31", "0.16989", "5.27"]
    - [municipal, "MCAF variable", "24", "0.32946", "7.91"]
  total: "85.47"
  missing: []

- name: exactly at the threshold
  utility: medicine-hat-gas
  rate: "g11a"
  from: 2026-03-10
  to: 2026-04-09
  place: medicine-hat
  use: {gj: 19}
  why: "No gas is over 19 GJ."
  lines:
    - [distribution, "Service", "31", "0.8390", "26.01"]
    - [distribution, "Administration", "31", "0.0880", "2.73"]
    - [distribution, "Delivery", "19", "1.6270", "30.91"]
    - [municipal, "MCAF fixed", "31", "0.16989", "5.27"]
    - [municipal, "MCAF variable", "19", "0.32946", "6.26"]
  total: "71.18"
  missing: []
