# Bills worked out from the 2026 sheets' printed prices, independently of the generator (model-computed).

- name: a ratchet, and a quarter that turns to a refund
  utility: enmax
  rate: "d300"
  from: 2026-03-17
  to: 2026-04-15
  use: {kwh: 24000, kva: 80, kva_12m: 120}
  why: "Billing demand is 90% of 120 = 108 kVA."
  lines:
    - [distribution, "Service", "30", "9.644493", "289.33"]
    - [distribution, "Facilities", "3240", "0.065473", "212.13"]
    - [distribution, "Non-ratcheted demand", "2400", "0.063108", "151.46"]
    - [transmission, "Demand", "3240", "0.271085", "878.32"]
    - [transmission, "Variable", "24000", "0.009237", "221.69"]
    - [rider, "Balancing Pool", "24000", "0.00129", "30.96"]
    - [rider, "TAC deferral", "24000", "0.001355", "32.52"]
    - [rider, "First quarter", "12000", "0.001304", "15.65"]
    - [rider, "Second quarter", "12000", "-0.001321", "-15.85"]
  total: "1816.21"
  missing: [local-access-fee]

- name: time of use in the fourth quarter
  utility: enmax
  rate: "d410"
  from: 2026-12-01
  to: 2026-12-31
  use: {kwh_on_peak: 300000, kwh_off_peak: 350000, kva: 1400, contract_kva: 1500}
  why: "The contract sets billing demand."
  lines:
    - [distribution, "Service", "31", "30.042872", "931.33"]
    - [distribution, "Facilities", "46500", "0.020960", "974.64"]
    - [distribution, "Non-ratcheted demand", "43400", "0.060423", "2622.36"]
    - [transmission, "Demand", "46500", "0.308832", "14360.69"]
    - [transmission, "On peak", "300000", "0.010132", "3039.60"]
    - [transmission, "Off peak", "350000", "0.007561", "2646.35"]
    - [rider, "Balancing Pool", "650000", "0.00129", "838.50"]
    - [rider, "TAC deferral", "650000", "0.000449", "291.85"]
    - [rider, "Fourth quarter", "650000", "0.000669", "434.85"]
  total: "26140.17"
  missing: [local-access-fee]
