code: DAS-CS
name: Commercial/Industrial Service Greater Than 5,000 kVA
class: industrial
source:
  part: DT Schedule 1, Commercial/Industrial Service Greater Than 5,000 kVA, and Table 1
  lines: 244-277, 539-544, 550-579
summary: For the largest sites on the distribution system. Each customer has its own daily charge and loss factor.
eligibility:
  - The site reached 5,000 kVA in the year before, or is new and is expected to.
  - The site has an interval meter. A new site signs an Electric Service Agreement.
limits: {kva: {at_least: 5000}}
restricted: Priced for each listed customer
distribution:
  wholesale-billing:
    name: Wholesale Billing Charge
    price: 2.00369 $/day
    row: CS1
    line: 539
    note: >-
      Table 1 prints it for each customer of this class, but the sheet does not mention it. The bylaw does not say
      whether the daily access charge already includes it. Estimates add it.
transmission:
  system-access:
    name: System Access Service
    missing: billed-separately
    note: See rate SAS-CS.
variants:
  cs20:
    name: Customer 911xx (CS20)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, missing: unreadable, unit: "%"}
    distribution:
      access:
        name: Daily Distribution Access Charge
        price: 176.60 $/day
        row: CS20
        line: 563
        note: Ten readings agree. Two others repeat the figure of the row below.
  cs21:
    name: Customer 9016xx (CS21)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, missing: unreadable, unit: "%"}
    distribution:
      access: {name: Daily Distribution Access Charge, price: "1,089.86 $/day", row: CS21, line: 564}
  cs22:
    name: Customer xxxxxx (CS22)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, missing: unreadable, unit: "%"}
    distribution:
      access: {name: Daily Distribution Access Charge, price: 48.66 $/day, row: CS22, line: 565}
  cs23:
    name: Customer 881xx (CS23)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.05 %, row: CS6, line: 544}
    distribution:
      access:
        name: Daily Distribution Access Charge
        price: 280.44 $/day
        row: CS23
        line: 566
        note: Sixteen readings agree. Two others differ, from these and from each other.
  cs24:
    name: Customer 8834xx (CS24)
    factors:
      line_loss:
        name: Specific Distribution Loss Factor
        price: 0.03 %
        row: CS7
        line: 550
        note: The scan gives this row only once.
    distribution:
      access: {name: Daily Distribution Access Charge, price: 198.66 $/day, row: CS24, line: 567, column: 1}
  cs25:
    name: Customer 950xx (CS25)
    factors:
      line_loss:
        name: Specific Distribution Loss Factor
        price: 0.30 %
        row: CS8
        line: 550
        note: The scan gives this row only once.
    distribution:
      access: {name: Daily Distribution Access Charge, price: 258.90 $/day, row: CS25, line: 568, column: 1}
  cs26:
    name: Customer 942xx (CS26)
    factors:
      line_loss:
        name: Specific Distribution Loss Factor
        price: 0.43 %
        row: CS9
        line: 552
        note: Three readings agree. A fourth repeats the figure of the row above.
    distribution:
      access:
        name: Daily Distribution Access Charge
        price: 702.95 $/day
        row: CS26
        line: 569
        note: Fifteen readings agree. Another repeats the figure of the row below.
  cs27:
    name: Customer 8838xx (CS27)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.14 %, row: CS10, line: 553}
    distribution:
      access: {name: Daily Distribution Access Charge, price: 375.80 $/day, row: CS27, line: 570, column: 1}
  cs28:
    name: Customer 955xx (CS28)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.38 %, row: CS11, line: 553}
    distribution:
      access: {name: Daily Distribution Access Charge, price: 671.18 $/day, row: CS28, line: 571}
  cs29:
    name: Customer 9019xx (CS29)
    factors:
      line_loss:
        name: Specific Distribution Loss Factor
        price: 0.34 %
        row: CS12
        line: 555
        note: Six readings agree. Another repeats the figure of the row above.
    distribution:
      access: {name: Daily Distribution Access Charge, price: 302.98 $/day, row: CS29, line: 572}
  cs30:
    name: Customer 887xx (CS30)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.03 %, row: CS13, line: 556}
    distribution:
      access: {name: Daily Distribution Access Charge, price: 45.85 $/day, row: CS30, line: 573}
  cs31:
    name: Customer 8832xx (CS31)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.12 %, row: CS14, line: 557}
    distribution:
      access: {name: Daily Distribution Access Charge, price: 517.04 $/day, row: CS31, line: 574}
  cs32:
    name: Customer 880xx (CS32)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.16 %, row: CS15, line: 558}
    distribution:
      access: {name: Daily Distribution Access Charge, price: 282.45 $/day, row: CS32, line: 575}
  cs33:
    name: Customer 141xxx (CS33)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 1.34 %, row: CS16, line: 559}
    distribution:
      access: {name: Daily Distribution Access Charge, price: 339.79 $/day, row: CS33, line: 575}
  cs34:
    name: Customer 900xx (CS34)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.05 %, row: CS17, line: 560}
    distribution:
      access: {name: Daily Distribution Access Charge, price: 824.85 $/day, row: CS34, line: 577}
  cs35:
    name: Customer 896xx (CS35)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.17 %, row: CS18, line: 561}
    distribution:
      access: {name: Daily Distribution Access Charge, price: 992.43 $/day, row: CS35, line: 578}
  cs36:
    name: Customer DCC (CS36)
    factors:
      line_loss: {name: Specific Distribution Loss Factor, price: 0.00 %, row: CS19, line: 562}
    distribution:
      access: {name: Daily Distribution Access Charge, price: 7.45 $/day, row: CS36, line: 579}
  new-site:
    name: A site that is not listed
    distribution:
      access:
        name: Daily Distribution Access Charge
        missing: not-in-filing
        unit: $/day
        note: Only the listed customers have a printed price.
riders: [franchise-fee]
sample: {kwh: 3000000, kw: 6000, kva: 6500}
refs: [rates/sas-cs]
notes:
  - The bylaw masks the end of each customer's number.
  - EPCOR may share one customer's charge among its sites, evenly or by cost.
  - The loss factors are used by the transmission rate, SAS-CS.
  - One more row of Table 1, after the wholesale billing charge, cannot be read at all.
  - >-
    The table of contents allows this sheet two pages. The copy held has the text of the first only.
other_figures:
  - lines: 568-579
    figures: [0.01806, 0.01806, 0.01806, 0.01806, 0.01806, 0.01806,
      0.01806, 0.01806, 0.01806, 0.01806, 0.01806, 0.01806]
    reason: other-sheet
    note: The scan runs the first street light price into each of these lines.
  - lines: 540, 550-579
    reason: ocr-noise
    note: The scan repeats these rows many times, with errors.
