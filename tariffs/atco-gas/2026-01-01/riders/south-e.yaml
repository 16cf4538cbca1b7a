code: South Rider E
name: Deemed Value of Gas
place: calgary
billed: false
source: {part: Rider E, pages: 7, document: atco-gas-south-rate-schedules-2026-09-01}
effective: 2025-03-01
approved_in: Decision 29842-D01-2025
summary: >-
  Puts a value on the gas delivered in Calgary, so that the franchise fee can count it. Customers pay the fee on this
  value, and not the value itself.
prices:
  all: {name: Deemed value of natural gas, price: 3.150 $/GJ, row: Deemed Value” of Natural Gas Rate}
notes:
  - The sheet gives a value for Calgary only.
