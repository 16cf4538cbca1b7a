name: Fee Schedule
source: {part: "Appendix 5, Parts B and C, Appendix A of each (Fee Schedule)", lines: "17654-17706, 18900-18941"}
summary: One-time fees for reconnections, site visits, meter work, records and returned payments.
items:
  reconnection:
    name: Reconnection
    price: 117.00 $
    note: In business hours, 8 a.m. to 4 p.m. on weekdays other than holidays.
    topics: [reconnection]
    refs: [terms/customer#s-10.4]
    line: 17660
  reconnection-additional:
    name: Reconnection, added fee
    price: 81.00 $
    note: Added if the customer asked to be disconnected under 12 months ago and paid no idle charges.
    topics: [reconnection]
    refs: [terms/customer#s-10.4]
    row: Reconnection
    line: 17660
  rush-connection:
    name: Rush Connection
    price: 117.00 $
    note: Only in an emergency, where a mistake by the retailer or FortisAlberta caused the disconnection.
    topics: [reconnection]
    refs: [terms/customer#s-10.4]
    line: 17661
  after-hours-reconnection:
    name: After Hours Reconnection
    price: 254.00 $
    note: Only if staff are free and can finish between 4 p.m. and 10 p.m.
    topics: [reconnection]
    refs: [terms/customer#s-10.4]
    line: 17671
  service-trip:
    name: Service Trips
    price: 117.00 $
    note: >-
      For a visit caused by broken rules, unsafe conditions, faults in the customer's equipment, or a job called off
      after the crew set out.
    line: 17672
  service-call:
    name: Service call for a fault in the customer's equipment
    missing: at-cost
    refs: [terms/customer#s-8.1.3]
  no-access:
    name: No Access
    price: 117.00 $
    note: When staff are kept from a site or find it unsafe to enter.
    topics: [access]
    refs: [terms/customer#s-6.2, terms/customer#s-9.3]
    line: 17673
  off-cycle-reading:
    name: Off-Cycle Meter Reading
    price: 36.00 $
    note: For a requested reading outside the usual schedule.
    line: 17683
  interval-meter:
    name: Interval Meter Installation
    missing: at-cost
    note: >-
      Added time and materials, but not the meter, where the contract minimum demand is under 333 kW. Generators that
      own and read their meters do not pay it. Billed to the customer.
    refs: [options/i]
  meter-test-residential:
    name: Meter Testing, homes and farms
    price: 112.00 $
    note: Refunded if the meter proves faulty and the customer is not to blame. It may be billed to the customer.
    topics: [meter-tests]
    refs: [terms/customer#s-9.10]
    row: Meter Testing
    line: 17685
  meter-test-other:
    name: Meter Testing, other customers
    price: 132.00 $
    note: Refunded if the meter proves faulty and the customer is not to blame. It may be billed to the customer.
    topics: [meter-tests]
    refs: [terms/customer#s-9.10]
    row: Meter Testing
    line: 17685
  meter-signal-materials:
    name: Meter Signal, materials
    missing: at-cost
    note: Priced for each site and billed to the customer.
    refs: [terms/customer#s-9.7]
  meter-signal-regular:
    name: Meter Signal, regular meter
    price: 25.00 $
    per: per hour, one hour at least
    note: Billed to the customer.
    refs: [terms/customer#s-9.7]
    row: Meter Signal
    line: 17686
  meter-signal-interval:
    name: Meter Signal, interval meter
    price: 51.00 $
    per: per hour, one hour at least
    note: Billed to the customer.
    refs: [terms/customer#s-9.7]
    row: Meter Signal
    line: 17686
  meter-tampering:
    name: Meter Tampering
    missing: at-cost
    note: Direct and indirect costs and damages from unauthorized use, apart from any correction to the bill.
    refs: [terms/customer#s-8.3]
  usage-information-regular:
    name: Customer Usage Information Request, regular meter
    price: 25.00 $
    per: per hour, one hour at least
    note: For records more than 425 days old. Billed to whoever asks.
    refs: [terms/customer#s-9.8]
    row: Customer Usage Information Request
    line: 17697
  usage-information-interval:
    name: Customer Usage Information Request, interval meter
    price: 51.00 $
    per: per hour, one hour at least
    note: For records more than 425 days old. Billed to whoever asks.
    refs: [terms/customer#s-9.8]
    row: Customer Usage Information Request
    line: 17697
  settlement-history:
    name: Settlement History or Confirmation of Settlement Data
    price: 51.00 $
    per: per hour, one hour at least
    note: Billed to whoever asks. Waived if FortisAlberta finds the records were materially wrong or never sent.
    line: 17698
  site-id-search:
    name: Site ID Search
    price: 15.00 $
    note: For looking up an ID that is already in the site catalogue.
    line: 17699
  dishonoured-payment:
    name: Dishonoured Payments
    price: 20.00 $
    note: For a cheque or other payment that the bank refuses or reverses. Billed to the payer.
    topics: [late-payment]
    line: 17705
  excess-wattage:
    name: Excess Wattage
    price: 1.00 $/kW/day
    note: >-
      From December to February a municipality gets six weeks of festive lights free, up to 15% of its street light
      wattage. It pays this on the rest.
    line: 17706
    column: 2
refs: [terms/customer#s-3.6]
notes:
  - Fees go to the retailer and are not refunded, unless an item or FortisAlberta says otherwise.
  - The schedule is printed twice, with the customer terms and with the retailer terms. Every fee is the same in both.
slips:
  - The meter testing item has a stray "is" in the customer copy. The retailer copy does not.
other_figures:
  - lines: 18900-18941
    figures: [117.00, 81.00, 117.00, 254.00, 117.00, 117.00, 36.00, 112.00, 132.00, 25.00, 51.00, 25.00, 51.00,
      51.00, 15.00, 20.00, 15, 1.00]
    reason: repeat
    note: The retailer terms print the same schedule again.
