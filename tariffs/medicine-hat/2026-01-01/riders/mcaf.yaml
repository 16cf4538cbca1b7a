code: MCAF
name: Municipal Consent & Access Fee
group: municipal
place: medicine-hat
source: {part: "Electric, note on the MCAF", pages: 3, starts_at: "*MCAF: Municipal", stops_at: 4.1 LARGE}
summary: The City's fee on customers inside its boundaries, as a daily charge and a charge on use.
prices:
  1.1-fixed:
    name: Fixed
    rates: [1.1]
    price: 0.08610 $/day
    row: MCAF* fixed
    source: {part: "Electric, 1.1", pages: 2, starts_at: 1.1 RESIDENTIAL, stops_at: Within the corporate}
  1.1-variable:
    name: Variable
    rates: [1.1]
    separate: true
    price: 0.00445 $/kWh
    row: MCAF* variable
    source: {part: "Electric, 1.1", pages: 2, starts_at: 1.1 RESIDENTIAL, stops_at: Within the corporate}
  2.1-fixed:
    name: Fixed
    rates: [2.1]
    price: 0.12691 $/day
    row: MCAF* fixed
    source: {part: "Electric, 2.1", pages: 3, starts_at: 2.1 FARM, stops_at: 3.1 SMALL}
  2.1-variable:
    name: Variable
    rates: [2.1]
    separate: true
    price: 0.00199 $/kWh
    row: MCAF* variable
    source: {part: "Electric, 2.1", pages: 3, starts_at: 2.1 FARM, stops_at: 3.1 SMALL}
  3.1-fixed:
    name: Fixed
    rates: [3.1]
    price: 0.12593 $/day
    row: MCAF* fixed
    source: {part: "Electric, 3.1", pages: 3, starts_at: 3.1 SMALL, stops_at: 3.2 COMMERCIAL}
  3.1-variable:
    name: Variable
    rates: [3.1]
    separate: true
    price: 0.00406 $/kWh
    row: MCAF* variable
    source: {part: "Electric, 3.1", pages: 3, starts_at: 3.1 SMALL, stops_at: 3.2 COMMERCIAL}
  3.3-fixed:
    name: Fixed
    rates: [3.3]
    price: 0.52952 $/day
    row: MCAF* fixed
    source: {part: "Electric, 3.3", pages: 3, starts_at: 3.3 MEDIUM, stops_at: 3.4 COMMERCIAL}
  3.3-variable:
    name: Variable
    rates: [3.3]
    separate: true
    price: 1.08875 $/kVA/month
    times: kva
    note: The brochure gives no period. It is read as monthly.
    row: MCAF* variable
    source: {part: "Electric, 3.3", pages: 3, starts_at: 3.3 MEDIUM, stops_at: 3.4 COMMERCIAL}
  4.1-fixed:
    name: Fixed
    rates: [4.1]
    price: 0.52656 $/day
    row: MCAF* fixed
    source: {part: "Electric, 4.1", pages: 3, starts_at: 4.1 LARGE, stops_at: 5.1 INDUSTRIAL}
  4.1-variable:
    name: Variable
    rates: [4.1]
    separate: true
    price: 1.01725 $/kVA/month
    times: kva
    note: The brochure gives no period. It is read as monthly.
    row: MCAF* variable
    source: {part: "Electric, 4.1", pages: 3, starts_at: 4.1 LARGE, stops_at: 5.1 INDUSTRIAL}
  5.1-fixed:
    name: Fixed
    rates: [5.1]
    price: 0.51033 $/day
    row: MCAF* fixed
    source: {part: "Electric, 5.1", pages: 3, starts_at: 5.1 INDUSTRIAL, stops_at: 6.1 UNMETERED}
  5.1-variable:
    name: Variable
    rates: [5.1]
    separate: true
    price: 1.01237 $/kVA/month
    times: kva
    note: The brochure gives no period. It is read as monthly.
    row: MCAF* variable
    source: {part: "Electric, 5.1", pages: 3, starts_at: 5.1 INDUSTRIAL, stops_at: 6.1 UNMETERED}
  6.1-fixed:
    name: Fixed
    rates: [6.1]
    price: 0.06220 $/day
    row: MCAF* fixed
    source: {part: "Electric, 6.1", pages: 3, starts_at: 6.1 UNMETERED, stops_at: 7.0 RENTAL}
  6.1-variable:
    name: Variable
    rates: [6.1]
    separate: true
    price: 0.00269 $/kWh
    row: MCAF* variable
    source: {part: "Electric, 6.1", pages: 3, starts_at: 6.1 UNMETERED, stops_at: 7.0 RENTAL}
  7.0-fixed:
    name: Fixed
    rates: [7.0]
    price: 0.03612 $/day
    row: MCAF* fixed
    source: {part: "Electric, 7.0", pages: 3, starts_at: 7.0 RENTAL, stops_at: 8.0 STREET}
  7.0-variable:
    name: Variable
    rates: [7.0]
    separate: true
    price: 0.00185 $/kWh
    row: MCAF* variable
    source: {part: "Electric, 7.0", pages: 3, starts_at: 7.0 RENTAL, stops_at: 8.0 STREET}
  8.0-fixed:
    name: Fixed
    rates: [8.0]
    price: 0.02777 $/day
    row: MCAF* fixed
    source: {part: "Electric, 8.0", pages: 3, starts_at: 8.0 STREET, stops_at: Within the corporate}
  8.0-variable:
    name: Variable
    rates: [8.0]
    separate: true
    price: 0.00136 $/kWh
    row: MCAF* variable
    source: {part: "Electric, 8.0", pages: 3, starts_at: 8.0 STREET, stops_at: Within the corporate}
