code: Rate 4.1
name: Large Commercial - Primary
class: industrial
source: {part: "Electric, 4.1", pages: 3, starts_at: 4.1 LARGE, stops_at: MCAF* fixed}
summary: For large businesses that take power at primary voltage.
partial: The size limits of the class, and the rule for billing demand, are not held.
restricted: Takes power at primary voltage
distribution:
  service: {name: Service Charge, price: 3.2404 $/day}
  administration: {name: Administration Charge, price: 12.3935 $/day}
  demand:
    name: Demand Charge
    price: 6.26 $/kVA/month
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
