code: DAS-DC
name: Direct Transmission-Connected
class: transmission-connected
source: {part: "Appendix 4, Part A, Price Schedule DAS-DC and Table 1", lines: "11566-11594, 11971"}
summary: For sites in EPCOR's area that take power straight from the transmission system.
eligibility:
  - The site has an interval meter.
distribution:
  service: {name: Customer Charge, price: 7.05560 $/day, row: DAS-DC1, line: 11581}
transmission:
  system-access:
    name: System Access Service
    missing: not-in-filing
    note: EPCOR's transmission rates are in a separate tariff.
riders: [e, dg, dj, local-access-fee]
slips:
  - The sheet lists the Special Facilities Charge as Rider DE. The rider itself is headed Rider E.
other_figures:
  - lines: 11971
    figures: [7.05560]
    reason: repeat
    note: Table 1 prints the same prices again.
