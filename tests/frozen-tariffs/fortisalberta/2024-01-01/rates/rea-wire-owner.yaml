name: REA Wire Owner – Integrated System Charges
class: special
source: {part: "Appendix 2, REA Wire Owner – Integrated System Charges", lines: 1528-1557}
follows: [24, 29]
change_note: >-
  In 2013 Rates 24 and 29 priced each REA farm or pump by the kWh and the day. This tariff has neither, and charges
  each association a yearly sum. The amounts cannot be compared.
summary: >-
  Yearly charges to each rural electrification association (REA) that shares a distribution system with FortisAlberta.
eligibility:
  - It also covers farm customers who own the whole line to their farm, known as T-Rurals.
restricted: Rural electrification associations and T-Rurals
variants:
  armena:
    name: Armena REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 524,435 $/year
        row: Armenia REA Ltd.
        line: 1537
        column: 2
    distribution:
      service: {name: Distribution Service Charge, price: "11,025 $/year", row: Armenia REA Ltd., line: 1537, column: 3}
  battle-river:
    name: Battle River Power Coop
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 6,544,071 $/year
        row: Battle River Power Coop
        line: 1538
        column: 2
    distribution:
      service:
        name: Distribution Service Charge
        price: 123,676 $/year
        row: Battle River Power Coop
        line: 1538
        column: 3
  drayton-valley:
    name: Drayton Valley REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 474,089 $/year
        row: Drayton Valley REA Ltd.
        line: 1539
        column: 2
    distribution:
      service:
        name: Distribution Service Charge
        price: 11,410 $/year
        row: Drayton Valley REA Ltd.
        line: 1539
        column: 3
  duffield:
    name: Duffield REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 374,844 $/year
        row: Duffield REA Ltd.
        line: 1540
        column: 2
    distribution:
      service: {name: Distribution Service Charge, price: "9,010 $/year", row: Duffield REA Ltd., line: 1540, column: 3}
  equs:
    name: EQUS REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 10,813,887 $/year
        row: EQUUS REA Ltd.
        line: 1541
        column: 2
    distribution:
      service: {name: Distribution Service Charge, price: "180,486 $/year", row: EQUUS REA Ltd., line: 1541, column: 3}
  ermineskin:
    name: Ermineskin REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 97,656 $/year
        row: Ermieskin REA Ltd.
        line: 1542
        column: 2
    distribution:
      service: {name: Distribution Service Charge, price: "2,725 $/year", row: Ermieskin REA Ltd., line: 1542, column: 3}
  lindale:
    name: Lindale REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 317,276 $/year
        row: Lindale REA Ltd.
        line: 1543
        column: 2
    distribution:
      service: {name: Distribution Service Charge, price: "7,653 $/year", row: Lindale REA Ltd., line: 1543, column: 3}
  mayerthorpe:
    name: Mayerthorpe & District REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 959,878 $/year
        row: Mayerthorpe & District REA Ltd.
        line: 1544
        column: 2
    distribution:
      service:
        name: Distribution Service Charge
        price: 20,475 $/year
        row: Mayerthorpe & District REA Ltd.
        line: 1544
        column: 3
  montana:
    name: Montana REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 32,151 $/year
        row: Montana REA Ltd.
        line: 1545
        column: 2
    distribution:
      service: {name: Distribution Service Charge, price: 889 $/year, row: Montana REA Ltd., line: 1545, column: 3}
  niton:
    name: Niton REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 222,768 $/year
        row: Niton REA Ltd.
        line: 1546
        column: 2
    distribution:
      service: {name: Distribution Service Charge, price: "4,947 $/year", row: Niton REA Ltd., line: 1546, column: 3}
  north-parkland:
    name: North Parkland Power REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 1,660,745 $/year
        row: North Parkland Power REA Ltd.
        line: 1547
        column: 2
    distribution:
      service:
        name: Distribution Service Charge
        price: 41,629 $/year
        row: North Parkland Power REA Ltd.
        line: 1547
        column: 3
  peigan:
    name: Peigan Indian REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 141,524 $/year
        row: Peigan Indian REA Ltd.
        line: 1548
        column: 2
    distribution:
      service:
        name: Distribution Service Charge
        price: 5,518 $/year
        row: Peigan Indian REA Ltd.
        line: 1548
        column: 3
  rocky:
    name: Rocky REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 2,363,322 $/year
        row: Rocky REA Ltd.
        line: 1549
        column: 2
    distribution:
      service: {name: Distribution Service Charge, price: "54,152 $/year", row: Rocky REA Ltd., line: 1549, column: 3}
  stony-plain:
    name: Stony Plain REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 329,992 $/year
        row: Stony Plain REA Ltd.
        line: 1550
        column: 2
    distribution:
      service: {name: Distribution Service Charge, price: "6,507 $/year", row: Stony Plain REA Ltd., line: 1550, column: 3}
  t-rurals:
    name: T-Rurals
    summary: Farm customers who own the whole line to their farm.
    transmission:
      access: {name: Transmission System Access Service Charge, price: "5,693 $/year", row: T-Rurals, line: 1551, column: 2}
    distribution:
      service: {name: Distribution Service Charge, price: 62 $/year, row: T-Rurals, line: 1551, column: 3}
  tomahawk:
    name: Tomahawk REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 393,141 $/year
        row: Tomahawk REA Ltd.
        line: 1552
        column: 2
    distribution:
      service: {name: Distribution Service Charge, price: "10,436 $/year", row: Tomahawk REA Ltd., line: 1552, column: 3}
  west-liberty:
    name: West Liberty REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 391,550 $/year
        row: West Liberty REA Ltd.
        line: 1553
        column: 2
    distribution:
      service: {name: Distribution Service Charge, price: "7,470 $/year", row: West Liberty REA Ltd., line: 1553, column: 3}
  west-wetaskiwin:
    name: West Wetaskiwin REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 606,603 $/year
        row: West Wetaskiwin REA Ltd.
        line: 1554
        column: 2
    distribution:
      service:
        name: Distribution Service Charge
        price: 14,014 $/year
        row: West Wetaskiwin REA Ltd.
        line: 1554
        column: 3
  wild-rose:
    name: Wild Rose REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 1,727,984 $/year
        row: Wild Rose REA Ltd.
        line: 1555
        column: 2
    distribution:
      service: {name: Distribution Service Charge, price: "38,362 $/year", row: Wild Rose REA Ltd., line: 1555, column: 3}
riders: [rea-base-transmission, rea-quarterly-transmission, rea-balancing-pool]
notes:
  - >-
    These are charges to a whole association, not what a member pays. The transmission charge is its share of the
    year's forecast transmission costs.
  - >-
    FortisAlberta bills the yearly amounts month by month. Bills here spread them by the day, so one month can differ
    a little from a twelfth.
  - Rider A-1 exempts REA wire owners. The sheet does not mention franchise fees, and bills here add none.
slips:
  - >-
    The table misspells three names, as Armenia, EQUUS and Ermieskin. The Base Transmission Adjustment Rider for REAs
    has them as Armena, EQUS and Ermineskin, and those are used here.
