# EPCOR bills worked out from the filings by a separate decimal calculation (model-computed).
# Each line is [group, label, quantity, price, amount]. Quantities are shown to ten places at most.
# `missing` gives the ids of the charges that apply and have no figure.

- name: ratchet on kVA
  utility: epcor
  rate: "das-mc"
  from: 2013-06-01
  to: 2013-06-30
  use: {kwh: 20000, kva: 80, kva_12m: 140}
  why: "85% of 140 kVA is 119."
  lines:
    - [distribution, "Customer", "30", "0.67515", "20.25"]
    - [distribution, "Demand", "3570", "0.12438", "444.04"]
    - [distribution, "Energy", "20000", "0.00363", "72.60"]
  total: "536.89"
  missing: [transmission-system-access, local-access-fee]

- name: demand floor and free off-peak energy
  utility: epcor
  rate: "das-tou"
  from: 2013-06-01
  to: 2013-06-30
  use: {kwh_on_peak: 4000, kwh_off_peak: 5000, kw: 30}
  lines:
    - [distribution, "Customer", "30", "25.04770", "751.43"]
    - [distribution, "Demand", "1500", "0.06372", "95.58"]
    - [distribution, "On-peak", "4000", "0.00854", "34.16"]
  total: "881.17"
  missing: [transmission-system-access, local-access-fee]

- name: contract demand and special facilities
  utility: epcor
  rate: "das-toup"
  from: 2013-06-01
  to: 2013-06-30
  options: [rider-e]
  use: {kwh: 200000, kwh_on_peak: 90000, kw: 500, contract_kw: 700}
  lines:
    - [distribution, "Customer", "30", "60.54807", "1816.44"]
    - [distribution, "Demand", "21000", "0.05802", "1218.42"]
    - [distribution, "On-peak", "90000", "0.00858", "772.20"]
  total: "3807.06"
  missing: [transmission-system-access, e, local-access-fee]

- name: listed customer in 2013
  utility: epcor
  rate: "das-cs"
  from: 2013-06-01
  to: 2013-06-30
  variant: cs21
  use: {}
  lines:
    - [distribution, "Daily access", "30", "1379.41", "41382.30"]
  total: "41382.30"
  missing: [transmission-system-access, local-access-fee]

- name: deemed consumption
  utility: epcor
  rate: "das-sc"
  from: 2013-06-01
  to: 2013-06-30
  options: [unmetered.bus-shelter]
  use: {}
  lines:
    - [distribution, "Customer", "30", "0.26947", "8.08"]
    - [distribution, "Energy", "204", "0.01901", "3.88"]
  total: "11.96"
  missing: [transmission-system-access, local-access-fee]

- name: lights on demand
  utility: epcor
  rate: "das-sel"
  from: 2013-06-01
  to: 2013-06-30
  use: {kw: 0.25}
  lines:
    - [distribution, "Customer", "30", "0.09418", "2.83"]
    - [distribution, "Demand", "7.5", "2.51387", "18.85"]
  total: "21.68"
  missing: [transmission-system-access, local-access-fee]

- name: minimum variable charge from the month before
  utility: epcor
  rate: "das-sl"
  from: 2001-06-01
  to: 2001-06-30
  use: {kwh_on_peak: 500, kwh_off_peak: 2000, kwh_last_month: 31664}
  why: "31,664 kWh / 316.64 is 100 kW. Half of it for 30 days is $55.37, less the two energy lines."
  lines:
    - [distribution, "Site", "30", "0.11163", "3.35"]
    - [distribution, "On-peak", "500", "0.01806", "9.03"]
    - [distribution, "Off-peak", "2000", "0.00766", "15.32"]
    - [distribution, "Minimum variable", "1", "31.02", "31.02"]
  total: "58.72"
  missing: [transmission-system-access, franchise-fee]

- name: secondary metering and power factor
  utility: epcor
  rate: "das-toup"
  from: 2001-06-01
  to: 2001-06-30
  variant: secondary-metered
  use: {kwh_on_peak: 200000, kwh_off_peak: 220000, kw: 1000, kva: 1250, kw_24m: 1400}
  why: "Every reading rises by 1%. The 24-month ratchet sets billing demand."
  lines:
    - [distribution, "Site", "30", "16.08380", "482.51"]
    - [distribution, "Demand", "36057", "0.00029", "10.46"]
    - [distribution, "On-peak", "202000", "0.01214", "2452.28"]
    - [distribution, "Off-peak", "222200", "0.00159", "353.30"]
    - [distribution, "Power factor", "8050.0402234131", "0.06247", "502.89"]
  total: "3801.44"
  missing: [transmission-system-access, franchise-fee]

