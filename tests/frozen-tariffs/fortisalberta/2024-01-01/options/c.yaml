code: Option C
name: Idle Service Option
source: {part: "Appendix 2, Option C", lines: "263, 346, 1040-1067"}
change_note: >-
  In 2013 an idle site paid for its capacity, and irrigation had its own idle price. It now pays the minimum
  distribution charge, and more rates are covered.
summary: A site that is switched off, with its lines left in place, pays only its rate's minimum distribution charge.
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
  grain-drying-breakered:
    name: Grain drying, breakered
    summary: The Local Facilities Charge on at least 5 kVA, and the Service Charge.
    rates: [23]
    variants: [breakered]
    sets: {kwh: 0, breaker_kva: breaker_kva if breaker_kva >= 5 else 5}
    keep: [distribution-facilities, distribution-service]
    needs: [breaker_kva]
  farm:
    name: Farm and grain drying, demand metered
    summary: The Local Facilities Charge and the Service Charge.
    rates: [22, 23]
    sets: {kwh: 0}
    keep: [distribution-facilities, distribution-service]
    needs: []
  irrigation:
    name: Irrigation
    summary: The System & Facilities Charge and the Service Charge, from April 1 to October 31 only.
    rates: [26]
    sets: {kwh: 0}
    keep: [distribution-facilities, distribution-service]
    needs: []
  lighting:
    name: Street and yard lighting
    summary: The Fixture Charge.
    rates: [31, 33, 38]
    sets: {kwh: 0, watts: 0}
    keep: [distribution-fixture]
    needs: [fixtures]
  general:
    name: Small general and general service
    summary: The Local Facilities Charge and the Service Charge.
    rates: [41, 61]
    sets: {kwh: 0}
    keep: [distribution-facilities, distribution-service]
    needs: []
  oil-gas:
    name: Oil and gas
    summary: The System & Facilities Charge and the Service Charge.
    rates: [44, 45]
    sets: {kwh: 0}
    keep: [distribution-facilities, distribution-service]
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
    summary: All three distribution charges.
    rates: [63]
    sets: {kwh: 0}
    keep: [distribution-distance, distribution-facilities, distribution-service]
    needs: [contract_km]
refs: [terms/customer#s-10.1.2]
notes:
  - >-
    Rate 21's minimum names a 5 kVA breaker. Bills here take that literally, so an idle Rate 21 farm pays for 5 kVA
    whatever its breaker. It could also mean at least 5 kVA.
  - The sheet names only the distribution minimum, so bills here charge an idle site no transmission.
