code: DAS-CS
name: Commercial/Industrial Greater than 5,000 kVA, Distribution-Connected
class: industrial
source: {part: "Appendix 4, Part A, Price Schedule DAS-CS and Table 1", lines: "11504-11560, 11976-11994"}
summary: For the largest sites on the distribution system. Each customer has its own daily charge.
change_note: >-
  The 2001 wholesale billing charge and loss factors are not printed in 2013. Customer DCC has left the list, and
  three customers have joined it.
eligibility:
  - The site reached 5,000 kVA in the year before, or is new and is expected to.
  - The site has an interval meter. A new site signs an Electric Service Agreement.
limits: {kva: {at_least: 5000}}
restricted: Priced for each listed customer
transmission:
  system-access:
    name: System Access Service
    missing: not-in-filing
    note: EPCOR's transmission rates are in a separate tariff.
variants:
  cs20:
    name: Customer 911xx (DAS-CS20)
    distribution:
      access: {name: Daily Distribution Access Charge, price: 281.25 $/day, row: DAS-CS20, line: 11519}
  cs21:
    name: Customer 9016xx (DAS-CS21)
    distribution:
      access: {name: Daily Distribution Access Charge, price: "1,379.41 $/day", row: DAS-CS21, line: 11520}
  cs22:
    name: Customer xxxxx (DAS-CS22)
    distribution:
      access: {name: Daily Distribution Access Charge, price: 306.00 $/day, row: DAS-CS22, line: 11521}
  cs23:
    name: Customer 881xx (DAS-CS23)
    distribution:
      access: {name: Daily Distribution Access Charge, price: 191.03 $/day, row: DAS-CS23, line: 11522}
  cs24:
    name: Customer 8834xx (DAS-CS24)
    distribution:
      access: {name: Daily Distribution Access Charge, price: 276.34 $/day, row: DAS-CS24, line: 11523}
  cs25:
    name: Customer 950xx (DAS-CS25)
    distribution:
      access: {name: Daily Distribution Access Charge, price: 319.80 $/day, row: DAS-CS25, line: 11524}
  cs26:
    name: Customer 942xx (DAS-CS26)
    distribution:
      access: {name: Daily Distribution Access Charge, price: 478.49 $/day, row: DAS-CS26, line: 11530}
  cs27:
    name: Customer 8838xx (DAS-CS27)
    distribution:
      access: {name: Daily Distribution Access Charge, price: 344.04 $/day, row: DAS-CS27, line: 11531}
  cs28:
    name: Customer 955xx (DAS-CS28)
    distribution:
      access: {name: Daily Distribution Access Charge, price: "1,033.00 $/day", row: DAS-CS28, line: 11532}
  cs29:
    name: Customer 9019xx (DAS-CS29)
    distribution:
      access: {name: Daily Distribution Access Charge, price: 372.45 $/day, row: DAS-CS29, line: 11533}
  cs30:
    name: Customer 887xx (DAS-CS30)
    distribution:
      access: {name: Daily Distribution Access Charge, price: 99.48 $/day, row: DAS-CS30, line: 11534}
  cs31:
    name: Customer 8832xx (DAS-CS31)
    distribution:
      access: {name: Daily Distribution Access Charge, price: 405.73 $/day, row: DAS-CS31, line: 11535}
  cs32:
    name: Customer 880xx (DAS-CS32)
    distribution:
      access: {name: Daily Distribution Access Charge, price: 250.69 $/day, row: DAS-CS32, line: 11536}
  cs33:
    name: Customer 141xxx (DAS-CS33)
    distribution:
      access: {name: Daily Distribution Access Charge, price: 185.91 $/day, row: DAS-CS33, line: 11537}
  cs34:
    name: Customer 900xx (DAS-CS34)
    distribution:
      access: {name: Daily Distribution Access Charge, price: 314.89 $/day, row: DAS-CS34, line: 11538}
  cs35:
    name: Customer 896xx (DAS-CS35)
    distribution:
      access: {name: Daily Distribution Access Charge, price: "1,587.36 $/day", row: DAS-CS35, line: 11539}
  cs37:
    name: Customer 477xx (DAS-CS37)
    distribution:
      access: {name: Daily Distribution Access Charge, price: 138.93 $/day, row: DAS-CS37, line: 11540}
  cs38:
    name: Customer 2005xx (DAS-CS38)
    distribution:
      access: {name: Daily Distribution Access Charge, price: 46.40 $/day, row: DAS-CS38, line: 11541}
  cs39:
    name: Customer 2012xx (DAS-CS39)
    distribution:
      access: {name: Daily Distribution Access Charge, price: 114.96 $/day, row: DAS-CS39, line: 11542}
  new-site:
    name: A site that is not listed
    distribution:
      access:
        name: Daily Distribution Access Charge
        missing: not-in-filing
        unit: $/day
        note: Only the listed customers have a printed price.
riders: [e, dg, dj, local-access-fee]
sample: {kwh: 3000000, kw: 6000, kva: 6500}
notes:
  - The filing masks the end of each customer's number.
  - EPCOR may share one customer's charge among its sites, evenly or by cost.
  - If the power factor falls below 90%, EPCOR may require equipment to correct it.
slips:
  - Table 1 gives the size of this class in kW. The sheet gives it in kVA.
  - The sheet lists the Special Facilities Charge as Rider DE. The rider itself is headed Rider E.
other_figures:
  - lines: 11976-11994
    figures:
      - 281.25
      - 1,379.41
      - 306.00
      - 191.03
      - 276.34
      - 319.80
      - 478.49
      - 344.04
      - 1,033.00
      - 372.45
      - 99.48
      - 405.73
      - 250.69
      - 185.91
      - 314.89
      - 1,587.36
      - 138.93
      - 46.40
      - 114.96
    reason: repeat
    note: Table 1 prints the same prices again.
