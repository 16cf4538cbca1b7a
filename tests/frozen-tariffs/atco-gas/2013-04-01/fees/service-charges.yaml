code: Schedule C
name: Non-Discretionary Charges
source:
  part: Appendix 3, Schedule C of Parts C and D, and General Condition 5 of Parts A and B
  lines: 8277-8279, 8626-8628, 10156-10258, 11045-11126
summary: >-
  Fees for new service lines, reconnection, meter work and other services, on top of the rates. Only service line
  prices differ between North and South.
items:
  north-line-small-summer:
    name: 15.9 or 26 mm line (North, summer)
    price: 875 $
    per: for the first 15 metres
    section: Service lines, North
    topics: [new-connections]
    row: 15.9 mm or 26 mm
    line: 10180
    column: 2
  north-line-small-winter:
    name: 15.9 or 26 mm line (North, winter)
    price: 1,129 $
    per: for the first 15 metres
    section: Service lines, North
    topics: [new-connections]
    row: 15.9 mm or 26 mm
    line: 10180
    column: 3
  north-line-small-extra-summer:
    name: 15.9 or 26 mm line, extra length (North, summer)
    price: 48 $
    per: per metre over 15
    section: Service lines, North
    topics: [new-connections]
    row: Linear charge
    line: 10181
    column: 2
  north-line-small-extra-winter:
    name: 15.9 or 26 mm line, extra length (North, winter)
    price: 65 $
    per: per metre over 15
    section: Service lines, North
    topics: [new-connections]
    row: Linear charge
    line: 10181
    column: 3
  north-line-medium-summer:
    name: 42.2 or 60.3 mm line (North, summer)
    price: 1,159 $
    per: for the first 15 metres
    section: Service lines, North
    topics: [new-connections]
    row: 42.2 mm or 60.3 mm
    line: 10182
    column: 2
  north-line-medium-winter:
    name: 42.2 or 60.3 mm line (North, winter)
    price: 1,515 $
    per: for the first 15 metres
    section: Service lines, North
    topics: [new-connections]
    row: 42.2 mm or 60.3 mm
    line: 10182
    column: 3
  north-line-medium-extra-summer:
    name: 42.2 or 60.3 mm line, extra length (North, summer)
    price: 67 $
    per: per metre over 15
    section: Service lines, North
    topics: [new-connections]
    row: Linear charge
    line: 10183
    column: 2
  north-line-medium-extra-winter:
    name: 42.2 or 60.3 mm line, extra length (North, winter)
    price: 91 $
    per: per metre over 15
    section: Service lines, North
    topics: [new-connections]
    row: Linear charge
    line: 10183
    column: 3
  north-line-large:
    name: Line over 60 mm (North)
    missing: by-contract
    section: Service lines, North
    topics: [new-connections]
    row: Greater than 60 mm
    line: 10184
  north-line-trench-credit-summer:
    name: Credit for providing the trench in a four-party installation (North, summer)
    price: -41 $
    section: Service lines, North
    topics: [new-connections]
    row: Credit for provision of service line trench
    line: 10185
    column: 2
  north-line-trench-credit-winter:
    name: Credit for providing the trench in a four-party installation (North, winter)
    price: -203 $
    section: Service lines, North
    topics: [new-connections]
    row: Credit for provision of service line trench
    line: 10185
    column: 3
  south-line-small-summer:
    name: 15.9 or 26 mm line (South, summer)
    price: 631 $
    per: for the first 15 metres
    section: Service lines, South
    topics: [new-connections]
    row: 15.9 mm or 26 mm
    line: 10189
    column: 2
  south-line-small-winter:
    name: 15.9 or 26 mm line (South, winter)
    price: 824 $
    per: for the first 15 metres
    section: Service lines, South
    topics: [new-connections]
    row: 15.9 mm or 26 mm
    line: 10189
    column: 3
  south-line-small-extra-summer:
    name: 15.9 or 26 mm line, extra length (South, summer)
    price: 32 $
    per: per metre over 15
    section: Service lines, South
    topics: [new-connections]
    row: Linear charge
    line: 10190
    column: 2
  south-line-small-extra-winter:
    name: 15.9 or 26 mm line, extra length (South, winter)
    price: 45 $
    per: per metre over 15
    section: Service lines, South
    topics: [new-connections]
    row: Linear charge
    line: 10190
    column: 3
  south-line-medium-summer:
    name: 42.2 or 60.3 mm line (South, summer)
    price: 1,159 $
    per: for the first 15 metres
    section: Service lines, South
    topics: [new-connections]
    row: 42.2 mm or 60.3 mm
    line: 10191
    column: 2
  south-line-medium-winter:
    name: 42.2 or 60.3 mm line (South, winter)
    price: 1,515 $
    per: for the first 15 metres
    section: Service lines, South
    topics: [new-connections]
    row: 42.2 mm or 60.3 mm
    line: 10191
    column: 3
  south-line-medium-extra-summer:
    name: 42.2 or 60.3 mm line, extra length (South, summer)
    price: 67 $
    per: per metre over 15
    section: Service lines, South
    topics: [new-connections]
    row: Linear charge
    line: 10192
    column: 2
  south-line-medium-extra-winter:
    name: 42.2 or 60.3 mm line, extra length (South, winter)
    price: 91 $
    per: per metre over 15
    section: Service lines, South
    topics: [new-connections]
    row: Linear charge
    line: 10192
    column: 3
  south-line-large:
    name: Line over 60 mm (South)
    missing: by-contract
    section: Service lines, South
    topics: [new-connections]
    row: Greater than 60 mm
    line: 10193
  south-line-trench-credit-summer:
    name: Credit for providing the trench in a four-party installation (South, summer)
    price: -41 $
    section: Service lines, South
    topics: [new-connections]
    row: Credit for provision of service line trench
    line: 10194
    column: 2
  south-line-trench-credit-winter:
    name: Credit for providing the trench in a four-party installation (South, winter)
    price: -203 $
    section: Service lines, South
    topics: [new-connections]
    row: Credit for provision of service line trench
    line: 10194
    column: 3
  mobilization:
    name: Mobilization Charge
    price: 203.00 $
    per: for each extra visit
    note: Charged when the crew finds that a site confirmed as ready is not.
    section: Other work on service lines
    topics: [new-connections]
    line: 10204
  pavement-breaks:
    name: Pavement and Concrete Breaks
    missing: by-contract
    note: The applicant looks after any settling and the permanent repair.
    section: Other work on service lines
    topics: [new-connections]
    line: 10206
  crossings:
    name: Crossings
    missing: by-contract
    note: Such as a highway, railway, road, pipeline or canal.
    section: Other work on service lines
    topics: [new-connections]
    line: 10208
  compaction:
    name: Compaction
    missing: by-contract
    section: Other work on service lines
    topics: [new-connections]
    line: 10210
  shallow-utility-crossings:
    name: Shallow Utility Crossings
    missing: by-contract
    section: Other work on service lines
    topics: [new-connections]
    line: 10212
  waste-removal:
    name: Waste Removal
    missing: by-contract
    section: Other work on service lines
    topics: [new-connections]
    line: 10214
  rural-investment:
    name: Company Rural Investment
    missing: not-in-filing
    note: ATCO Gas invests three times the net revenue. The schedule gives no dollar amount.
    section: Other work on service lines
    topics: [new-connections]
    line: 10216
  reinstatement-residential:
    name: Reinstatement, residential, 8 a.m. on the next business day or later
    price: 117.00 $
    section: Reinstatement, or removal of an automatic meter reading device
    topics: [reconnection]
    row: Residential
    line: 10220
  reinstatement-residential-rush:
    name: Reinstatement, residential, before 8 a.m. on the next business day
    price: 275.00 $
    section: Reinstatement, or removal of an automatic meter reading device
    topics: [reconnection]
    row: Residential
    line: 10222
  reinstatement-other:
    name: Reinstatement, non-residential, 8 a.m. on the next business day or later
    price: 117.00 $
    per: minimum, at a contract price
    section: Reinstatement, or removal of an automatic meter reading device
    topics: [reconnection]
    row: Non-Residential
    line: 10224
  reinstatement-other-rush:
    name: Reinstatement, non-residential, before 8 a.m. on the next business day
    price: 275.00 $
    per: minimum, at a contract price
    section: Reinstatement, or removal of an automatic meter reading device
    topics: [reconnection]
    row: Non-Residential
    line: 10226
  meter-move-outside:
    name: Moving a single-family home's meter outside
    no_charge: true
    note: Only where ATCO Gas considers the move necessary. The customer may have to pay for permits and cleanup.
    section: Meters
    row: Single Family Dwelling
    line: 10230
  meter-move-other: {name: Other meter relocations, missing: by-contract, section: Meters, row: Other, line: 10232}
  special-meter-read: {name: Special Meter Read Fee, price: 107.00 $, section: Meters, line: 10240}
  meter-dispute-residential:
    name: Meter Dispute Fee, residential
    price: 112.00 $
    topics: [meter-tests]
    note: The customer usage information fee may apply as well.
    refs: [terms/connections#s-9.3]
    section: Meters
    row: Residential
    line: 10244
  meter-dispute-other:
    name: Meter Dispute Fee, non-residential
    price: 112.00 $
    per: minimum, at a contract price
    topics: [meter-tests]
    note: The customer usage information fee may apply as well.
    refs: [terms/connections#s-9.3]
    section: Meters
    row: Non-Residential
    line: 10246
  alterations:
    name: Alterations, Relocations and Replacement
    missing: by-contract
    section: Other services
    line: 10234
  service-call:
    name: Service Call for Problems Caused by Customers
    missing: by-contract
    note: The price includes an estimate for the gas lost.
    section: Other services
    line: 10236
  temporary-service: {name: Temporary Service, missing: by-contract, section: Other services, line: 10238}
  usage-information: {name: Customer Usage Information, missing: by-contract, section: Other services, line: 10252}
  customer-information:
    name: Provision of Customer Information to the Company
    missing: by-contract
    section: Other services
    line: 10254
  billing-error:
    name: Billing Error
    missing: by-contract
    topics: [billing-errors]
    section: Other services
    line: 10256
  dishonoured-cheque:
    name: Dishonoured Cheques
    price: 31.00 $
    section: Payments
    topics: [late-payment]
    refs: [terms/connections#s-10.5]
    line: 10250
  north-late-payment:
    name: Late Payment Charge (North)
    price: 1 %
    per: of the amount overdue
    note: >-
      A bill is due within 15 business days of its date. If it is still unpaid at the next billing, the same
      percentage is charged on the balance, earlier penalties included.
    section: Payments
    topics: [late-payment]
    refs: [terms/connections#s-10.4]
    row: penalty
    line: 8279
  south-late-payment:
    name: Late Payment Charge (South)
    price: 1 %
    per: of the amount overdue
    note: >-
      A bill is due within 15 business days of its date. If it is still unpaid at the next billing, the same
      percentage is charged on the balance, earlier penalties included.
    section: Payments
    topics: [late-payment]
    refs: [terms/connections#s-10.4]
    row: penalty
    line: 8628
refs: [terms/access#sch-c, terms/connections#sch-c]
notes:
  - GST is added to every Schedule C charge except the one for a dishonoured cheque.
  - The service line prices do not apply to services that qualify for a grant under the Rural Gas Act.
  - >-
    ATCO Gas's representative decides on site between summer and winter prices. Winter usually means at least 150 mm
    of frost or 300 mm of snow. Winter prices also apply throughout the winter construction season that ATCO Gas sets.
  - >-
    A service line is measured to the meter from the property line, or from the edge of the easement if the main runs
    through the property.
  - >-
    The schedule is printed twice, in the access terms and in the connection terms, with the same figures. The first
    copy is addressed to retailers and the default supplier, and the second to customers too. ATCO Gas may collect
    each fee only once.
  - The 2011 schedule calls the meter dispute fee a meter handling fee.
  - >-
    The late payment charge comes from the General Conditions of the rate schedules, dated March 1, 2013, and not from
    Schedule C. The 2011 filing does not include those conditions.
slips:
  - >-
    The copy in the access terms has two items numbered 6 and no item 5. The copy in the connection terms numbers
    Alterations, Relocations and Replacement as 5.
other_figures:
  - {lines: "8279, 8628", figures: [1, 1], reason: repeat, note: The same penalty applies to a balance carried forward.}
  - lines: 11067-11072
    figures: [875, "1,129", 48, 65, "1,159", "1,515", 67, 91, 41, 203]
    reason: repeat
    note: Printed again in the connection terms.
  - lines: 11076-11081
    figures: [631, 824, 32, 45, "1,159", "1,515", 67, 91, 41, 203]
    reason: repeat
    note: Printed again in the connection terms.
  - lines: 11098-11121
    figures: [203.00, 117.00, 275.00, 117.00, 275.00, 107.00, 112.00, 112.00, 31.00]
    reason: repeat
    note: Printed again in the connection terms.
