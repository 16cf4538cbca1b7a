code: Option F
name: Idle Service
# The first three lines are the rate minimums that the option refers to.
source: {part: "Appendix 2, Part A, Option F", lines: "3665, 3894, 4339, 4761-4796"}
summary: What a site pays while it is disconnected for a time, with a plan to reconnect.
cases:
  d11:
    name: Homes
    rates: [d11]
    summary: >-
      The distribution customer charge. The sheet adds the transmission customer charge, but D11 has none. It applies
      outside cities, towns, villages, hamlets, First Nations reserves and Metis settlements.
    keep: [distribution-customer]
    sets: {kwh: 0}
    needs: []
  d21:
    name: Small general service
    rates: [d21]
    summary: >-
      Distribution demand on 5 kW or the contract demand if higher, plus transmission demand on 5 kW. It applies
      outside cities, towns, villages, hamlets, First Nations reserves and Metis settlements.
    keep: [distribution-demand, transmission-demand]
    sets: {kwh: 0, billing_demand: "max(contract_kw, 5)", transmission_demand: 5}
    needs: []
  d22:
    name: Small general service, energy only
    rates: [d22]
    summary: >-
      Distribution demand on 5 kW or the contract demand if higher, plus transmission demand on 5 kW. It applies
      outside cities, towns, villages, hamlets, First Nations reserves and Metis settlements.
    distribution:
      demand:
        name: Idle distribution Demand Charge
        price: 19.58 ¢/kW/day
        times: billing_demand
        borrowed_from: d21
        row: Distribution
        line: 3655
        column: 3
    transmission:
      demand:
        name: Idle transmission Demand Charge
        price: 13.41 ¢/kW/day
        times: 5
        borrowed_from: d21
        row: Transmission
        line: 3654
        column: 3
    keep: []
    sets: {kwh: 0, billing_demand: "max(contract_kw, 5)"}
    needs: []
  d24:
    name: Small general service, isolated areas
    rates: [d24]
    summary: D24 lists this option, but the table has no row for it.
    distribution:
      idle: {name: Idle Service Charge, missing: not-in-filing, note: The option has no row for D24.}
    keep: []
    sets: {kwh: 0}
    needs: []
  d25:
    name: Irrigation
    rates: [d25]
    summary: >-
      Distribution demand on 5 kW or the contract demand if higher, plus transmission demand on 5 kW. It applies from
      April 1 to October 31.
    keep: [distribution-demand, transmission-demand]
    sets: {kwh: 0, billing_demand: "max(contract_kw, 5)", transmission_demand: 5}
    needs: []
  d26-in-pool:
    name: REA irrigation, in the pool
    rates: [d26]
    summary: >-
      Distribution demand on 5 kW or the contract demand if higher, plus transmission demand on 5 kW. It applies from
      April 1 to October 31.
    variants: [in-pool]
    keep: [distribution-demand, transmission-demand]
    sets: {kwh: 0, billing_demand: "max(contract_kw, 5)", transmission_demand: 5}
    needs: []
  d26-outside-pool:
    name: REA irrigation, outside the pool
    rates: [d26]
    summary: Transmission demand on 5 kW, from April 1 to October 31. These sites have no distribution demand price.
    variants: [outside-pool]
    keep: [transmission-demand]
    sets: {kwh: 0, transmission_demand: 5}
    needs: []
  d31:
    name: Large general service
    rates: [d31]
    summary: The distribution customer charge, plus both demand charges on 50 kW or the contract demand if higher.
    keep:
      - distribution-customer
      - distribution-demand-first
      - distribution-demand-over
      - transmission-demand-first
      - transmission-demand-over
    sets:
      kwh: 0
      billing_demand: max(contract_kw, 50)
      transmission_demand: max(first(transmission_contract_kw, contract_kw), 50)
    needs: []
  d32:
    name: Generators
    rates: [d32]
    summary: >-
      The distribution customer charge, plus both demand charges on the contract demand. D32 prints no minimum demand.
    keep:
      - distribution-customer
      - distribution-demand-first
      - distribution-demand-over
      - transmission-demand-first
      - transmission-demand-over
    sets: {kwh: 0, billing_demand: contract_kw, transmission_demand: "first(transmission_contract_kw, contract_kw)"}
    needs: [contract_kw]
  d33:
    name: Opportunity service
    rates: [d33]
    summary: Charges follow the base demand on D31.
    distribution:
      idle: {name: Idle Service Charge, missing: billed-separately, note: It follows the base demand on D31.}
    keep: []
    sets: {kwh: 0}
    needs: []
  t31:
    name: Transmission-connected sites
    rates: [t31]
    summary: The customer may have to pay the system operator's charges that go unrecovered.
    transmission:
      idle:
        name: Idle Service Charge
        missing: flow-through
        note: Any charges that ATCO Electric cannot recover because the site is idle.
    keep: []
    sets: {kwh: 0}
    needs: []
  d34:
    name: Large general service, isolated areas
    rates: [d34]
    summary: The distribution customer charge, plus distribution demand on 50 kW or the contract demand if higher.
    keep: [distribution-customer, distribution-demand-first, distribution-demand-over]
    sets: {kwh: 0, billing_demand: "max(contract_kw, 50)"}
    needs: []
  d41:
    name: Oilfield
    rates: [d41]
    variants: [metered]
    summary: The distribution customer charge, plus both demand charges on 4 kW or the contract demand if higher.
    keep: [distribution-customer, distribution-demand, transmission-demand]
    sets:
      kwh: 0
      billing_demand: max(contract_kw, 4)
      transmission_demand: max(first(transmission_contract_kw, contract_kw), 4)
    needs: []
  d41-estimated:
    name: Oilfield, no meter
    rates: [d41]
    summary: The same as for a metered site, since the row covers every site on D41.
    variants: [estimated]
    distribution:
      idle-customer:
        name: Idle Customer Charge
        price: 79.13 ¢/day
        borrowed_from: d41
        row: Distribution
        line: 4329
        column: 2
    keep: [distribution-demand, transmission-demand]
    sets:
      kwh: 0
      billing_demand: max(contract_kw, 4)
      transmission_demand: max(first(transmission_contract_kw, contract_kw), 4)
    needs: []
  d44:
    name: Oilfield, isolated areas
    rates: [d44]
    variants: [metered]
    summary: The distribution customer charge, plus distribution demand on 4 kW or the contract demand if higher.
    keep: [distribution-customer, distribution-demand]
    sets: {kwh: 0, billing_demand: "max(contract_kw, 4)"}
    needs: []
  d44-estimated:
    name: Oilfield, isolated areas, no meter
    rates: [d44]
    summary: The same as for a metered site, since the row covers every site on D44.
    variants: [estimated]
    distribution:
      idle-customer:
        name: Idle Customer Charge
        price: 79.13 ¢/day
        borrowed_from: d44
        row: Distribution
        line: 4384
        column: 2
    keep: [distribution-demand]
    sets: {kwh: 0, billing_demand: "max(contract_kw, 4)"}
    needs: []
  d51:
    name: REA farms
    rates: [d51]
    summary: The distribution customer charge, plus both demand charges on 3 kVA.
    keep: [distribution-customer, distribution-demand, transmission-demand]
    sets: {kwh: 0, capacity: 3}
    needs: []
  d52:
    name: REA farms with another wire services provider
    rates: [d52]
    summary: Transmission demand on 3 kVA. The sheet adds the distribution charges, but D52 has none.
    keep: [transmission-demand]
    sets: {kwh: 0, capacity: 3}
    needs: []
  breakered:
    name: Farms with a breaker
    rates: [d56]
    summary: The distribution customer charge, plus both demand charges on 3 kVA or the contract demand if higher.
    choice: true
    keep: [distribution-customer, distribution-demand, transmission-demand]
    sets: {kwh: 0, capacity: "max(contract_kva, 3)"}
    needs: []
  non-breakered:
    name: Farms with no breaker
    rates: [d56]
    summary: The distribution customer charge, plus both demand charges on 25 kVA or the contract demand if higher.
    choice: true
    keep: [distribution-customer, distribution-demand, transmission-demand]
    sets: {kwh: 0, capacity: "max(contract_kva, 25)"}
    needs: []
  d61:
    name: Street lights
    rates: [d61]
    summary: The distribution customer charge and both demand charges.
    keep: [distribution-customer, distribution-demand, transmission-demand]
    sets: {kwh: 0}
    needs: [fixtures, watts]
refs: [terms/customer#s-14.1, terms/customer#s-14.1.1]
notes:
  - >-
    A site that reconnects within 12 months is billed the minimum monthly charge for each month that it was off. The
    estimator does not add this.
  - >-
    The retailer pays any costs from the system operator that result from the site going idle. If there is no
    retailer, the customer pays.
  - Nothing is charged for an idle site on T33 or D63.
  - >-
    D22 shares a row with D21 and has no demand prices of its own. The estimator uses D21's, as D22's minimum charge
    does.
  - The sheet does not say whether riders apply to an idle site. The estimator keeps them, with no energy used.
slips:
  - D24 lists this option, but the table has no row for it.
