name: Special Charges Schedule
source: {part: "Appendix 1, Part B, Natural Gas Utility Service Rules, Special Charges Schedule", lines: 1534-1620}
summary: >-
  Fees for opening an account, meter tests, reconnection, and late or failed payments, with a credit for some mistakes
  by AltaGas.
items:
  account-activation:
    name: Account Activation Fee
    price: 35.60 $
    refs: [terms/service-rules#s-2.9]
    line: 1539
    section: Special charges
  meter-test-residential:
    name: Remove and test meter, residential
    price: 76.28 $
    per: per meter
    topics: [meter-tests]
    refs: [terms/service-rules#s-5.7]
    row: Residential
    line: 1541
    section: Special charges
  meter-test-other:
    name: Remove and test meter, other
    missing: at-cost
    topics: [meter-tests]
    refs: [terms/service-rules#s-5.7]
    row: Other
    line: 1542
    section: Special charges
  special-meter-reading:
    name: Special meter readings
    price: 35.60 $
    per: each time
    refs: [terms/service-rules#s-5.3]
    line: 1543
    section: Special charges
  reconnection-residential:
    name: Reconnection Fee, residential
    price: 50.85 $
    topics: [reconnection]
    refs: [terms/service-rules#s-6.15]
    row: Residential
    line: 1545
    section: Special charges
  reconnection-other:
    name: Reconnection Fee, other (except irrigation)
    missing: at-cost
    topics: [reconnection]
    refs: [terms/service-rules#s-6.15]
    row: Other (except Irrigation)
    line: 1546
    section: Special charges
  irrigation-reconnection:
    name: Irrigation Disconnection/Reconnection Fee
    price: 76.28 $
    per: each time
    note: There is no fee at the normal start and end of the season.
    topics: [disconnection, reconnection]
    refs: [terms/service-rules#s-6.16]
    row: Each time
    line: 1548
    section: Special charges
  reinstallation-residential:
    name: Reinstallation of Meter/Regulator, residential
    price: 76.28 $
    topics: [reconnection]
    refs: [terms/service-rules#s-6.15]
    row: Residential
    line: 1550
    section: Special charges
  reinstallation-other:
    name: Reinstallation of Meter/Regulator, other
    missing: at-cost
    topics: [reconnection]
    refs: [terms/service-rules#s-6.15]
    row: Other
    line: 1551
    section: Special charges
  dishonoured-payment:
    name: Dishonoured payment charge
    price: 25.43 $
    per: each time
    topics: [late-payment]
    refs: [terms/service-rules#s-7.21]
    line: 1552
    section: Special charges
  cheque-certification:
    name: Cheque certification charge
    price: 10.17 $
    per: each time
    topics: [late-payment]
    refs: [terms/service-rules#s-7.21]
    line: 1553
    section: Special charges
  other-service:
    name: Any other service at the customer's request
    missing: at-cost
    row: Any other service
    line: 1554
    section: Special charges
  late-payment:
    name: Late Payment Percentage
    price: 1.5 %
    per: of the balance unpaid from earlier bills
    topics: [late-payment]
    refs: [terms/service-rules#s-7.13]
    row: unpaid balance
    line: 1556
    section: Special charges
  service-guarantee:
    name: Service guarantee credit, default supply
    price: -75.00 $
    section: Service guarantee
    topics: [disconnection]
    refs: [terms/service-rules#sch-b]
    note: >-
      Credited if AltaGas, by its own mistake, cuts off the gas, refers the customer to a credit agency, or gives
      written notice of either. It is not owed when a correct notice crossed with a payment or was not received, or
      when payment was offered to someone not allowed to take it.
    row: credit your account
    line: 1568
  standard-contribution:
    name: Standard contribution to a new service
    missing: not-in-filing
    note: >-
      AltaGas files the amounts separately. Rates 1 and 11 have three classes of site: town, rural subdivision and
      other rural.
    section: Non-refundable contributions
    topics: [new-connections]
    refs: [terms/service-rules#sch-c]
    row: Standard Non-Refundable Contributions
    line: 1591
  winter-construction:
    name: Winter Construction
    missing: at-cost
    note: The customer pays the extra cost of building in frozen ground.
    section: Non-refundable contributions
    topics: [new-connections]
    refs: [terms/service-rules#sch-c]
    line: 1597
  specific-contribution:
    name: Specific contribution to a new service
    missing: not-in-filing
    note: >-
      Worked out for each site that a standard contribution would not pay for. It closes the gap between the present
      values of the service's costs and its revenue.
    section: Non-refundable contributions
    topics: [new-connections]
    refs: [terms/service-rules#sch-c]
    row: Specific Non-Refundable Contributions
    line: 1601
refs: [terms/service-rules#sch-a]
notes:
  - Actual cost is what AltaGas spends directly on labour, materials, services and equipment, with overheads added.
  - The schedule says that these are the charges as first approved, and sends readers to AltaGas for the current list.
other_figures:
  - {lines: 1575, figures: [75], reason: repeat, note: The service guarantee credit again.}
