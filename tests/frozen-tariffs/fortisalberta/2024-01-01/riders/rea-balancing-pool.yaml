name: Balancing Pool Allocation Rider for REAs
source: {part: "Appendix 2, Balancing Pool Allocation Rider for REAs", lines: 1621-1644}
summary: Each rural electrification association's share of the amount that the Balancing Pool allocates to consumers.
prices:
  armena: {name: Armena REA Ltd., variants: [armena], price: "12,855 $/year", line: 1626}
  battle-river: {name: Battle River Power Coop, variants: [battle-river], price: "168,071 $/year", line: 1627}
  drayton-valley: {name: Drayton Valley REA Ltd., variants: [drayton-valley], price: "11,452 $/year", line: 1628}
  duffield: {name: Duffield REA Ltd., variants: [duffield], price: "9,202 $/year", line: 1629}
  equs: {name: EQUS REA Ltd., variants: [equs], price: "302,518 $/year", row: EQUUS REA Ltd., line: 1630}
  ermineskin: {name: Ermineskin REA Ltd., variants: [ermineskin], price: "2,513 $/year", line: 1631}
  lindale: {name: Lindale REA Ltd., variants: [lindale], price: "7,613 $/year", line: 1632}
  mayerthorpe: {name: Mayerthorpe & District REA Ltd., variants: [mayerthorpe], price: "23,687 $/year", line: 1633}
  montana: {name: Montana REA Ltd., variants: [montana], price: 795 $/year, line: 1634}
  niton: {name: Niton REA Ltd., variants: [niton], price: "5,223 $/year", line: 1635}
  north-parkland: {name: North Parkland Power REA Ltd., variants: [north-parkland], price: "41,432 $/year", line: 1636}
  peigan: {name: Peigan Indian REA Ltd., variants: [peigan], price: "3,578 $/year", line: 1637}
  rocky: {name: Rocky REA Ltd., variants: [rocky], price: "58,668 $/year", line: 1638}
  stony-plain: {name: Stony Plain REA Ltd., variants: [stony-plain], price: "8,175 $/year", line: 1639}
  t-rurals: {name: T-Rurals, variants: [t-rurals], price: 156 $/year, line: 1640}
  tomahawk: {name: Tomahawk REA Ltd., variants: [tomahawk], price: "10,154 $/year", line: 1641}
  west-liberty: {name: West Liberty REA Ltd., variants: [west-liberty], price: "9,621 $/year", line: 1642}
  west-wetaskiwin: {name: West Wetaskiwin REA Ltd., variants: [west-wetaskiwin], price: "14,683 $/year", line: 1643}
  wild-rose: {name: Wild Rose REA Ltd., variants: [wild-rose], price: "42,708 $/year", line: 1644}
notes:
  - >-
    FortisAlberta bills the yearly amounts month by month. Bills here spread them by the day, so one month can differ
    a little from a twelfth.
slips:
  - The table spells EQUS as EQUUS.