- name: listed customer in 2001
  utility: epcor
  rate: "das-cs"
  from: 2001-06-01
  to: 2001-06-30
  variant: cs35
  use: {}
  lines:
    - [distribution, "Wholesale billing", "30", "2.00369", "60.11"]
    - [distribution, "Daily access", "30", "992.43", "29772.90"]
  total: "29833.01"
  missing: [transmission-system-access, franchise-fee]

- name: unreadable prices
  utility: epcor
  rate: "das-r"
  from: 2001-06-01
  to: 2001-06-30
  use: {kwh_on_peak: 260, kwh_off_peak: 340}
  lines:
    - [distribution, "On-peak", "260", "0.01156", "3.01"]
  total: "3.01"
  missing: [distribution-service, distribution-off-peak, transmission-system-access, distribution-minimum-variable, franchise-fee]

- name: demand from energy, with no pool price
  utility: epcor
  rate: "sas-r"
  from: 2001-06-01
  to: 2001-06-30
  use: {kwh: 730}
  lines:
    - [transmission, "Demand", "59.34", "0.04882", "2.90"]
    - [transmission, "Variable", "730", "0.00192", "1.40"]
  total: "4.30"
  missing: [distribution-access, transmission-pool-price, deferral, franchise-fee]

- name: kVA turned into kW
  utility: epcor
  rate: "sas-r"
  from: 2001-06-01
  to: 2001-06-30
  variant: medium-commercial
  use: {kwh: 25000, kwh_on_peak: 12000, kva: 90, kva_last_month: 100, pool_price: 50}
  lines:
    - [transmission, "Demand", "1364.82", "0.04882", "66.63"]
    - [transmission, "Variable", "25000", "0.00192", "48.00"]
    - [transmission, "Pool price", "600", "0.0380", "22.80"]
  total: "137.43"
  missing: [distribution-access, deferral, franchise-fee]

- name: own diversity factor and a listed loss factor
  utility: epcor
  rate: "sas-cs"
  from: 2001-06-01
  to: 2001-06-30
  variant: cs33
  prices: {diversity: 85.41}
  use: {kwh: 3000000, kwh_on_peak: 1200000, kw: 6000, kw_12m: 8000, pool_price: 50}
  lines:
    - [transmission, "Demand", "186957.70704", "0.04882", "9127.28"]
    - [transmission, "Variable", "3000000", "0.0019206", "5761.80"]
    - [transmission, "Pool price", "60000", "0.0380", "2280.00"]
  total: "17169.08"
  missing: [distribution-access, deferral, franchise-fee]

- name: management fee at settlement
  utility: epcor
  rate: "sas-dc"
  from: 2001-06-01
  to: 2001-06-30
  variant: settled
  use: {kwh: 5000000, kwh_on_peak: 2000000, kw: 10000, kva: 10500, pool_price: 50}
  why: "The power factor is over 90%, so its unreadable price does not matter."
  lines:
    - [transmission, "Demand", "300000", "0.04882", "14646.00"]
    - [transmission, "Variable", "5000000", "0.0019206", "9603.00"]
    - [transmission, "Pool price", "100000", "0.0380", "3800.00"]
    - [transmission, "Management fee", "5000", "0.05060", "253.00"]
  total: "28302.00"
  missing: [distribution-access, transmission-reconciliation, franchise-fee]

- name: lane lights
  utility: epcor
  rate: "sas-pe"
  from: 2001-06-01
  to: 2001-06-30
  variant: lane
  use: {kwh: 3000, kwh_on_peak: 600, kwh_last_month: 3125.4, pool_price: 50}
  lines:
    - [transmission, "Demand", "277.5", "0.04882", "13.55"]
    - [transmission, "Variable", "3", "1.9206", "5.76"]
    - [transmission, "Pool price", "30", "0.0380", "1.14"]
  total: "20.45"
  missing: [distribution-access, deferral, franchise-fee]

- name: a year of use is not one month's peak
  utility: epcor
  rate: "sas-r"
  from: 2001-01-01
  to: 2001-12-31
  use: {kwh: 7300}
  why: "20 kWh a day for 30 days is 600 kWh. Divided by 182.50, times 49.45%, for 365 days."
  lines:
    - [transmission, "Demand", "593.4", "0.04882", "28.97"]
    - [transmission, "Variable", "7300", "0.00192", "14.02"]
  total: "42.99"
  missing: [distribution-access, transmission-pool-price, deferral, franchise-fee]

- name: estimated demand alone
  utility: epcor
  rate: "das-mc"
  from: 2013-06-01
  to: 2013-06-30
  use: {kwh: 1000, estimated_kva: 60}
  lines:
    - [distribution, "Customer", "30", "0.67515", "20.25"]
    - [distribution, "Demand", "1800", "0.12438", "223.88"]
    - [distribution, "Energy", "1000", "0.00363", "3.63"]
  total: "247.76"
  missing: [transmission-system-access, local-access-fee]
