name: Miscellaneous Services
source: {part: "Appendix 4, Part A, Table 2", lines: 12013-12033}
summary: One-time fees for meter reads, connections, tests and reports.
change_note: >-
  The many emergency connection fees of 2001 are now one, and most fees for settlement and tariff requests are now
  hourly.
items:
  off-cycle-read:
    name: Off-cycle meter read (MMS-A1)
    section: Metering services
    price: 12.04 $
    per: per site
    row: MMS-A1
    line: 12017
  settlement-request:
    name: Retailer request for settlement service (MSS-B1)
    section: Settlement services
    price: 101.71 $
    per: per hour
    row: MSS-B1
    line: 12018
  diagnostic-report:
    name: Extra settlement diagnostic report (MSS-D1)
    section: Settlement services
    price: 101.71 $
    per: per report
    row: MSS-D1
    line: 12019
    note: For a report that the Settlement System Code does not require.
  tariff-request:
    name: Retailer request for tariff service (MDTS-A1)
    section: Tariff services
    price: 101.71 $
    per: per hour
    row: MDTS-A1
    line: 12020
  emergency-connection:
    name: Emergency meter installation or service connection (MDOS-1)
    section: Distribution operation services
    price: 92.26 $
    row: MDOS-1
    line: 12021
    topics: [new-connections]
  temporary-service:
    name: Temporary set-up of power service (MDOS-2-1)
    section: Distribution operation services
    price: 183.08 $
    per: plus the cost of construction
    row: MDOS-2-1
    line: 12022
    topics: [new-connections]
  de-energize:
    name: De-energize a service (MDOS-3-1)
    section: Distribution operation services
    no_charge: true
    topics: [disconnection]
    note: This covers sealing the meter or disconnecting at the pole.
  current-limiter:
    name: Install or remove a current limiter (MDOS-4-1)
    section: Distribution operation services
    no_charge: true
    topics: [disconnection]
  remove-service:
    name: Remove a meter and service (MDOS-5-1)
    section: Distribution operation services
    no_charge: true
    topics: [disconnection]
  interval-meter:
    name: Upgrade to an interval meter (MDOS-6-1)
    section: Distribution operation services
    price: 3,692.07 $
    row: MDOS-6-1
    line: 12026
  meter-test:
    name: Meter test, if the meter is accurate (MDOS-7-1)
    section: Distribution operation services
    missing: at-cost
    topics: [meter-tests]
  meter-test-faulty:
    name: Meter test, if the meter is faulty (MDOS-7-2)
    section: Distribution operation services
    no_charge: true
    topics: [meter-tests]
  security-light-upgrade:
    name: Upgrade security light equipment (MDOS-8-1)
    section: Distribution operation services
    missing: at-cost
  connection:
    name: Standard connection fee (MDOS-9-1)
    section: Distribution operation services
    price: 48.15 $
    row: MDOS-9-1
    line: 12030
    topics: [new-connections]
  overload-outage:
    name: Response to an overload outage at a URD construction site (MDOS-10-1)
    section: Distribution operation services
    price: 145.45 $
    row: MDOS-10-1
    line: 12031
  tampering:
    name: Meter tampering (MDOS-EB1)
    section: Distribution operation services
    price: 101.71 $
    per: per hour, plus actual costs
    row: MDOS-EB1
    line: 12032
  returned-cheque:
    name: Returned cheque (MFS-E1)
    section: Financial services
    price: 20.34 $
    row: MFS-E1
    line: 12033
    topics: [late-payment]
refs: [terms/access#s-6.5]
notes:
  - The filing prints this table of fees without the schedule that describes the services.
