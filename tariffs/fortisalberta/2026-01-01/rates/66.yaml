code: Rate 66
name: Opportunity Transmission
class: special
source: {part: Rate 66, pages: 27}
approved_in: Decision 30274-D01-2025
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
  variable: {name: Energy charge, price: 0.241113 $/kWh, row: Transmission Charges For all kWh}
distribution:
  usage: {name: Energy charge, price: 0.026152 $/kWh, row: Distribution Charges For all kWh}
  service: {name: Service Charge, price: 75 $, times: agreements, note: Charged once for each agreement.}
  minimum:
    name: Minimum Charge
    note: It covers transmission and distribution together.
    tops_up: [transmission-variable, distribution-usage]
    sum_of:
      - {price: 0.241113 $/kWh, times: minimum_energy, row: Transmission Charges For all kWh}
      - {price: 0.026152 $/kWh, times: minimum_energy, row: Distribution Charges For all kWh}
minimum: Each day of use costs at least as much as six hours at the agreed opportunity demand.
riders: [a-1, franchise-fee]
refs: [rates/61, rates/63]
notes:
  - Count only the energy taken above the firm demand. The rest is billed on Rate 61 or Rate 63.
  - >-
    The minimum applies day by day. Bills here test it once for the whole period, so uneven use can cost more than
    shown.
  - >-
    A site that goes past its firm and opportunity demands together has its firm demand raised by the excess, from
    that bill on.
  - The sheet lists no riders. Bills here count the two municipal riders, as in 2024, when neither exempted this rate.
