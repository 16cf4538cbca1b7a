# FortisAlberta bills worked out from the filings' printed prices, independently of the generator (model-computed).
# Each line is [group, label, quantity, price in dollars, amount].
# `missing` gives the ids of the charges that apply and have no figure.

- name: farm with no breaker, exempt from Rider A-1
  utility: fortisalberta
  rate: "21"
  from: 2013-05-01
  to: 2013-05-31
  place: airdrie
  use: {kwh: 4000, kva: 20, kva_12m: 40}
  why: "Capacity is 85% of 40 = 34 kVA. Airdrie adds only its franchise fee."
  lines:
    - [transmission, "Energy", "4000", "0.02402", "96.08"]
    - [distribution, "First 5 kVA", "155", "0.4046", "62.71"]
    - [distribution, "Further kVA", "899", "0.3362", "302.24"]
    - [rider, "Balancing Pool allocation", "4000", "-0.005650", "-22.60"]
    - [rider, "Base transmission adjustment", "96.08", "-0.0305", "-2.93"]
    - [rider, "Quarterly transmission adjustment", "4000", "0.01207", "48.28"]
    - [rider, "Distribution adjustment", "364.95", "0.0405", "14.78"]
    - [municipal, "Franchise fee", "461.03", "0.10", "46.10"]
  total: "544.66"
  missing: []

- name: idle irrigation has its own price
  utility: fortisalberta
  rate: "26"
  from: 2013-06-01
  to: 2013-06-30
  options: [c]
  use: {horsepower: 100}
  why: "Capacity is 100 hp x 0.746 = 74.6 kW."
  lines:
    - [distribution, "Idle charge", "2238", "0.0936", "209.48"]
    - [rider, "Distribution adjustment", "209.48", "0.0306", "6.41"]
  total: "215.89"
  missing: []

- name: street lights with a multiplier
  utility: fortisalberta
  rate: "31"
  from: 2013-04-01
  to: 2013-04-30
  use: {fixtures: 20, watts: 3000, maintenance_multiplier: 1.1}
  why: "The Balancing Pool credit is by the watt. The quarterly rider is by the kWh, which was not given."
  lines:
    - [transmission, "Wattage", "90000", "0.000381", "34.29"]
    - [distribution, "Wattage", "90000", "0.000282", "25.38"]
    - [distribution, "Fixtures", "660", "0.5779", "381.41"]
    - [rider, "Balancing Pool allocation", "90000", "-0.000078", "-7.02"]
    - [rider, "Base transmission adjustment", "34.29", "-0.4016", "-13.77"]
    - [rider, "Distribution adjustment", "406.79", "0.0403", "16.39"]
  total: "436.68"
  missing: [quarterly-transmission]

- name: full ratchet and a credit by the kW
  utility: fortisalberta
  rate: "44"
  from: 2013-04-01
  to: 2013-04-30
  use: {kwh: 5000, kw: 10, kva_12m: 20}
  why: "Capacity is the whole 12-month peak, 90% of 20 kVA = 18 kW."
  lines:
    - [transmission, "Capacity", "540", "0.2121", "114.53"]
    - [distribution, "First 5 kW", "150", "0.58222", "87.33"]
    - [distribution, "Further kW", "390", "0.39152", "152.69"]
    - [rider, "Balancing Pool allocation", "540", "-0.0682", "-36.83"]
    - [rider, "Base transmission adjustment", "114.53", "-0.2736", "-31.34"]
    - [rider, "Quarterly transmission adjustment", "5000", "0.01207", "60.35"]
    - [rider, "Distribution adjustment", "240.02", "0.0405", "9.72"]
  total: "356.45"
  missing: []

- name: three blocks, primary credit, negative assessment
  utility: fortisalberta
  rate: "61"
  from: 2013-06-01
  to: 2013-06-30
  place: calgary
  options: [a]
  use: {kwh: 400000, kw: 1000, kva: 1200, contract_kw: 900}
  why: "Capacity is 90% of 1200 kVA = 1080 kW. Calgary's Rider A-1 is a credit, and it has no franchise row."
  lines:
    - [transmission, "Energy", "400000", "0.005432", "2172.80"]
    - [transmission, "Capacity", "32400", "0.16684", "5405.62"]
    - [distribution, "First 50 kW", "1500", "0.21703", "325.55"]
    - [distribution, "Next 450 kW", "13500", "0.09738", "1314.63"]
    - [distribution, "Further kW", "17400", "0.07443", "1295.08"]
    - [distribution, "Option A", "32400", "-0.01322", "-428.33"]
    - [rider, "Balancing Pool allocation", "400000", "-0.005773", "-2309.20"]
    - [rider, "Base transmission adjustment", "7578.42", "0.0303", "229.63"]
    - [rider, "Quarterly transmission adjustment", "400000", "0.01207", "4828.00"]
    - [rider, "Distribution adjustment", "2506.93", "0.0402", "100.78"]
    - [municipal, "Rider A-1", "10085.35", "-0.2406", "-2426.54"]
  total: "10508.02"
  missing: []

