name: Deferral Account
source: {part: "DT Schedule 2, Deferral Account, and DT Schedule 3, Deferral Rider", lines: "988-1002, 1502"}
summary: >-
  Once a year, charges or refunds the gap between what transmission cost EPCOR and what its transmission rates brought
  in.
prices:
  all:
    missing: not-in-filing
    unit: "%"
    of: [transmission]
    note: It is set after the fact, as a percentage of revenue.
notes:
  - >-
    The costs are the Transmission Administrator's charges, TransAlta's charges at the 25 kV interchange points, and
    the cost of rebilling them.
  - The bylaw does not say which revenue the percentage applies to. It is read here as the transmission charges.
slips:
  - >-
    Schedule 3, Deferral Rider, is a heading with no text. What is shown here comes from the deferral account in
    Schedule 2.
