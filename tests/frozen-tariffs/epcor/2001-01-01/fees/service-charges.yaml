name: Miscellaneous Services
source: {part: "DT Schedule 1, Schedules A to F and Table 2", lines: 612-934}
summary: One-time fees for meter reads, emergency connections, tests and reports.
items:
  off-cycle-read:
    name: Off-cycle meter read (MMS-A1)
    section: Metering services
    price: 6.50 $
    per: per site
    row: MMS-A1
    line: 873
    note: It needs 48 hours' notice.
  emergency-read:
    name: Emergency off-cycle meter read (MMS-A2)
    section: Metering services
    price: 9.00 $
    per: per site
    row: MMS-A2
    line: 874
    note: For a read wanted in less than two business days.
  metering-report:
    name: Standard metering report (MMS-B1)
    section: Metering services
    price: 25.00 $
    per: per site
    row: MMS-B1
    line: 875
    note: Twelve months of a site's use, on ten working days' notice.
  custom-metering-report: {name: Ad hoc metering report, section: Metering services, missing: by-contract}
  emergency-enrollment:
    name: Emergency enrollment (MSS-A1)
    section: Settlement services
    price: 9.00 $
    per: per site
    row: MSS-A1
    line: 876
    note: The site is enrolled within 24 hours.
  enrollment-inquiry:
    name: Enrollment inquiry (MSS-B1)
    section: Settlement services
    price: 10.00 $
    per: per inquiry, plus the hourly fee
    row: MSS-B1
    line: 877
  enrollment-inquiry-hourly:
    name: Enrollment inquiry, hourly fee (MSS-B1)
    section: Settlement services
    price: 100.00 $
    per: per hour
    row: MSS-B1
    line: 877
  site-results:
    name: Site-specific settlement results (MSS-C1)
    section: Settlement services
    price: 0.01 $
    per: per site per month
    row: MSS-C1
    line: 878
  diagnostic-report:
    name: Extra settlement diagnostic report (MSS-D1)
    section: Settlement services
    price: 100.00 $
    per: per report
    row: MSS-D1
    line: 879
    note: For a report that the Settlement System Code does not require.
  results-inquiry:
    name: Settlement results inquiry (MSS-E1)
    section: Settlement services
    price: 20.00 $
    per: per inquiry, plus the hourly fee
    row: MSS-E1
    line: 880
  results-inquiry-hourly:
    name: Settlement results inquiry, hourly fee (MSS-E1)
    section: Settlement services
    price: 100.00 $
    per: per hour
    row: MSS-E1
    line: 880
  consumption-estimate:
    name: Retailer's own estimate of a site's use (MSS-F1)
    section: Settlement services
    price: 50.00 $
    per: per adjustment
    row: MSS-F1
    line: 881
  settlement-snapshot:
    name: Snapshot of settlement inputs (MSS-G1)
    section: Settlement services
    price: 0.01 $
    per: per site per day
    row: MSS-G1
    line: 882
    note: It reaches back 12 months at most.
  settlement-rerun:
    name: Settlement re-run (MSS-H1)
    section: Settlement services
    price: 1000.00 $
    per: per run, plus the hourly fee
    row: MSS-H1
    line: 883
  settlement-rerun-hourly:
    name: Settlement re-run, hourly fee (MSS-H1)
    section: Settlement services
    price: 200.00 $
    per: per hour
    row: MSS-H1
    line: 883
  information-breach:
    name: Customer information breach (MSS-I1)
    section: Settlement services
    price: 50.00 $
    per: per site
    row: MSS-I1
    line: 884
    note: Charged to a retailer that does not report a change in a customer's details within two business days.
  tariff-inquiry:
    name: Ad hoc tariff request (MDTS-A1)
    section: Tariff services
    price: 20.00 $
    per: per inquiry, plus the hourly fee
    row: MDTS-A1
    line: 885
  tariff-inquiry-hourly:
    name: Ad hoc tariff request, hourly fee (MDTS-A1)
    section: Tariff services
    price: 100.00 $
    per: per hour
    row: MDTS-A1
    line: 885
  tariff-rerun:
    name: Re-creation of a tariff run (MDTS-B1)
    section: Tariff services
    price: 1000.00 $
    per: per run, plus the hourly fee
    row: MDTS-B1
    line: 886
  tariff-rerun-hourly:
    name: Re-creation of a tariff run, hourly fee (MDTS-B1)
    section: Tariff services
    price: 200.00 $
    per: per hour
    row: MDTS-B1
    line: 886
  rate-class-report:
    name: Report of charges by rate class (MDTS-C1)
    section: Tariff services
    price: 20.00 $
    per: per report
    row: MDTS-C1
    line: 887
  connection:
    name: Standard connection fee
    section: Emergency connections
    price: 22.00 $
    row: connection fee
    line: 897
    topics: [new-connections]
    note: The table prints it only as an addition to the emergency fees.
  emergency-meter-single-phase:
    name: Emergency meter installation, single-phase (MDOS-1A)
    section: Emergency connections
    price: 24.00 $
    per: plus the $22.00 standard connection fee
    row: MDOS-1A
    line: 888
    topics: [new-connections]
  emergency-meter-underground:
    name: Emergency meter installation, underground (MDOS-1B)
    section: Emergency connections
    price: 24.00 $
    per: plus the $22.00 standard connection fee
    row: MDOS-1B
    line: 898
    topics: [new-connections]
  emergency-meter-overhead:
    name: Emergency meter installation, overhead (MDOS-1C)
    section: Emergency connections
    price: 24.00 $
    per: plus the $22.00 standard connection fee
    row: MDOS-1C
    line: 899
    topics: [new-connections]
  emergency-meter-open-wire:
    name: Emergency meter installation, open wire (MDOS-1D)
    section: Emergency connections
    price: 24.00 $
    per: plus the $22.00 standard connection fee
    row: MDOS-1D
    line: 900
    topics: [new-connections]
  emergency-meter-quaroplex:
    name: Emergency meter installation, Quaroplex (MDOS-1E)
    section: Emergency connections
    price: 24.00 $
    per: plus the $22.00 standard connection fee
    row: MDOS-1E
    line: 901
    topics: [new-connections]
  emergency-meter-farm:
    name: Emergency meter installation, farm (MDOS-1F)
    section: Emergency connections
    price: 24.00 $
    per: plus the $22.00 standard connection fee
    row: MDOS-1F
    line: 902
    topics: [new-connections]
  emergency-meter-network:
    name: Emergency meter installation, network customer (MDOS-1G)
    section: Emergency connections
    price: 24.00 $
    per: plus the $22.00 standard connection fee
    row: MDOS-1G
    line: 903
    topics: [new-connections]
  emergency-meter-polyphase:
    name: Emergency meter installation, polyphase energy (MDOS-1H)
    section: Emergency connections
    price: 24.00 $
    per: plus the $22.00 standard connection fee
    row: MDOS-1H
    line: 904
    topics: [new-connections]
  emergency-meter-self-contained:
    name: Emergency meter installation, self-contained polyphase (MDOS-1I)
    section: Emergency connections
    price: 24.00 $
    per: plus the $22.00 standard connection fee
    row: MDOS-1I
    line: 905
    topics: [new-connections]
  emergency-unseal:
    name: Emergency unsealing of a meter (MDOS-1-1)
    section: Emergency connections
    price: 24.00 $
    per: plus the $22.00 standard connection fee
    row: MDOS-1-1
    line: 906
    topics: [reconnection]
  emergency-aerial-service:
    name: Emergency meter and aerial service, up to 200 amps (MDOS-1-2)
    section: Emergency connections
    price: 135.00 $
    per: plus the $22.00 standard connection fee
    row: MDOS-1-2
    line: 907
    topics: [new-connections]
  emergency-underground-service:
    name: Emergency meter and underground service, up to 200 amps (MDOS-1-3)
    section: Emergency connections
    price: 77.00 $
    per: plus the $22.00 standard connection fee
    row: MDOS-1-3
    line: 908
    topics: [new-connections]
  emergency-secondary-service:
    name: Emergency meter and service over 200 amps, secondary demand (MDOS-1-4)
    section: Emergency connections
    price: 24.00 $
    per: plus the cost of installing the service
    row: MDOS-1-4
    line: 909
    topics: [new-connections]
  emergency-primary-service:
    name: Emergency meter and service over 200 amps, primary demand (MDOS-1-5)
    section: Emergency connections
    missing: unreadable
    topics: [new-connections]
    note: The cost of installing the service is extra.
  temporary-service:
    name: Temporary set-up of power service (MDOS-2-1)
    section: Distribution operation services
    price: 180.00 $
    per: plus the cost of construction
    row: MDOS-2-1
    line: 918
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
    missing: unreadable
    note: The scan splits the figure across two cells. The fee is for sites under 150 kVA.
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
  tree-guard:
    name: First tree guard (MDOS-CA1)
    section: Distribution operation services
    missing: unreadable
    note: The scan splits the figure across two cells.
  tree-guard-extra:
    name: Each further tree guard at the same visit (MDOS-CA2)
    section: Distribution operation services
    missing: unreadable
    note: The scan splits the figure across two cells.
  tampering:
    name: Meter tampering (MDOS-EB1)
    section: Distribution operation services
    missing: unreadable
    note: The scan splits the figure across two cells. The cost of a new meter may be added.
  tampering-fine:
    name: Fine for meter tampering
    section: Distribution operation services
    price: 500.00 $
    per: at most
    row: fine
    line: 843
  returned-cheque:
    name: Returned cheque (MFS-E1)
    section: Financial services
    missing: unreadable
    topics: [late-payment]
    note: The scan splits the figure across two cells.
  negotiated-insulation:
    name: High-voltage insulation for hanging signs
    section: Negotiated services
    missing: by-contract
  negotiated-reroute: {name: Re-routing a line for a contractor, section: Negotiated services, missing: by-contract}
  negotiated-switching: {name: Network or primary switching, section: Negotiated services, missing: by-contract}
  negotiated-terminations:
    name: Terminating transformers for a land developer
    section: Negotiated services
    missing: by-contract
  negotiated-escort: {name: Escorting high loads, section: Negotiated services, missing: by-contract}
  negotiated-trouble: {name: Trouble calls, section: Negotiated services, missing: by-contract}
  negotiated-damage: {name: System damage reports, section: Negotiated services, missing: by-contract}
  negotiated-jobbing: {name: Jobbing requests, section: Negotiated services, missing: by-contract}
notes:
  - An emergency connection is one that a retailer wants in less than the usual two business days.
  - >-
    The rates already cover routine work: regular meter reads, site enrollment, standard settlement results and
    invoice details.
  - >-
    They also cover new connections and their construction, advice on high use, power quality checks, resetting a
    breaker, making equipment safe for an electrician, and getting pets down from poles.
  - >-
    Schedule F lists unregulated services with no prices, such as sub-metering, setting poles, hydrovac digging and
    installing fibre-optic cable.
slips:
  - >-
    Schedule A counts a new service connection as covered by the rates, yet Table 2 adds a standard connection fee to
    most emergency connections.
other_figures:
  - lines: 924, 930-934
    reason: ocr-noise
    note: The scan splits these figures across cells.