- name: opportunity minimum
  utility: fortisalberta
  rate: "66"
  from: 2013-05-01
  to: 2013-05-31
  use: {kwh: 4000, opportunity_kw: 500, opportunity_days: 2}
  why: "The minimum is 15 cents x 500 kW x 6 hours x 2 days = $900, against $600 of energy."
  lines:
    - [transmission, "Energy", "4000", "0.128", "512.00"]
    - [distribution, "Energy", "4000", "0.022", "88.00"]
    - [distribution, "Up to the minimum", "1", "300.00", "300.00"]
    - [distribution, "Service", "1", "75", "75.00"]
  total: "975.00"
  missing: []

- name: small breaker is topped up to the minimum
  utility: fortisalberta
  rate: "21"
  from: 2024-04-01
  to: 2024-04-30
  use: {kwh: 100, breaker_kva: 3}
  why: "Distribution cannot be less than 5 kVA of local facilities plus the service charge."
  lines:
    - [transmission, "Variable", "100", "0.050154", "5.02"]
    - [distribution, "System usage", "100", "0.031269", "3.13"]
    - [distribution, "Local facilities", "90", "0.355079", "31.96"]
    - [distribution, "Service", "30", "1.221257", "36.64"]
    - [distribution, "Up to the minimum", "1", "18.17", "18.17"]
    - [rider, "Base transmission adjustment", "5.02", "0.0284", "0.14"]
    - [rider, "Balancing Pool allocation", "100", "0.001275", "0.13"]
  total: "95.19"
  missing: [quarterly-transmission]

- name: grain dryer on a ratchet
  utility: fortisalberta
  rate: "23"
  from: 2024-03-01
  to: 2024-03-31
  variant: demand-metered
  use: {kwh: 2500, kva: 12, kva_12m: 60}
  why: "System usage stays on 12 kVA. Local facilities are on 85% of 60 = 51 kVA."
  lines:
    - [transmission, "Variable", "2500", "0.050154", "125.39"]
    - [distribution, "System usage", "372", "0.275372", "102.44"]
    - [distribution, "Local facilities", "1581", "0.355079", "561.38"]
    - [distribution, "Service", "31", "1.221257", "37.86"]
    - [rider, "Base transmission adjustment", "125.39", "0.0284", "3.56"]
    - [rider, "Balancing Pool allocation", "2500", "0.001275", "3.19"]
  total: "833.82"
  missing: [quarterly-transmission]

- name: flat rate below the minimum capacity
  utility: fortisalberta
  rate: "41"
  from: 2024-09-01
  to: 2024-09-30
  options: [d]
  use: {kwh: 700, estimated_kw: 1}
  why: "System usage is on the estimated 1 kW, and capacity on the 3 kW minimum."
  lines:
    - [transmission, "System usage", "30", "0.149712", "4.49"]
    - [transmission, "Capacity", "90", "0.111468", "10.03"]
    - [transmission, "Variable", "700", "0.011390", "7.97"]
    - [distribution, "System usage", "30", "0.150727", "4.52"]
    - [distribution, "Local facilities", "90", "0.272916", "24.56"]
    - [distribution, "Service", "30", "1.065850", "31.98"]
    - [rider, "Base transmission adjustment", "22.49", "-0.0638", "-1.43"]
    - [rider, "Balancing Pool allocation", "700", "0.001270", "0.89"]
  total: "83.01"
  missing: [quarterly-transmission]

