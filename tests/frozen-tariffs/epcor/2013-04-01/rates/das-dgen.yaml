code: DAS-DGEN
name: Generator Interconnection, Distribution-Connected
class: generation
source: {part: "Appendix 4, Part A, Price Schedule DAS-DGEN and Table 1", lines: "11600-11647, 12009"}
summary: For sites with a generator connected to the distribution system. It is paid on top of the site's regular rate.
change_note: >-
  In 2001 the regular rate applied to energy flowing either way. In 2013 it applies to energy used, and a capital
  recovery charge is added.
eligibility:
  - The site has two-way interval metering, and pays for it separately.
distribution:
  service:
    name: Customer Charge
    price: 2.12205 $/day
    row: DAS-DGEN1
    line: 11618
    note: Charged where EPCOR supplies the primary metering and the equipment that sends its readings.
  regular-rate:
    name: Charges of the site's regular rate
    missing: billed-separately
    note: They apply to the energy that the site uses.
  capital-recovery:
    name: Capital Recovery Charges
    missing: by-contract
    unit: $/month
    note: A contract spreads the cost of the extra interconnection facilities over its term.
transmission:
  system-access:
    name: System Access Service
    missing: not-in-filing
    note: EPCOR's transmission rates are in a separate tariff.
riders: [dg, dj, local-access-fee]
refs: [terms/connection#s-9.4, terms/connection#s-9.5]
notes:
  - The customer also pays to replace the extra facilities.
other_figures:
  - lines: 12009
    figures: [2.12205]
    reason: repeat
    note: Table 1 prints the same prices again.
