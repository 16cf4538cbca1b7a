name: Supplementary Service Charges
source: {part: "Appendix 2, Part B, Schedule F", lines: 6846-6934}
summary: >-
  Fees that customers pay on top of their rate, for setup, reconnection, meter work, generator applications and late
  payment.
items:
  setup:
    name: Setup fee
    price: 14.00 $
    note: For a new customer at a site, in business hours. Street and private lights are exempt.
    per: per site
    section: Accounts
    row: SETUP FEE
    line: 6859
  re-enrollment:
    name: Retailer re-enrollment fee
    price: 14.00 $
    note: Paid by a retailer that enrolled the wrong site.
    per: per site
    section: Accounts
    row: RE-ENROLLMENT FEE
    line: 6860
  reconnection:
    name: Reconnection in business hours
    price: 122.00 $
    section: Reconnection and disconnection
    topics: [reconnection]
    row: Reconnection
    line: 6862
  reconnection-after-hours:
    name: Reconnection after business hours, on request
    price: 122.00 $
    per: minimum, or the actual cost if higher
    section: Reconnection and disconnection
    topics: [reconnection]
    row: Reconnection
    line: 6867
  disconnection-after-hours:
    name: Disconnection after business hours, on request
    price: 122.00 $
    per: minimum, or the actual cost if higher
    section: Reconnection and disconnection
    topics: [disconnection]
    row: Disconnection
    line: 6868
  failed-disconnection:
    name: Failed attempt to disconnect
    price: 122.00 $
    per: minimum, or the actual cost if higher
    section: Reconnection and disconnection
    topics: [disconnection]
    row: Failed attempts
    line: 6869
  interval-meter-installation:
    name: Interval meter on request, materials and installation
    missing: at-cost
    section: Meters
    note: For a load under 500 kW or a small micro-generator. The customer also pays for the phone line.
  interval-meter:
    name: Interval meter on request, operation and maintenance
    price: 71.00 $/month
    per: per meter
    section: Meters
    row: per meter
    line: 6879
  meter-read-amr:
    name: Extra read of an automated (AMR) meter
    price: 8.00 $
    per: per read, per meter
    section: Meters
    row: meter reads (AMR)
    line: 6885
  meter-read:
    name: Extra read of another meter, in business hours
    price: 122.00 $
    per: per read, per meter
    section: Meters
    row: meter reads (non AMR)
    line: 6886
  meter-read-after-hours:
    name: Extra read of another meter, after business hours
    price: 122.00 $
    per: minimum, or the actual cost if higher
    section: Meters
    row: Meter read
    line: 6888
  dispute-self-contained:
    name: Billing or meter dispute, self-contained metering
    price: 163.00 $
    note: Charged only if ATCO Electric made no error. It can include a meter test.
    per: per evaluation
    section: Meters
    topics: [meter-tests]
    row: Self Contained Metering
    line: 6898
  dispute-instrument:
    name: Billing or meter dispute, instrument transformer metering
    price: 356.00 $
    note: Charged only if ATCO Electric made no error. It can include a meter test.
    per: per evaluation
    section: Meters
    topics: [meter-tests]
    row: Instrument Transformer Metering
    line: 6899
  micro-generator:
    name: Micro-generator
    price: 0.00 $
    section: Generator applications
    row: Micro-Generator
    line: 6912
  inverter:
    name: Certified inverter under 5 kW
    price: 0.00 $
    note: The certification must be CSA or UL.
    section: Generator applications
    row: Certified Invertors
    line: 6914
  synchronous:
    name: Synchronous generator
    price: 2,288.00 $
    per: per interconnection site
    section: Generator applications
    row: Synchronous Generator
    line: 6915
  induction-small:
    name: Induction generator under 250 kW
    price: 763.00 $
    per: per interconnection site
    section: Generator applications
    row: Under 250 kW
    line: 6916
  induction-large:
    name: Induction generator over 250 kW
    price: 1,526.00 $
    per: per interconnection site
    section: Generator applications
    row: Over 250 kW
    line: 6917
  load-following-small:
    name: Load-following generator under 250 kW
    price: 458.00 $
    per: per interconnection site
    section: Generator applications
    row: Under 250 kW
    line: 6918
  load-following-large:
    name: Load-following generator over 250 kW
    price: 915.00 $
    per: per interconnection site
    section: Generator applications
    row: Over 250 kW
    line: 6919
  usage-information:
    name: Usage information beyond the standard request
    price: 111.00 $
    note: Paid by whoever asks for it.
    per: per hour, for at least one hour
    section: Information and payment
    row: per hour
    line: 6905
  late-payment:
    name: Late payment charge
    price: 1.5 %/month
    note: That comes to 19.56% a year.
    section: Information and payment
    topics: [late-payment]
    row: LATE PAYMENT CHARGE
    line: 6921
  returned-payment:
    name: Returned payment fee
    price: 20.00 $
    section: Information and payment
    topics: [late-payment]
    row: RETURNED PAYMENT FEE
    line: 6929
refs: [terms/customer#sch-f, fees/retailer-service-charges]
notes:
  - The customer and retailer terms both list most of these fees. Each can be charged only once.
  - As standard, interval meters are read daily and other meters every one or two months.
  - The price of an extra read in business hours is printed on the heading above that item, and is read with it.
