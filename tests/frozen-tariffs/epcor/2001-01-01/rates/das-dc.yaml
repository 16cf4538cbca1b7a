code: DAS-DC
name: Direct Connects to the Transmission System
class: transmission-connected
source: {part: "DT Schedule 1, Direct Connects to the Transmission System, and Table 1", lines: "287-296, 525"}
summary: For sites that take power straight from the transmission system.
distribution:
  service: {name: Site Charge, price: 2.00369 $/day, row: DC3, line: 525}
transmission:
  system-access:
    name: System Access Service
    missing: billed-separately
    note: See rate SAS-DC.
riders: [franchise-fee]
refs: [rates/sas-dc]
