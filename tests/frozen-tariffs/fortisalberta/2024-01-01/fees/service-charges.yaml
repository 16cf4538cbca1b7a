name: Fee Schedule
source: {part: "Appendix 4, Fee Schedule", lines: 1729-1751}
summary: One-time fees for reconnections, site visits, meter work, records and returned payments.
items:
  reconnection:
    name: Reconnection
    price: 133.00 $
    note: In business hours, 8 a.m. to 4 p.m. on weekdays other than holidays.
    topics: [reconnection]
    refs: [terms/customer#s-10.4]
    line: 1733
  reconnection-additional:
    name: Reconnection, added fee
    price: 92.00 $
    note: Added if the customer asked to be disconnected under 12 months ago and paid no idle charges.
    topics: [reconnection]
    refs: [terms/customer#s-10.4]
    row: Reconnection
    line: 1733
  rush-connection:
    name: Rush Connection
    price: 133.00 $
    note: Only in an emergency, where a mistake by the retailer or FortisAlberta caused the disconnection.
    topics: [reconnection]
    refs: [terms/customer#s-10.4]
    line: 1734
  after-hours-reconnection:
    name: After Hours Reconnection
    price: 288.00 $
    note: Only if staff are free and can finish between 4 p.m. and 10 p.m.
    topics: [reconnection]
    refs: [terms/customer#s-10.4]
    line: 1735
  service-trip:
    name: Service Trips
    price: 133.00 $
    note: >-
      For a visit caused by broken rules, unsafe conditions, faults in the customer's equipment, or a job called off
      after the crew set out. Also for requested work on a non-standard meter.
    line: 1737
  service-call:
    name: Service call for a fault in the customer's equipment
    missing: at-cost
    refs: [terms/customer#s-8.1.3]
  no-access:
    name: No Access
    price: 133.00 $
    note: When staff are kept from a site or find it unsafe to enter.
    topics: [access]
    refs: [terms/customer#s-6.2, terms/customer#s-9.3]
    line: 1738
  off-cycle-reading:
    name: Off-Cycle Meter Reading
    price: 40.00 $
    note: For a requested reading of a standard automated meter outside the usual schedule.
    line: 1739
  non-amr-reading:
    name: Non-AMR Reading
    price: 133.00 $
    per: per reading
    note: For a customer who asked for a meter that cannot be read remotely.
    line: 1740
  interval-meter:
    name: Interval Meter Installation
    missing: at-cost
    note: >-
      Added time and materials, but not the meter, where the contract minimum demand is under 333 kW. Generators that
      own and read their meters do not pay it. Billed to the customer.
    refs: [options/i]
  meter-test-residential:
    name: Meter Testing, homes and farms
    price: 127.00 $
    note: Refunded if the meter proves faulty and the customer is not to blame. It may be billed to the customer.
    topics: [meter-tests]
    refs: [terms/customer#s-9.10]
    row: Meter Testing
    line: 1743
  meter-test-other:
    name: Meter Testing, other customers
    price: 150.00 $
    note: Refunded if the meter proves faulty and the customer is not to blame. It may be billed to the customer.
    topics: [meter-tests]
    refs: [terms/customer#s-9.10]
    row: Meter Testing
    line: 1743
  meter-signal-materials:
    name: Meter Signal, materials
    missing: at-cost
    note: Priced for each site and billed to the customer.
    refs: [terms/customer#s-9.7]
  meter-signal-regular:
    name: Meter Signal, regular meter
    price: 29.00 $
    per: per hour, one hour at least
    note: Billed to the customer.
    refs: [terms/customer#s-9.7]
    row: Meter Signal
    line: 1744
  meter-signal-interval:
    name: Meter Signal, interval meter
    price: 58.00 $
    per: per hour, one hour at least
    note: Billed to the customer.
    refs: [terms/customer#s-9.7]
    row: Meter Signal
    line: 1744
  meter-tampering:
    name: Meter Tampering
    missing: at-cost
    note: Direct and indirect costs and damages from unauthorized use, apart from any correction to the bill.
    refs: [terms/customer#s-8.3]
  usage-information-regular:
    name: Customer Usage Information Request, regular meter
    price: 29.00 $
    per: per hour, one hour at least
    note: For records more than 425 days old. Billed to whoever asks.
    refs: [terms/customer#s-9.8]
    row: Customer Usage Information Request
    line: 1746
  usage-information-interval:
    name: Customer Usage Information Request, interval meter
    price: 58.00 $
    per: per hour, one hour at least
    note: For records more than 425 days old. Billed to whoever asks.
    refs: [terms/customer#s-9.8]
    row: Customer Usage Information Request
    line: 1746
  settlement-history:
    name: Settlement History or Confirmation of Settlement Data
    price: 58.00 $
    per: per hour, one hour at least
    note: Billed to whoever asks. Waived if FortisAlberta finds the records were materially wrong or never sent.
    line: 1748
  site-id-search:
    name: Site ID Search
    price: 17.00 $
    note: For looking up an ID that is already in the site catalogue.
    line: 1749
  dishonoured-payment:
    name: Dishonoured Payments
    price: 23.00 $
    note: For a cheque or other payment that the bank refuses or reverses. Billed to the payer.
    topics: [late-payment]
    line: 1750
  excess-wattage:
    name: Excess Wattage
    price: 1.00 $/kW/day
    note: >-
      From December to February a municipality gets six weeks of festive lights free, up to 15% of its street light
      wattage. It pays this on the rest.
    line: 1751
    column: 3
refs: [terms/customer#s-3.6]
notes:
  - Fees go to the retailer and are not refunded, unless an item or FortisAlberta says otherwise.
  - The schedule prints no date. The decision puts it in effect on January 1, 2024.
