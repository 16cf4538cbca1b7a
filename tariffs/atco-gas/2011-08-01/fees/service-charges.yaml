code: Schedule C
name: Non-Discretionary Charges
source: {part: "Terms and Conditions for Distribution Access Service, Schedule C", lines: 1185-1298}
effective: 2011-01-01
summary: >-
  Fees for new service lines, reconnection, meter work and other services, on top of the rates. Only service line
  prices differ between North and South.
items:
  north-line-small-summer:
    name: 15.9 or 26 mm line (North, summer)
    price: 720 $
    per: for the first 15 metres
    section: Service lines, North
    topics: [new-connections]
    row: 15.9 mm or 26 mm
    line: 1209
    column: 2
  north-line-small-winter:
    name: 15.9 or 26 mm line (North, winter)
    price: 970 $
    per: for the first 15 metres
    section: Service lines, North
    topics: [new-connections]
    row: 15.9 mm or 26 mm
    line: 1209
    column: 3
  north-line-small-extra-summer:
    name: 15.9 or 26 mm line, extra length (North, summer)
    price: 47 $
    per: per metre over 15
    section: Service lines, North
    topics: [new-connections]
    row: Linear charge
    line: 1210
    column: 2
  north-line-small-extra-winter:
    name: 15.9 or 26 mm line, extra length (North, winter)
    price: 64 $
    per: per metre over 15
    section: Service lines, North
    topics: [new-connections]
    row: Linear charge
    line: 1210
    column: 3
  north-line-medium-summer:
    name: 42.2 or 60.3 mm line (North, summer)
    price: 960 $
    per: for the first 15 metres
    section: Service lines, North
    topics: [new-connections]
    row: 42.2 mm or 60.3 mm
    line: 1211
    column: 2
  north-line-medium-winter:
    name: 42.2 or 60.3 mm line (North, winter)
    price: 1,310 $
    per: for the first 15 metres
    section: Service lines, North
    topics: [new-connections]
    row: 42.2 mm or 60.3 mm
    line: 1211
    column: 3
  north-line-medium-extra-summer:
    name: 42.2 or 60.3 mm line, extra length (North, summer)
    price: 66 $
    per: per metre over 15
    section: Service lines, North
    topics: [new-connections]
    row: Linear charge
    line: 1212
    column: 2
  north-line-medium-extra-winter:
    name: 42.2 or 60.3 mm line, extra length (North, winter)
    price: 89 $
    per: per metre over 15
    section: Service lines, North
    topics: [new-connections]
    row: Linear charge
    line: 1212
    column: 3
  north-line-large:
    name: Line over 60 mm (North)
    missing: by-contract
    section: Service lines, North
    topics: [new-connections]
    row: Greater than 60 mm
    line: 1213
  north-line-trench-credit-summer:
    name: Credit for providing the trench in a four-party installation (North, summer)
    price: -40 $
    section: Service lines, North
    topics: [new-connections]
    row: Credit for provision of service line trench
    line: 1214
    column: 2
  north-line-trench-credit-winter:
    name: Credit for providing the trench in a four-party installation (North, winter)
    price: -200 $
    section: Service lines, North
    topics: [new-connections]
    row: Credit for provision of service line trench
    line: 1214
    column: 3
  south-line-small-summer:
    name: 15.9 or 26 mm line (South, summer)
    price: 520 $
    per: for the first 15 metres
    section: Service lines, South
    topics: [new-connections]
    row: 15.9 mm or 26 mm
    line: 1218
    column: 2
  south-line-small-winter:
    name: 15.9 or 26 mm line (South, winter)
    price: 710 $
    per: for the first 15 metres
    section: Service lines, South
    topics: [new-connections]
    row: 15.9 mm or 26 mm
    line: 1218
    column: 3
  south-line-small-extra-summer:
    name: 15.9 or 26 mm line, extra length (South, summer)
    price: 31 $
    per: per metre over 15
    section: Service lines, South
    topics: [new-connections]
    row: Linear charge
    line: 1219
    column: 2
  south-line-small-extra-winter:
    name: 15.9 or 26 mm line, extra length (South, winter)
    price: 44 $
    per: per metre over 15
    section: Service lines, South
    topics: [new-connections]
    row: Linear charge
    line: 1219
    column: 3
  south-line-medium-summer:
    name: 42.2 or 60.3 mm line (South, summer)
    price: 960 $
    per: for the first 15 metres
    section: Service lines, South
    topics: [new-connections]
    row: 42.2 mm or 60.3 mm
    line: 1220
    column: 2
  south-line-medium-winter:
    name: 42.2 or 60.3 mm line (South, winter)
    price: 1,310 $
    per: for the first 15 metres
    section: Service lines, South
    topics: [new-connections]
    row: 42.2 mm or 60.3 mm
    line: 1220
    column: 3
  south-line-medium-extra-summer:
    name: 42.2 or 60.3 mm line, extra length (South, summer)
    price: 66 $
    per: per metre over 15
    section: Service lines, South
    topics: [new-connections]
    row: Linear charge
    line: 1221
    column: 2
  south-line-medium-extra-winter:
    name: 42.2 or 60.3 mm line, extra length (South, winter)
    price: 89 $
    per: per metre over 15
    section: Service lines, South
    topics: [new-connections]
    row: Linear charge
    line: 1221
    column: 3
  south-line-large:
    name: Line over 60 mm (South)
    missing: by-contract
    section: Service lines, South
    topics: [new-connections]
    row: Greater than 60 mm
    line: 1222
  south-line-trench-credit-summer:
    name: Credit for providing the trench in a four-party installation (South, summer)
    price: -40 $
    section: Service lines, South
    topics: [new-connections]
    row: Credit for provision of service line trench
    line: 1223
    column: 2
  south-line-trench-credit-winter:
    name: Credit for providing the trench in a four-party installation (South, winter)
    price: -200 $
    section: Service lines, South
    topics: [new-connections]
    row: Credit for provision of service line trench
    line: 1223
    column: 3
  mobilization:
    name: Mobilization Charge
    price: 150.00 $
    per: for each extra visit
    note: Charged when the crew finds that a site confirmed as ready is not.
    section: Other work on service lines
    topics: [new-connections]
    line: 1242
  pavement-breaks:
    name: Pavement and Concrete Breaks
    missing: by-contract
    note: The applicant looks after any settling and the permanent repair.
    section: Other work on service lines
    topics: [new-connections]
    line: 1244
  crossings:
    name: Crossings
    missing: by-contract
    note: Such as a highway, railway, road, pipeline or canal.
    section: Other work on service lines
    topics: [new-connections]
    line: 1246
  compaction:
    name: Compaction
    missing: by-contract
    section: Other work on service lines
    topics: [new-connections]
    line: 1248
  shallow-utility-crossings:
    name: Shallow Utility Crossings
    missing: by-contract
    section: Other work on service lines
    topics: [new-connections]
    line: 1250
  waste-removal:
    name: Waste Removal
    missing: by-contract
    section: Other work on service lines
    topics: [new-connections]
    line: 1252
  rural-investment:
    name: Company Rural Investment
    missing: not-in-filing
    note: ATCO Gas invests three times the net revenue. The schedule gives no dollar amount.
    section: Other work on service lines
    topics: [new-connections]
    line: 1254
  reinstatement-residential:
    name: Reinstatement, residential, 8 a.m. on the next business day or later
    price: 90.00 $
    section: Reinstatement
    topics: [reconnection]
    row: Residential
    line: 1258
  reinstatement-residential-rush:
    name: Reinstatement, residential, before 8 a.m. on the next business day
    price: 205.00 $
    section: Reinstatement
    topics: [reconnection]
    row: Residential
    line: 1260
  reinstatement-other:
    name: Reinstatement, non-residential, 8 a.m. on the next business day or later
    price: 90.00 $
    per: minimum, at a contract price
    section: Reinstatement
    topics: [reconnection]
    row: Non-Residential
    line: 1262
  reinstatement-other-rush:
    name: Reinstatement, non-residential, before 8 a.m. on the next business day
    price: 205.00 $
    per: minimum, at a contract price
    section: Reinstatement
    topics: [reconnection]
    row: Non-Residential
    line: 1264
  meter-move-outside:
    name: Moving a single-family home's meter outside
    no_charge: true
    note: Only where ATCO Gas considers the move necessary. The customer may have to pay for permits and cleanup.
    section: Meters
    row: Single Family Dwelling
    line: 1268
  meter-move-other: {name: Other meter relocations, missing: by-contract, section: Meters, row: Other, line: 1270}
  remote-reading-device:
    name: Installation of an automatic or remote meter reading device
    price: 170.00 $
    section: Meters
    row: Installation of automatic meter reading
    line: 1272
  special-meter-read: {name: Special Meter Read Fee, price: 50.00 $, section: Meters, line: 1280}
  meter-dispute-residential:
    name: Meter Handling Fee, residential
    price: 110.00 $
    topics: [meter-tests]
    note: The customer usage information fee may apply as well.
    section: Meters
    row: Residential
    line: 1284
  meter-dispute-other:
    name: Meter Handling Fee, non-residential
    price: 110.00 $
    per: minimum, at a contract price
    topics: [meter-tests]
    note: The customer usage information fee may apply as well.
    section: Meters
    row: Non-Residential
    line: 1286
  alterations:
    name: Alterations, Relocations and Replacement
    missing: by-contract
    section: Other services
    line: 1274
  service-call:
    name: Service Call for Problems Caused by Customers
    missing: by-contract
    note: The price includes an estimate for the gas lost.
    section: Other services
    line: 1276
  temporary-service: {name: Temporary Service, missing: by-contract, section: Other services, line: 1278}
  usage-information: {name: Customer Usage Information, missing: by-contract, section: Other services, line: 1292}
  customer-information:
    name: Provision of Customer Information to the Company
    missing: by-contract
    section: Other services
    line: 1294
  billing-error:
    name: Billing Error
    missing: by-contract
    topics: [billing-errors]
    section: Other services
    line: 1296
  dishonoured-cheque:
    name: Dishonoured Cheques
    price: 30.00 $
    section: Payments
    topics: [late-payment]
    line: 1290
  north-late-payment:
    name: Late Payment Charge (North)
    missing: not-in-filing
    note: The terms charge interest as set in the rate schedule, which this filing does not include.
    section: Payments
    topics: [late-payment]
  south-late-payment:
    name: Late Payment Charge (South)
    missing: not-in-filing
    note: The terms charge interest as set in the rate schedule, which this filing does not include.
    section: Payments
    topics: [late-payment]
tables:
  phase-in-north: {name: "Three-year phase-in of the fixed service line charge, North", file: phase-in-north.csv}
  phase-in-south: {name: "Three-year phase-in of the fixed service line charge, South", file: phase-in-south.csv}
refs: [terms/access#sch-c]
notes:
  - GST is added to every Schedule C charge except the one for a dishonoured cheque.
  - The service line prices do not apply to services that qualify for a grant under the Rural Gas Act.
  - >-
    ATCO Gas's representative decides on site between summer and winter prices. Winter usually means at least 150 mm
    of frost or 300 mm of snow. Winter prices also apply throughout the winter construction season that ATCO Gas sets.
  - >-
    A service line is measured to the meter from the property line, or from the edge of the easement if the main runs
    through the property.
  - The price for the first 15 metres is phased in from 2010 to 2012. The fees above are the 2011 step.
  - The connection terms, which this filing does not include, list the same fees. ATCO Gas may collect each only once.
slips:
  - The two items under heading 4, Meter Relocations, are numbered 3.1 and 3.2.
