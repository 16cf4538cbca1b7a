code: Rate 3.3
name: Medium Commercial
class: commercial
source: {part: "Electric, 3.3", pages: 3, starts_at: 3.3 MEDIUM, stops_at: MCAF* fixed}
summary: For medium businesses. Temporary service (3.4) and irrigation (3.6) have the same prices.
partial: The size limits of the class, and the rule for billing demand, are not held.
distribution:
  service: {name: Service Charge, price: 3.2586 $/day}
  administration: {name: Administration Charge, price: 0.6724 $/day}
  demand:
    name: Demand Charge
    price: 6.70 $/kVA/month
    times: kva
    note: >-
      The brochure gives no period and no rule for demand. Bills here charge the metered kVA monthly, with no ratchet.
    note_on_bills: true
  capacity: {name: Capacity Charge, price: 0.02859 $/kWh}
riders: [mcaf]
notes:
  - >-
    The City supplies as well as delivers, and does not split out transmission. Every line of its rate table is shown
    as distribution.
