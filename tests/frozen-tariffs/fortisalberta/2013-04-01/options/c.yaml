code: Option C
name: Idle Service Option
source: {part: "Appendix 5, Part A, Option C", lines: "15104-15105, 15431-15442"}
summary: For sites that stop using power for a time but want their lines and equipment left in place.
cases:
  farm:
    name: Farm and grain drying
    summary: Only the capacity charges are billed.
    rates: [21, 23]
    sets: {kwh: 0}
    keep: [distribution-capacity-first, distribution-capacity-additional]
    needs: [breaker_kva or kva_12m]
  irrigation:
    name: Irrigation
    summary: A lower capacity price, printed on Rate 26's sheet, replaces the rate's charges.
    rates: [26]
    sets: {kwh: 0}
    keep: []
    needs: [horsepower or minimum_installation_kw or kw]
    distribution:
      idle:
        name: Idle charge
        price: 0.0936 $/kW/day
        times: kw_capacity
        row: For all kW of Capacity
        line: 15105
        column: 3
  small-general:
    name: Small general service
    summary: Only the capacity charges are billed.
    rates: [41]
    sets: {kwh: 0}
    keep: [transmission-demand, distribution-capacity-first, distribution-capacity-additional]
    needs: []
  oil-gas-capacity:
    name: Oil and gas (capacity)
    summary: Only the capacity charges are billed.
    rates: [44]
    sets: {kwh: 0}
    keep: [transmission-demand, distribution-capacity-first, distribution-capacity-additional]
    needs: []
  oil-gas:
    name: Oil and gas (energy)
    summary: Only the capacity charges are billed.
    rates: [45]
    sets: {kwh: 0}
    keep: [transmission-capacity, distribution-capacity-first, distribution-capacity-additional]
    needs: []
  general:
    name: General service
    summary: Only the capacity charges are billed.
    rates: [61]
    sets: {kwh: 0}
    keep: [transmission-demand, distribution-capacity-first, distribution-capacity-next, distribution-capacity-additional]
    needs: []
refs: [terms/customer#s-10.1.2]
notes:
  - An idle site normally pays no fee to be disconnected or reconnected.
  - >-
    Bills here keep both the transmission and the distribution price for capacity, since the sheet does not single out
    either.
  - Nothing limits the irrigation idle charge to the season, so bills here charge it on every day. See Rate 26.
other_figures:
  - lines: 15105
    figures: [0.0936]
    reason: total
    note: The idle charge has no transmission part, so its total is the same figure.
