name: North Emergency Delivery Service
class: gas-special
source: {part: "Appendix 3, Part A, Emergency Delivery Service", lines: 8532-8555}
summary: >-
  For sites in ATCO Gas North that take gas only in an emergency. Gas taken without authorization costs much more.
effective: 2007-09-01
approved_in: Decision 2007-059
restricted: Emergency use only
default_variant: authorized
variants:
  authorized:
    name: Authorized
    distribution:
      fixed: {name: Fixed Charge, price: 15.00 $/day, line: 8543}
      variable:
        name: Variable Charge
        price: 0.793 $/GJ
        borrowed_from: north-low-use
        note: The sheet uses the Low Use price. This is the one from April 1, 2013.
        line: 8470
      gas-cost:
        name: Gas Cost Recovery
        missing: not-in-filing
        unit: $/GJ
        note: The most that the default supplier paid for gas that day, or its Rider F gas price if that is higher.
        line: 8547
  unauthorized:
    name: Unauthorized
    distribution:
      fixed: {name: Fixed Charge, price: 125.00 $/day, line: 8552}
      gas-cost:
        name: Gas Cost Recovery
        missing: not-in-filing
        unit: $/GJ
        note: >-
          Five times the default supplier's Rider F gas price, or the most that it paid for gas that day if that is
          higher.
        line: 8554
riders: [north-d, north-a, north-b]
sample: {gj: 100}
refs: [rates/north-low-use]
notes:
  - The estimate bills the fixed charge for every day of the period that you enter.
  - This sheet replaced Rate 8 of January 1, 2006.
