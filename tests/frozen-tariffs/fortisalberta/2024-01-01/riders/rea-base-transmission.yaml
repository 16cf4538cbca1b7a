name: Base Transmission Adjustment Rider for REAs
source: {part: "Appendix 2, Base Transmission Adjustment Rider for REAs", lines: 1561-1584}
summary: Each rural electrification association's share of the yearly true-up of transmission access costs.
prices:
  armena: {name: Armena REA Ltd., variants: [armena], price: "17,020 $/year", line: 1566}
  battle-river: {name: Battle River Power Coop, variants: [battle-river], price: "105,540 $/year", line: 1567}
  drayton-valley: {name: Drayton Valley REA Ltd., variants: [drayton-valley], price: "14,045 $/year", line: 1568}
  duffield: {name: Duffield REA Ltd., variants: [duffield], price: "4,153 $/year", line: 1569}
  equs: {name: EQUS REA Ltd., variants: [equs], price: "963,888 $/year", line: 1570}
  ermineskin: {name: Ermineskin REA Ltd., variants: [ermineskin], price: "1,195 $/year", line: 1571}
  lindale: {name: Lindale REA Ltd., variants: [lindale], price: "-7,507 $/year", line: 1572}
  mayerthorpe: {name: Mayerthorpe & District REA Ltd., variants: [mayerthorpe], price: "50,457 $/year", line: 1573}
  montana: {name: Montana REA Ltd., variants: [montana], price: "1,139 $/year", line: 1574}
  niton: {name: Niton REA Ltd., variants: [niton], price: "11,385 $/year", line: 1575}
  north-parkland: {name: North Parkland Power REA Ltd., variants: [north-parkland], price: "18,499 $/year", line: 1576}
  peigan: {name: Peigan Indian REA Ltd., variants: [peigan], price: "1,619 $/year", line: 1577}
  rocky: {name: Rocky REA Ltd., variants: [rocky], price: "31,622 $/year", line: 1578}
  stony-plain: {name: Stony Plain REA Ltd., variants: [stony-plain], price: "12,744 $/year", line: 1579}
  t-rurals: {name: T-Rurals, variants: [t-rurals], price: 321 $/year, line: 1580}
  tomahawk: {name: Tomahawk REA Ltd., variants: [tomahawk], price: "70,945 $/year", line: 1581}
  west-liberty: {name: West Liberty REA Ltd., variants: [west-liberty], price: "12,111 $/year", line: 1582}
  west-wetaskiwin: {name: West Wetaskiwin REA Ltd., variants: [west-wetaskiwin], price: "-31,417 $/year", line: 1583}
  wild-rose: {name: Wild Rose REA Ltd., variants: [wild-rose], price: "-66,035 $/year", line: 1584}
notes:
  - >-
    FortisAlberta bills the yearly amounts month by month. Bills here spread them by the day, so one month can differ
    a little from a twelfth.
