name: REA Wire Owner – Integrated System Charges
class: special
source: {part: REA Wire Owner – Integrated System Charges, pages: 44}
approved_in: Decision 30274-D01-2025
summary: >-
  Yearly charges to each rural electrification association (REA) that shares a distribution system with FortisAlberta.
eligibility:
  - It also covers farm customers who own the whole line to their farm, known as T-Rurals.
restricted: Rural electrification associations and T-Rurals
variants:
  armena:
    name: Armena REA Ltd.
    transmission:
      access: {name: Transmission System Access Service Charge, price: "471,859 $/year", row: Armena REA Ltd., nth: 1}
    distribution:
      service: {name: Distribution Service Charge, price: "11,235 $/year", row: Armena REA Ltd., nth: 2}
  battle-river:
    name: Battle River Power Coop
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 6,086,519 $/year
        row: Battle River Power Coop
        nth: 1
    distribution:
      service: {name: Distribution Service Charge, price: "126,336 $/year", row: Battle River Power Coop, nth: 2}
  blue-mountain:
    name: Blue Mountain Power Coop
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 2,186,873 $/year
        row: Blue Mountain Power Coop
        nth: 1
    distribution:
      service: {name: Distribution Service Charge, price: "55,950 $/year", row: Blue Mountain Power Coop, nth: 2}
  drayton-valley:
    name: Drayton Valley REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 427,050 $/year
        row: Drayton Valley REA Ltd.
        nth: 1
    distribution:
      service: {name: Distribution Service Charge, price: "11,383 $/year", row: Drayton Valley REA Ltd., nth: 2}
  duffield:
    name: Duffield REA Ltd.
    transmission:
      access: {name: Transmission System Access Service Charge, price: "348,563 $/year", row: Duffield REA Ltd., nth: 1}
    distribution:
      service: {name: Distribution Service Charge, price: "9,477 $/year", row: Duffield REA Ltd., nth: 2}
  equs:
    name: EQUS REA Ltd.
    transmission:
      access: {name: Transmission System Access Service Charge, price: "10,940,331 $/year", row: EQUS REA Ltd., nth: 1}
    distribution:
      service: {name: Distribution Service Charge, price: "187,548 $/year", row: EQUS REA Ltd., nth: 2}
  ermineskin:
    name: Ermineskin REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 94,826 $/year
        row: Ermineskin REA Ltd.
        nth: 1
    distribution:
      service: {name: Distribution Service Charge, price: "2,848 $/year", row: Ermineskin REA Ltd., nth: 2}
  lindale:
    name: Lindale REA Ltd.
    transmission:
      access: {name: Transmission System Access Service Charge, price: "286,837 $/year", row: Lindale REA Ltd., nth: 1}
    distribution:
      service: {name: Distribution Service Charge, price: "7,755 $/year", row: Lindale REA Ltd., nth: 2}
  mayerthorpe:
    name: Mayerthorpe & District REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 881,239 $/year
        row: Mayerthorpe & District REA Ltd.
        nth: 1
    distribution:
      service: {name: Distribution Service Charge, price: "20,774 $/year", row: Mayerthorpe & District REA Ltd., nth: 2}
  montana:
    name: Montana REA Ltd.
    transmission:
      access: {name: Transmission System Access Service Charge, price: "32,431 $/year", row: Montana REA Ltd., nth: 1}
    distribution:
      service: {name: Distribution Service Charge, price: "1,074 $/year", row: Montana REA Ltd., nth: 2}
  niton:
    name: Niton REA Ltd.
    transmission:
      access: {name: Transmission System Access Service Charge, price: "197,997 $/year", row: Niton REA Ltd., nth: 1}
    distribution:
      service: {name: Distribution Service Charge, price: "4,927 $/year", row: Niton REA Ltd., nth: 2}
  north-parkland:
    name: North Parkland Power REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 1,513,145 $/year
        row: North Parkland Power REA Ltd.
        nth: 1
    distribution:
      service: {name: Distribution Service Charge, price: "42,746 $/year", row: North Parkland Power REA Ltd., nth: 2}
  peigan:
    name: Peigan Indian REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 127,183 $/year
        row: Peigan Indian REA Ltd.
        nth: 1
    distribution:
      service: {name: Distribution Service Charge, price: "5,384 $/year", row: Peigan Indian REA Ltd., nth: 2}
  stony-plain:
    name: Stony Plain REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 304,046 $/year
        row: Stony Plain REA Ltd.
        nth: 1
    distribution:
      service: {name: Distribution Service Charge, price: "6,573 $/year", row: Stony Plain REA Ltd., nth: 2}
  t-rurals:
    name: T-Rurals
    transmission:
      access: {name: Transmission System Access Service Charge, price: "5,622 $/year", row: T-Rurals, nth: 1}
    distribution:
      service: {name: Distribution Service Charge, price: 63 $/year, row: T-Rurals, nth: 2}
  west-liberty:
    name: West Liberty REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 359,700 $/year
        row: West Liberty REA Ltd.
        nth: 1
    distribution:
      service: {name: Distribution Service Charge, price: "7,612 $/year", row: West Liberty REA Ltd., nth: 2}
  west-wetaskiwin:
    name: West Wetaskiwin REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 514,521 $/year
        row: West Wetaskiwin REA Ltd.
        nth: 1
    distribution:
      service: {name: Distribution Service Charge, price: "14,166 $/year", row: West Wetaskiwin REA Ltd., nth: 2}
  wild-rose:
    name: Wild Rose REA Ltd.
    transmission:
      access:
        name: Transmission System Access Service Charge
        price: 1,567,947 $/year
        row: Wild Rose REA Ltd.
        nth: 1
    distribution:
      service: {name: Distribution Service Charge, price: "38,953 $/year", row: Wild Rose REA Ltd., nth: 2}
riders: [rea-base-transmission, rea-quarterly-transmission, rea-balancing-pool]
notes:
  - >-
    These are charges to a whole association, not what a member pays. The transmission charge is its share of the
    year's forecast transmission costs.
  - >-
    FortisAlberta bills the yearly amounts month by month. Bills here spread them by the day, so one month can differ
    a little from a twelfth.
  - The sheet does not mention municipal riders, and bills here add none.
