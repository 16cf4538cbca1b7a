name: Quarterly Transmission Adjustment Rider for REAs
source: {part: "Appendix 2, Quarterly Transmission Adjustment Rider for REAs", lines: 1588-1617}
approved_in: Disposition 28625-D01-2023
summary: >-
  Each rural electrification association's share of the quarterly change in transmission costs, billed over three
  months.
prices:
  armena: {name: Armena REA Ltd., variants: [armena], missing: blank, note: The table has no price for any quarter.}
  battle-river:
    name: Battle River Power Coop
    variants: [battle-river]
    missing: blank
    note: The table has no price for any quarter.
  drayton-valley:
    name: Drayton Valley REA Ltd.
    variants: [drayton-valley]
    missing: blank
    note: The table has no price for any quarter.
  duffield: {name: Duffield REA Ltd., variants: [duffield], missing: blank, note: The table has no price for any quarter.}
  equs: {name: EQUS REA Ltd., variants: [equs], missing: blank, note: The table has no price for any quarter.}
  ermineskin:
    name: Ermineskin REA Ltd.
    variants: [ermineskin]
    missing: blank
    note: The table has no price for any quarter.
  lindale: {name: Lindale REA Ltd., variants: [lindale], missing: blank, note: The table has no price for any quarter.}
  mayerthorpe:
    name: Mayerthorpe & District REA Ltd.
    variants: [mayerthorpe]
    missing: blank
    note: The table has no price for any quarter.
  montana: {name: Montana REA Ltd., variants: [montana], missing: blank, note: The table has no price for any quarter.}
  niton: {name: Niton REA Ltd., variants: [niton], missing: blank, note: The table has no price for any quarter.}
  north-parkland:
    name: North Parkland Power REA Ltd.
    variants: [north-parkland]
    missing: blank
    note: The table has no price for any quarter.
  peigan: {name: Peigan Indian REA Ltd., variants: [peigan], missing: blank, note: The table has no price for any quarter.}
  rocky: {name: Rocky REA Ltd., variants: [rocky], missing: blank, note: The table has no price for any quarter.}
  stony-plain:
    name: Stony Plain REA Ltd.
    variants: [stony-plain]
    missing: blank
    note: The table has no price for any quarter.
  t-rurals: {name: T-Rurals, variants: [t-rurals], missing: blank, note: The table has no price for any quarter.}
  tomahawk: {name: Tomahawk REA Ltd., variants: [tomahawk], missing: blank, note: The table has no price for any quarter.}
  west-liberty:
    name: West Liberty REA Ltd.
    variants: [west-liberty]
    missing: blank
    note: The table has no price for any quarter.
  west-wetaskiwin:
    name: West Wetaskiwin REA Ltd.
    variants: [west-wetaskiwin]
    missing: blank
    note: The table has no price for any quarter.
  wild-rose:
    name: Wild Rose REA Ltd.
    variants: [wild-rose]
    missing: blank
    note: The table has no price for any quarter.
slips:
  - The table spells EQUS as EQUUS.
