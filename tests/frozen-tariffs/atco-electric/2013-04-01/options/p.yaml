code: Option P
name: REA Distribution Price Credit
source: {part: "Appendix 2, Part A, Option P", lines: 4838-4852}
summary: A credit for farms in a rural electrification association (REA) that choose a general service rate.
eligibility:
  - The farm is in the REA operation and maintenance pool, and is billed on D21 or D31.
cases:
  d21:
    name: Small general service
    rates: [d21]
    distribution:
      credit:
        name: REA Distribution Price Credit
        price: -37 %
        of: [distribution, transmission]
        row: credit adjustment
        line: 4848
  d31:
    name: Large general service
    rates: [d31]
    distribution:
      credit:
        name: REA Distribution Price Credit
        price: -24 %
        of: [distribution, transmission]
        row: credit adjustment
        line: 4852
  isolated:
    name: Isolated industrial areas
    rates: [d24, d34]
    distribution:
      credit:
        name: REA Distribution Price Credit
        missing: not-in-filing
        note: These rates list the option, but it gives no credit for them.
notes:
  - >-
    The credit is on the base bill. Despite its name, that is read as transmission, distribution and service together,
    after any Option H adjustment and before riders. The filing does not define the base bill.
slips:
  - D24 and D34 list this option, but it names only D21 and D31.
