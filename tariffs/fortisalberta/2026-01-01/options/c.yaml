code: Option C
name: Idle Service Option
source: {part: "Option C, and the minimum of Rate 21", pages: "4, 29"}
approved_in: Decision 30274-D01-2025
summary: A site that is switched off, with its lines left in place, pays only its rate's minimum charges.
change_note: General service and oilfield sites now pay the transmission minimum as well as the distribution one.
eligibility:
  - The customer asks to have the power off for a time.
  - It also applies if, through the customer's own doing, a site has no retailer 30 days after service is ready.
cases:
  farm-breakered:
    name: Farm, breakered
    summary: The Local Facilities Charge for a 5 kVA breaker, and the Service Charge.
    rates: [21]
    sets: {kwh: 0, breaker_kva: 5}
    keep: [distribution-facilities, distribution-service]
    needs: []
  general:
    name: Small general and general service
    summary: The Capacity Charge, the Local Facilities Charge and the Service Charge.
    rates: [41, 61]
    sets: {kwh: 0}
    keep: [transmission-capacity, distribution-facilities, distribution-service]
    needs: []
  oil-gas:
    name: Oil and gas
    summary: The System & Capacity Charge, the System & Facilities Charge and the Service Charge.
    rates: [44, 45]
    sets: {kwh: 0}
    keep: [transmission-capacity, distribution-facilities, distribution-service]
    needs: []
  fast-charging:
    name: Vehicle fast charging
    summary: The Service Charge.
    rates: [62]
    sets: {kwh: 0}
    keep: [distribution-service]
    needs: []
  large-general:
    name: Large general service
    summary: The Capacity Charge and all three distribution charges.
    rates: [63]
    sets: {kwh: 0}
    keep: [transmission-capacity, distribution-distance, distribution-facilities, distribution-service]
    needs: [contract_km]
notes:
  - >-
    Rate 21's minimum names a 5 kVA breaker. Bills here take that literally, so an idle Rate 21 farm pays for 5 kVA
    whatever its breaker. It could also mean at least 5 kVA.
  - >-
    Farm, grain drying and lighting sites pay their rate's distribution minimum, and irrigation sites pay it from
    April 1 to October 31. Of those rates only Rate 21 is held.
  - The table has lost its cell borders. It is read as giving both minimums from Rate 41 onwards.
  - Rate 44's minimum is on a page that is not held. Bills here use the charges that made it up in 2024.
other_figures:
  - {pages: 4, figures: [0.045958, 0.032840, 0.372907, 1.282578], reason: other-sheet, note: The prices of Rate 21.}