- name: oilfield with no demand meter
  utility: fortisalberta
  rate: "45"
  from: 2024-01-01
  to: 2024-01-31
  variant: unmetered
  use: {kwh: 6000, horsepower: 20}
  why: "Capacity is 20 hp x 0.746 = 14.92 kW."
  lines:
    - [transmission, "System and capacity", "462.52", "0.321057", "148.50"]
    - [transmission, "Variable", "6000", "0.011548", "69.29"]
    - [distribution, "System and facilities", "462.52", "0.956835", "442.56"]
    - [distribution, "Service", "31", "0.679574", "21.07"]
    - [rider, "Base transmission adjustment", "217.79", "-0.0747", "-16.27"]
    - [rider, "Balancing Pool allocation", "6000", "0.001289", "7.73"]
  total: "672.88"
  missing: [quarterly-transmission]

- name: idle site pays the distribution minimum
  utility: fortisalberta
  rate: "61"
  from: 2024-11-01
  to: 2024-11-30
  options: [c]
  use: {kw_12m: 200, kva_12m: 210}
  why: "The ratchet, 85% of 200 = 170 kW, beats 178.5 kVA. No transmission is billed."
  lines:
    - [distribution, "Local facilities", "5100", "0.109102", "556.42"]
    - [distribution, "Service", "30", "1.319867", "39.60"]
  total: "596.02"
  missing: [quarterly-transmission]

- name: charges take the greater and the credit the lesser
  utility: fortisalberta
  rate: "63"
  from: 2024-06-01
  to: 2024-06-30
  options: [a]
  use: {kwh: 1200000, kw: 2500, kva: 2900, contract_kw: 2200, contract_km: 4}
  why: "Capacity is 135% of 2200 = 2970 kW, or 2900 kVA. kVA wins on usage, kW on capacity, and the credit is on kVA."
  lines:
    - [transmission, "System usage", "87000", "0.1874061", "16304.33"]
    - [transmission, "Capacity", "89100", "0.166399", "14826.15"]
    - [transmission, "Variable", "1200000", "0.011303", "13563.60"]
    - [distribution, "System usage", "120", "25.932823", "3111.94"]
    - [distribution, "Local facilities", "89100", "0.014530", "1294.62"]
    - [distribution, "Service", "30", "15.320772", "459.62"]
    - [distribution, "Option A", "87000", "-0.0163053", "-1418.56"]
    - [rider, "Base transmission adjustment", "44694.08", "0.0092", "411.19"]
    - [rider, "Balancing Pool allocation", "1200000", "0.001262", "1514.40"]
  total: "50067.29"
  missing: [quarterly-transmission]

- name: transmission is flowed through
  utility: fortisalberta
  rate: "65"
  from: 2024-02-01
  to: 2024-02-29
  use: {}
  why: "The base transmission rider is a daily credit on this rate."
  lines:
    - [distribution, "Service", "29", "49.256273", "1428.43"]
    - [rider, "Base transmission adjustment", "29", "-6.662", "-193.20"]
  total: "1235.23"
  missing: [transmission-system-access, balancing-pool]

- name: interval meter stops with the season
  utility: fortisalberta
  rate: "26"
  from: 2024-10-22
  to: 2024-11-10
  options: [i]
  use: {kwh: 1000, kw: 20, minimum_installation_kw: 95}
  why: "Capacity is 95 / 0.95 x 85% = 85 kW, for the 10 days in season."
  lines:
    - [transmission, "Variable", "1000", "0.063369", "63.37"]
    - [distribution, "System and facilities", "850", "0.273322", "232.32"]
    - [distribution, "Service", "10", "0.064231", "0.64"]
    - [distribution, "Option I", "10", "1.112875", "11.13"]
    - [rider, "Base transmission adjustment", "63.37", "-0.2230", "-14.13"]
    - [rider, "Balancing Pool allocation", "1000", "0.001258", "1.26"]
  total: "294.59"
  missing: [quarterly-transmission]

- name: an association for a whole year
  utility: fortisalberta
  rate: "rea-wire-owner"
  from: 2024-01-01
  to: 2024-12-31
  variant: lindale
  use: {}
  why: "Each rider has its own amount for the association. Lindale's base adjustment is a credit."
  lines:
    - [transmission, "System access", "1", "317276", "317276.00"]
    - [distribution, "Service", "1", "7653", "7653.00"]
    - [rider, "Base transmission adjustment", "1", "-7507", "-7507.00"]
    - [rider, "Balancing Pool allocation", "1", "7613", "7613.00"]
  total: "325035.00"
  missing: [rea-quarterly-transmission]
