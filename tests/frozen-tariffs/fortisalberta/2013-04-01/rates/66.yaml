code: Rate 66
name: Opportunity Transmission
class: special
source: {part: "Appendix 5, Part A, Rate 66", lines: 15365-15389}
summary: For short spells of extra power, above the firm demand of a site on Rate 61 or Rate 63.
eligibility:
  - The site must be on Rate 61 or Rate 63 under contract, with an interval meter.
  - It needs an agreement that sets its firm demand and covers one calendar month at most.
  - FortisAlberta must find that it has the capacity to spare.
restricted: Extra load under a monthly agreement
needs: [kwh]
sample: {kwh: 30000, opportunity_kw: 500, opportunity_days: 8}
quantities:
  minimum_energy:
    name: Minimum energy
    unit: kWh
    formula: opportunity_kw * 6 * opportunity_days
    note: Six hours at the agreed opportunity demand, for each day of use.
transmission:
  variable: {name: Energy charge, price: 12.8 ¢/kWh, row: For all kWh consumption, line: 15381, column: 2}
distribution:
  usage: {name: Energy charge, price: 2.2 ¢/kWh, row: For all kWh consumption, line: 15381, column: 3}
  service: {name: Service Charge, price: 75 $, times: agreements, line: 15383, note: Charged once for each agreement.}
  minimum:
    name: Minimum charge
    price: 15.0 ¢/kWh
    times: minimum_energy
    tops_up: [transmission-variable, distribution-usage]
    note: It covers transmission and distribution together.
    row: For all kWh consumption
    line: 15381
    column: 4
totals:
  - price: 15.0 ¢/kWh
    of: [transmission-variable, distribution-usage]
    row: For all kWh consumption
    line: 15381
    column: 4
minimum: Each day of use costs at least as much as six hours at the agreed opportunity demand.
riders: [a-1, franchise-fee]
refs: [rates/61, rates/63]
notes:
  - Count only the energy taken above the firm demand. The rest is billed on Rate 61 or Rate 63.
  - The minimum applies day by day. Bills here test it once for the whole period, so uneven use can cost more than shown.
  - >-
    A site that goes past its firm and opportunity demands together has its firm demand raised by the excess, from
    that bill on.
  - Metered demand is the kW reading or 90% of the kVA reading, whichever is greater.
  - The Balancing Pool and adjustment riders have no row for this rate.
