name: South Emergency Delivery Service
class: gas-special
source: {part: "Appendix 3, Part B, Emergency Delivery Service", lines: 8879-8901}
summary: >-
  For sites in ATCO Gas South that take gas only in an emergency. Gas taken without authorization costs much more.
effective: 2007-09-01
approved_in: Decision 2007-059
restricted: Emergency use only
default_variant: authorized
variants:
  authorized:
    name: Authorized
    distribution:
      fixed: {name: Fixed Charge, price: 15.00 $/day, line: 8889}
      variable:
        name: Variable Charge
        price: 0.703 $/GJ
        borrowed_from: south-low-use
        note: The sheet uses the Low Use price. This is the one from April 1, 2013.
        line: 8800
      gas-cost:
        name: Gas Cost Recovery
        missing: not-in-filing
        unit: $/GJ
        note: The most that the default supplier paid for gas that day, or its Rider F gas price if that is higher.
        line: 8893
  unauthorized:
    name: Unauthorized
    distribution:
      fixed: {name: Fixed Charge, price: 125.00 $/day, line: 8898}
      gas-cost:
        name: Gas Cost Recovery
        missing: not-in-filing
        unit: $/GJ
        note: >-
          Five times the default supplier's Rider F gas price, or the most that it paid for gas that day if that is
          higher.
        line: 8900
riders: [south-d, south-a, south-b]
sample: {gj: 100}
refs: [rates/south-low-use]
notes:
  - The estimate bills the fixed charge for every day of the period that you enter.
  - This sheet replaced Rate 7 of January 1, 2006.
