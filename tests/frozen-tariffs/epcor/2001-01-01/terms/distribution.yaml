name: Distribution Tariff Terms and Conditions
binds: both
summary: >-
  EPCOR's 2001 rules for Edmonton customers and their retailers: getting connected, who pays for a new service, meters,
  billing, retailers' security, and when power can be cut off.
source: {part: DT Schedule 5, lines: 1920-4006}
notes:
  - >-
    Part 1 (Articles 1 to 3) is general, Part 2 (4 to 13) covers service connections, Part 3 (14 to 21) covers
    retailers, and Part 4 (22.1) covers generating customers.
  - An authorized customer representative is the customer's retailer of record, and the summaries call it the retailer.
  - The regulator under these terms is Edmonton City Council.
slips:
  - >-
    Several clauses cite a schedule by the next letter: C for the prudential requirements (Schedule B), D for
    communication testing (Schedule C) and E for disconnection (Schedule D).
  - The page footers count 54 pages but run to page 63.
not_clauses:
  - {lines: 1922-2191, why: Table of contents}
  - {lines: 2193-2193, why: Title of Part 1}
  - {lines: 2540-2540, why: Title of Part 2}
  - {lines: 3038-3038, why: Title of Part 3}
  - {lines: 3750-3799, why: Numbered names of the data transactions tested under Schedule C}
  - {lines: 3819-3824, why: Numbered test steps within clause 2 of Schedule C}
clauses:
  s-1:
    heading: Application of Distribution Terms and Conditions
    lines: 2195-2195
  s-1.1:
    heading: Distribution Tariff
    lines: 2197-2199
    summary: >-
      EPCOR's service is governed by a City of Edmonton bylaw that holds its prices, these terms and their schedules.
      Anyone may read them at its offices in business hours.
  s-1.2:
    heading: Distribution Service Connections
    lines: 2201-2203
    summary: The part on service connections sets the terms on which any customer can be hooked up to EPCOR's wires.
    refs: [s-4.1]
  s-1.3:
    heading: Distribution Access
    lines: 2205-2207
    summary: The part on distribution access sets the terms on which retailers use EPCOR's wires to serve customers.
    refs: [s-14.1]
  s-1.4:
    heading: Effective Date
    lines: 2209-2211
    summary: The regulator has approved these terms, and they apply from January 1, 2001.
  s-1.5:
    heading: Application of Distribution Terms
    lines: 2213-2220
    summary: >-
      The terms bind every connected customer and every retailer with a service agreement. A customer accepts them by
      using the connection or paying a bill for it.
  s-1.6:
    heading: Terms and Conditions Prevail
    lines: 2226-2230
    summary: >-
      The terms bind all retailers and customers, even a customer whose retailer acts for it. No deal can waive or
      change them until it is filed with the regulator and approved.
  s-1.7:
    heading: Regulator Approval
    lines: 2232-2234
    summary: >-
      EPCOR may change these approved terms by filing a notice with the regulator. Affected retailers get at least 60
      days' warning, unless the regulator directs otherwise.
  s-2:
    heading: Definitions and Interpretation
    lines: 2236-2236
  s-2.1:
    heading: Schedules and Appendices
    lines: 2238-2250
    summary: >-
      The schedules on the retailer agreement, retailer security, communication tests, cut-offs for non-payment and
      connection points count as part of the terms.
    refs: [sch-a, sch-b, sch-c, sch-d, sch-e]
  s-2.2:
    heading: Headings
    lines: 2252-2254
    summary: Headings and section breaks do not change what the terms mean.
  s-2.3:
    heading: Conflicts
    lines: 2256-2258
    summary: >-
      The regulator's orders and these terms override anything contrary in an application or contract for a
      connection.
  s-2.4:
    heading: Definitions
    lines: 2264-2375
    summary: >-
      Defines the words used, such as billing demand, emergency, site and supplier of last resort. Normal maximum
      demand, which decides a site's meter and rate, is its peak over the last 12 months, or a forecast if that is a
      poor guide. The regulator is Edmonton City Council, unless provincial law says otherwise.
    refs: [s-14.4, sch-a, sch-e]
    slips:
      - The definition of a customer cites 1.5 for enrolment, which is dealt with in 15.3.
  s-3:
    heading: General Terms
    lines: 2377-2377
  s-3.1:
    heading: EPCOR Service Commitment
    lines: 2379-2387
    summary: >-
      EPCOR serves only on these terms, whether the party is a retailer or a customer who asks directly, has a
      retailer, or is on the regulated rate or last-resort supply.
  s-3.2:
    heading: Application to All Customers
    lines: 2389-2400
    summary: >-
      The terms bind EPCOR, every connected customer and anyone acting for a customer. A customer accepts them by
      applying, signing a service agreement, using the connection or paying a bill, and no deal can vary them without
      the regulator's prior approval.
  s-3.3:
    heading: Fees and Other Charges
    lines: 2402-2404
    summary: >-
      Standard services come under the approved price list. Extra services carry a separate fee set by contract.
    refs: [fees/service-charges]
  s-3.4:
    heading: Distribution Access Information
    lines: 2406-2418
    summary: >-
      On request EPCOR gives customers material on competition and choice, these terms, and where to find the list of
      licensed retailers. It does not vouch for that list.
  s-3.5:
    heading: Responsibility for Distribution Access Service
    lines: 2420-2422
    binds: customers
    summary: >-
      The customer must arrange for a retailer to enrol the site. Without that, EPCOR will not turn the power on or
      keep it on.
  s-3.6:
    heading: Ownership of Facilities
    lines: 2424-2426
    binds: customers
    summary: >-
      EPCOR installs and owns the equipment up to the connection point. Paying for it does not make it the customer's,
      unless they agree so in writing.
    refs: [sch-e]
  s-3.7:
    heading: Customer Connection Guide
    lines: 2428-2430
    summary: >-
      EPCOR keeps a guide to its usual connection practices, updates it and files it with the regulator. It follows
      the guide but may depart from it in unusual cases.
  s-3.8:
    heading: Service Connection Information
    lines: 2432-2438
    binds: customers
    summary: A customer who asks is told how connections are made and given the connection guide.
  s-3.9:
    heading: Service Connection Approvals
    lines: 2440-2442
    binds: customers
    topics: [new-connections]
    summary: >-
      The applicant must meet the connection requirements and send EPCOR the details. Until it is satisfied, EPCOR
      need not start or continue the work or the service.
  s-3.10:
    heading: Service Calls
    lines: 2444-2446
    binds: customers
    summary: >-
      If a customer calls EPCOR out and the trouble is in the customer's own equipment, EPCOR may charge the actual
      cost of the visit.
  s-3.11:
    heading: Payment for Services
    lines: 2448-2450
    binds: customers
    topics: [late-payment]
    summary: >-
      A customer billed by EPCOR must pay on receipt, and is overdue after the date on the bill even if it never
      arrived. The late payment charge is 2% a month of the bill's current charges.
  s-3.11.1:
    heading: Retailers' Customers
    lines: 2452-2454
    binds: retailers
    summary: A retailer must enrol each of its customers to become that customer's authorized representative.
  s-3.11.2:
    heading: Payment for Distribution Services to Retailer Customers
    lines: 2456-2458
    binds: retailers
    summary: The retailer pays EPCOR for all distribution service that its customers get.
  s-3.12:
    heading: Returned Cheque Fee
    lines: 2460-2466
    topics: [late-payment]
    summary: EPCOR may charge a customer or retailer a fee for a bounced cheque, which does not count as payment.
    refs: [fees/service-charges]
  s-3.13:
    heading: Continuity of Distribution Access Service
    lines: 2468-2472
    topics: [liability]
    summary: >-
      EPCOR tries to keep the power steady, but is not liable for outages or defects caused by things beyond its
      control or by its people's ordinary negligence. Cutting voltage or load to protect the system counts as beyond
      its control.
  s-3.14:
    heading: EPCOR Distribution Liability
    lines: 2474-2488
    topics: [liability]
    summary: >-
      EPCOR pays only for direct physical loss, injury or damage caused by its wilful misconduct or gross negligence,
      never for lost profit, production or use. A claim must be filed with EPCOR within 180 days of the incident, or
      it is treated as settled.
  s-3.15:
    heading: Responsibility for Customer Facilities
    lines: 2490-2492
    binds: customers
    topics: [liability]
    summary: >-
      Customers install and look after their own equipment on their side of the service point. They answer for damage
      to EPCOR's equipment on the premises if they or their visitors cause it negligently or wilfully.
  s-3.16:
    heading: Indemnity by Customer
    lines: 2494-2496
    binds: customers
    topics: [liability]
    summary: >-
      A customer must cover EPCOR's losses, legal fees and claims that arise from the customer breaking these terms or
      damaging EPCOR's or another customer's equipment, or from harm that the customer's own retailer did to the
      customer.
  s-3.17:
    heading: EPCOR Distribution Not Responsible for Retailer
    lines: 2498-2500
    topics: [liability]
    summary: >-
      The retailer arranges delivery for the customer but is independent and cannot act for EPCOR. EPCOR is not
      responsible for a retailer's breaches, equipment, broken promises or sales claims.
  s-3.18:
    heading: Indemnity by Retailer
    lines: 2502-2510
    binds: retailers
    topics: [liability]
    summary: >-
      A retailer must cover EPCOR's losses, legal fees and claims that arise from its breaking these terms or the law,
      from its equipment or conduct, from failing its customers, or from how it sells and serves.
  s-3.19:
    heading: Limitation on Liability of Retailer for Customer Obligations
    lines: 2512-2514
    binds: retailers
    topics: [liability]
    summary: >-
      The retailer of record must pay the scheduled charges for its customer's service, and no more. It does not
      answer for the customer's equipment or other breaches.
    refs: [s-5.1]
  s-3.20:
    heading: Business Transaction Procedures
    lines: 2520-2522
    binds: retailers
    summary: >-
      Retailers must reasonably follow EPCOR's guide to business transactions. EPCOR files updates with the regulator,
      copies them to retailers, and may depart from the guide where reasonable.
  s-3.21:
    heading: Compliance with Applicable Legal Authorities
    lines: 2524-2526
    summary: >-
      Everyone must obey the law and the orders of the system controller and governments. EPCOR will not break them to
      give service, and need serve only while the required approvals are in force.
  s-3.22:
    heading: Non-Waiver
    lines: 2528-2530
    summary: Letting a breach pass gives up no right. A waiver counts only if written and signed.
  s-3.23:
    heading: Law
    lines: 2532-2534
    topics: [disputes]
    summary: Alberta law and the federal law that applies there govern, and lawsuits go to Alberta's courts.
  s-4:
    heading: Customer Obligations
    lines: 2542-2542
  s-4.1:
    heading: Terms of Service Connections
    lines: 2544-2550
    binds: customers
    summary: >-
      This part governs every customer's connection, including when a retailer or another agent deals with EPCOR for
      the customer. EPCOR supplies the wires so that the customer can buy power from a retailer.
  s-5:
    heading: Service Connection Design
    lines: 2552-2552
  s-5.1:
    heading: Service Connection Requirements
    lines: 2554-2568
    binds: customers
    topics: [new-connections]
    summary: >-
      The customer's site must meet these terms, the electrical and safety codes and EPCOR's other requirements, with
      documents to prove it on request. Otherwise EPCOR will not install the connection or keep it running.
  s-5.2:
    heading: Assessment of Service Connection
    lines: 2570-2575
    binds: customers
    topics: [new-connections]
    summary: >-
      A customer or retailer may ask EPCOR to assess a site's electrical needs. It must give the location, connected
      load, preferred supply, intended use and other details that EPCOR reasonably needs.
  s-5.3:
    heading: Determination of Site Electrical Requirements
    lines: 2577-2579
    binds: customers
    summary: >-
      When a site's electrical needs change, the customer or retailer must contact EPCOR in good time and have them
      assessed.
    refs: [s-5.2]
  s-5.4:
    heading: Requirement for Detailed Design of Facilities Owned by EPCOR Distribution
    lines: 2581-2588
    binds: customers
    topics: [new-connections]
    summary: >-
      If EPCOR decides that a detailed design is needed, building waits until it is done. EPCOR estimates the design
      cost, and starts only on a formal go-ahead, a financial commitment or payment.
  s-5.5:
    heading: Forecast Information
    lines: 2590-2598
    binds: customers
    summary: When EPCOR asks for a forecast of a site's load, the customer or retailer must supply it promptly.
  s-6:
    heading: Construction of System Access Facilities
    lines: 2600-2600
  s-6.1:
    heading: Facilities Planning
    lines: 2602-2604
    binds: customers
    summary: >-
      On request EPCOR explains the connections on offer, where the entrance and meter go, and who installs what. It
      may refuse requests that are unreasonable or outside its normal practice.
  s-6.2:
    heading: Assessment Prior to Distribution Access Service
    lines: 2606-2612
    binds: customers
    summary: >-
      On request EPCOR assesses a connection under its guide and may call for a detailed design. It tries to supply
      what is wanted but need not, and some voltages are not offered everywhere.
    refs: [s-5.2, s-5.4]
  s-6.3:
    heading: Refusal of Distribution Access Service
    lines: 2614-2616
    binds: customers
    summary: >-
      EPCOR may refuse service if, in its own judgment, the connection requirements or a call for detailed design have
      not been met.
    refs: [s-5.1, s-5.4]
  s-6.4:
    heading: Construction of Distribution Access Facilities
    lines: 2618-2631
    binds: customers
    topics: [new-connections]
    summary: >-
      EPCOR builds everything up to the connection point and owns it, even if the customer paid, unless an agreement
      says otherwise.
  s-6.5:
    heading: Construction Requirements
    lines: 2633-2638
    binds: customers
    topics: [new-connections]
    summary: >-
      Before building, EPCOR must give a cost estimate and get a written go-ahead from the customer or retailer.
  s-6.6:
    heading: Customer Obligations for Financing Construction
    lines: 2640-2642
    binds: customers
    topics: [new-connections]
    summary: >-
      The customer or retailer must meet EPCOR's application and payment requirements before construction starts.
  s-6.7:
    heading: Rejection of Request for Distribution Access Service
    lines: 2644-2660
    binds: customers
    topics: [new-connections]
    summary: >-
      EPCOR may turn down a connection that is not normally offered in the area, fails its own or government
      requirements, or could harm safety or other customers' service. It may also refuse an applicant who misleads it,
      will not sign an agreement, or has not met the application, payment or design cost requirements.
    refs: [s-5.4, s-6.6]
  s-6.8:
    heading: Costs Incurred for Systems Access Facilities
    lines: 2662-2669
    binds: customers
    topics: [new-connections]
    summary: >-
      A customer whose changed needs force EPCOR to alter its equipment pays all the cost: the original cost of what
      is removed (less contributions and depreciation), removal (less salvage) and the new installation, less any
      EPCOR investment.
    refs: [s-6.9]
  s-6.9:
    heading: Contribution Levels
    lines: 2675-2681
    binds: customers
    topics: [new-connections]
    summary: >-
      For a new or expanded non-residential service, EPCOR invests up to $225 per kVA of contracted minimum demand for
      the first 2,500 kVA and $100 per kVA beyond. The customer or retailer picks that demand, from zero to the
      service's maximum, and pays any cost above the investment, transformer included.
  s-6.10:
    heading: Contracted Minimum Demand
    lines: 2683-2687
    binds: customers
    topics: [new-connections]
    summary: >-
      A contracted minimum demand lasts 10 years. When a site expands, the expansion's contracted demand is added to
      the earlier demand.
  s-6.11:
    heading: Delay in Taking Service
    lines: 2689-2691
    binds: customers
    topics: [new-connections]
    summary: >-
      If a connection is not live within 30 days of its in-service date, or stops being live, EPCOR bills the greater
      of the minimum in the price schedule and the minimum in the retailer's agreement.
  s-6.12:
    heading: Underground Extensions
    lines: 2693-2695
    binds: customers
    summary: Underground connections in subdivisions follow EPCOR's connection guide.
  s-6.13:
    heading: Conversion of Facilities
    lines: 2697-2708
    binds: customers
    topics: [new-connections]
    summary: >-
      A customer or retailer that asks to bury overhead lines pays all the cost: the present value of what is removed,
      removal less salvage, and the new underground work less any EPCOR investment.
    refs: [s-6.9]
  s-6.14:
    heading: Temporary Service Connection
    lines: 2710-2712
    binds: customers
    topics: [new-connections]
    summary: >-
      For a temporary connection, the customer or retailer pays in advance for installation, removal and material that
      cannot be reused. Temporary means up to 12 months, unless EPCOR agrees otherwise in writing.
  s-7:
    heading: Service Connection
    lines: 2714-2714
  s-7.1:
    heading: Service Connection
    lines: 2716-2720
    binds: customers
    summary: >-
      EPCOR tries to supply alternating current at a nominal 60 hertz and at a voltage listed in its guide. Not every
      voltage is offered everywhere.
  s-7.2:
    heading: Conditions for Energizing a Site
    lines: 2722-2734
    binds: customers
    topics: [new-connections]
    summary: >-
      Power is turned on, and stays on, only if a retailer has enrolled the site, the application, payment and
      connection requirements are met, and the site has passed its inspections.
  s-7.3:
    heading: Interruption
    lines: 2736-2738
    binds: customers
    summary: >-
      EPCOR may cut or reduce power for construction, repairs, inspection, safety, emergencies or any other reason,
      when it reasonably finds that necessary or the system controller orders it.
  s-7.4:
    heading: System Controller Requirements
    lines: 2740-2742
    binds: customers
    summary: >-
      Customers must help EPCOR follow the system controller's instructions, which can mean lower voltage, load
      shedding or a full cut.
  s-7.5:
    heading: Compliance With Governmental Directives
    lines: 2744-2746
    binds: customers
    summary: >-
      EPCOR may follow government or civil orders that affect a customer's load, and the customer must cooperate.
  s-7.6:
    heading: No Interference with EPCOR Distribution's Property
    lines: 2748-2750
    binds: customers
    summary: >-
      Only EPCOR's staff and agents may remove, operate or maintain its meters and equipment, which go where it can
      best reach them. The customer must not tamper or let others do so, and answers for all damage or loss.
  s-7.7:
    heading: Protection of EPCOR Distribution's Equipment
    lines: 2756-2758
    binds: customers
    summary: >-
      The customer must provide and keep up, free and to EPCOR's specifications, the space, housing, fences and
      foundations that protect equipment on the premises. If the customer refuses, EPCOR may do it and send the bill.
  s-7.8:
    heading: Unauthorized Use or Unsafe Conditions
    lines: 2760-2762
    binds: customers
    topics: [disconnection]
    summary: >-
      If EPCOR finds tampering or other unauthorized use, it may alter its equipment, cut off the power and charge the
      customer or retailer all the cost of putting things right. Its other legal remedies remain.
  s-8:
    heading: Change in Service Connection
    lines: 2764-2764
  s-8.1:
    heading: Prior Notice by Customer
    lines: 2766-2770
    binds: customers
    summary: >-
      A customer or retailer must give reasonable written notice and get written permission before changing the load
      or other service needs; EPCOR may insist on notice from the customer itself. The customer answers for damage
      done by an unapproved change.
  s-8.2:
    heading: Changes to EPCOR Distribution Facilities
    lines: 2776-2778
    binds: customers
    summary: >-
      If a customer's changed needs make EPCOR alter its equipment, the service agreement is updated for the added
      investment and the customer must sign the paperwork.
    refs: [s-6.9]
  s-8.3:
    heading: Relocation of EPCOR Distribution Facilities
    lines: 2780-2782
    binds: customers
    summary: >-
      A customer who asks to have EPCOR's equipment moved may be charged the reasonable cost, and may have to pay the
      estimate in advance.
  s-9:
    heading: Customer's Facilities
    lines: 2784-2784
  s-9.1:
    heading: Compliance with Requirements and Use of Service Connection
    lines: 2786-2788
    binds: customers
    summary: >-
      The customer's equipment must meet the Canadian Electrical Code and EPCOR's guides, and must not unduly disturb
      other customers or the supply. On request the customer must fix any disturbance at its own cost.
  s-9.2:
    heading: Parallel Operation
    lines: 2790-2792
    binds: customers
    summary: >-
      A customer may link its own power source to EPCOR's system only as the parallel generating and connection guides
      allow.
  s-9.3:
    heading: Power Factor
    lines: 2794-2796
    binds: customers
    summary: >-
      Customers must keep a power factor of at least 90%. EPCOR may make those who fall short install and maintain
      corrective equipment at their own cost.
  s-9.4:
    heading: Extensions
    lines: 2802-2804
    binds: customers
    summary: >-
      A customer must not run connected wiring, or let it be run, past the property that it owns or occupies or past
      any connection point.
  s-9.5:
    heading: Protective Devices
    lines: 2806-2808
    binds: customers
    summary: >-
      It is up to the customer to decide on, supply and install devices that protect its equipment, including against
      loss of a phase.
  s-10:
    heading: Transfer Capacity
    lines: 2810-2810
  s-10.1:
    heading: Available Transfer Capacity
    lines: 2812-2816
    binds: customers
    summary: >-
      A customer or retailer may ask how much transmission and distribution capacity is available at a site for a
      period. The answer does not reserve it.
  s-10.2:
    heading: Request for Reserve
    lines: 2818-2820
    binds: customers
    summary: A customer or retailer may ask in writing to have capacity held for the site's future use.
  s-10.3:
    heading: Charges for Reserve
    lines: 2822-2824
    binds: customers
    summary: >-
      EPCOR may agree to hold the capacity but need not, and may charge a fee. The arrangement must be in writing.
    refs: [s-10.2]
  s-10.4:
    heading: Transmission Contribution
    lines: 2826-2836
    binds: customers
    topics: [new-connections]
    summary: >-
      If a site needs added transmission facilities and the customer bears a capital cost, they must agree on payment
      with EPCOR before work starts.
  s-11:
    heading: Rights of Access
    lines: 2838-2838
  s-11.1:
    heading: Easements
    lines: 2840-2842
    binds: customers
    topics: [access]
    summary: >-
      On request the customer must give EPCOR, free, the easements and rights of way that it reasonably needs over or
      under the property to serve the customer and meet its duties.
  s-11.2:
    heading: Right of Entry
    lines: 2844-2846
    binds: customers
    topics: [access]
    summary: >-
      EPCOR's people may come onto the property at any reasonable time to install, maintain, test, read or remove
      equipment, or for related work. The customer must not get in their way.
  s-11.3:
    heading: Vegetation Management
    lines: 2848-2850
    binds: customers
    topics: [access]
    summary: >-
      The customer must keep trees and plants clear of EPCOR's lines, and on request EPCOR will try to turn the power
      off for the work, free. If the customer does not, EPCOR may do the trimming at the customer's cost, after trying
      to give notice.
  s-11.4:
    heading: Interference with EPCOR Distribution's Facilities
    lines: 2852-2854
    binds: customers
    topics: [access]
    summary: >-
      Customers must not put up, or allow, any structure that could interfere with the safe working of EPCOR's
      equipment or break a law or code.
  s-12:
    heading: Meters
    lines: 2860-2860
  s-12.1:
    heading: Meter Install and Changes
    lines: 2862-2868
    binds: customers
    summary: >-
      EPCOR supplies, installs, changes and seals meters, and chooses an energy, demand or interval meter approved by
      Measurement Canada.
    slips:
      - It names the Electrical Utility Act; the definitions name the Electric Utilities Act.
  s-12.2:
    heading: Interval Meter Threshold
    lines: 2870-2872
    binds: customers
    summary: >-
      A site whose normal maximum demand is over 150 kVA gets an interval meter. EPCOR may change that threshold.
  s-12.3:
    heading: Retailer / Customer Initiated
    lines: 2874-2876
    binds: customers
    summary: >-
      On request EPCOR supplies, installs, tests and maintains a new meter or a communication device. The customer or
      retailer pays the extra cost of supplying and installing it.
  s-12.4:
    heading: Performance
    lines: 2878-2880
    binds: customers
    summary: Where reasonably possible, EPCOR installs the meter or device within 30 days of a written request.
  s-12.5:
    heading: Relocating Facilities - Cost of Service
    lines: 2882-2884
    binds: customers
    summary: >-
      EPCOR may charge the customer or retailer the reasonable cost of moving its equipment at the customer's request,
      and may ask for the estimate up front.
  s-12.6:
    heading: Responsibility of Customer
    lines: 2890-2892
    binds: customers
    summary: >-
      The customer supplies and installs the meter socket and related fittings, as the connection guide requires.
  s-12.7:
    heading: Location
    lines: 2894-2896
    binds: customers
    summary: >-
      EPCOR chooses where the meter goes. If that is on the customer's pole, the customer must supply the pole and
      keep it up to code.
  s-12.8:
    heading: Ownership
    lines: 2898-2900
    binds: customers
    summary: Meters stay EPCOR's even if the customer paid for them, unless they agree otherwise in writing.
  s-12.9:
    heading: Meter Reading
    lines: 2902-2902
  s-12.9.1:
    heading: Reading Schedule
    lines: 2904-2906
    binds: customers
    summary: EPCOR reads each meter on its own schedule. A customer or retailer can get an extra reading for a fee.
    refs: [fees/service-charges]
  s-12.9.2:
    heading: Records
    lines: 2908-2910
    binds: customers
    summary: EPCOR must keep accurate meter readings on file and bill from them.
  s-12.9.3:
    heading: Meter Reading Concerns
    lines: 2912-2914
    binds: customers
    summary: A customer worried about high use should take it up with the retailer.
  s-12.9.4:
    heading: Charges for Meter Check
    lines: 2916-2922
    binds: customers
    topics: [meter-tests]
    summary: >-
      If a customer thinks the meter is wrong, the retailer can have EPCOR test it. If it is within Measurement
      Canada's tolerance, the customer and retailer jointly owe the test fee.
    refs: [fees/service-charges]
  s-12.9.5:
    heading: Adjustments
    lines: 2924-2926
    binds: customers
    topics: [meter-tests, billing-errors]
    summary: >-
      If the meter is wrong and nobody can tell since when, consumption is corrected under the Electricity and Gas
      Inspection Act.
  s-12.10:
    heading: Estimated Consumption
    lines: 2928-2928
  s-12.10.1:
    heading: Un-Metered Estimates
    lines: 2930-2932
    binds: customers
    summary: Where there is no meter, EPCOR estimates use from the best information that it has.
  s-12.10.2:
    heading: Estimation Method
    lines: 2934-2936
    binds: retailers
    summary: For a fee, EPCOR tells a retailer how it estimates the use of that retailer's customers.
    refs: [fees/service-charges]
  s-12.10.3:
    heading: Un-Metered Load Responsibilities
    lines: 2938-2940
    binds: customers
    summary: At metered sites, EPCOR need estimate use only as far as the settlement code requires.
  s-12.10.4:
    heading: Liability
    lines: 2942-2944
    topics: [liability]
    summary: >-
      EPCOR is not responsible for gaps between estimates and actual readings, or for what they cost a retailer.
  s-12.11:
    heading: Adjustments for Faulty Metering
    lines: 2950-2950
  s-12.11.1:
    heading: Reasons for Adjustments
    lines: 2952-2959
    binds: customers
    topics: [billing-errors]
    summary: >-
      EPCOR may correct recorded use if a seal is broken, a meter misreads, or an unmetered service is altered without
      permission. For unmetered, wrongly metered or inaccurate service it goes back at most 6 months, or to the actual
      date of a specific reported cause if that can be fixed.
  s-12.12:
    heading: Peak Metered Demand Waiver
    lines: 2961-2961
  s-12.12.1:
    heading: Distribution Demand
    lines: 2963-2965
    binds: customers
    summary: >-
      EPCOR may forgive a new demand peak caused by its own supply trouble, or by a catastrophic failure that made the
      customer restart everything at once. Normal demand is then billed.
  s-12.12.2:
    heading: Transmission Demand
    lines: 2967-2969
    binds: customers
    summary: >-
      If serving a customer set a new transmission ratchet, EPCOR waives that peak provided that the transmission
      administrator waives it for EPCOR.
  s-13:
    heading: Service Disconnects and Reconnect
    lines: 2975-2977
    summary: This article sets how EPCOR and a retailer handle a physical cut-off that either of them asks for.
  s-13.1:
    heading: Disconnection of Service
    lines: 2979-2979
  s-13.1.1:
    heading: Disconnection at Request of Customer
    lines: 2981-2985
    binds: customers
    topics: [disconnection]
    summary: >-
      A customer may ask EPCOR directly for a short shut-off, such as for safety or tree trimming, of up to 7 days and
      no more than 2 in a row. A longer or permanent shut-off, such as for the winter, must go through the retailer.
  s-13.1.2:
    heading: Disconnection by EPCOR Distribution for Safety Reasons
    lines: 2987-2987
  s-13.1.2.1:
    heading: Disconnection
    lines: 2989-2991
    binds: customers
    topics: [disconnection]
    summary: >-
      EPCOR may cut off power without notice, or refuse to connect, if it finds the customer's equipment unsafe or
      defective, or about to be.
  s-13.1.2.2:
    heading: Reconnect
    lines: 2993-2995
    binds: customers
    topics: [reconnection]
    summary: >-
      After a safety cut-off, power stays off until EPCOR is satisfied with the repair and the customer has supplied
      or paid for equipment to fix the problem and keep it from returning.
  s-13.1.2-2:
    heading: Disconnection Other Than For Safety
    lines: 2997-3011
    printed: 13.1.2
    binds: customers
    topics: [disconnection]
    summary: >-
      On at least 48 hours' notice, EPCOR may cut off power or fit a current limiter if the customer does not pay,
      breaks these terms or a contract, tampers with equipment, changes its service needs without permission, gives
      wrong information or commits fraud.
    slips:
      - The number 13.1.2 is printed twice, here and on the clause about safety.
  s-13.1.3:
    heading: Disconnection at Request of Authorized Customer Representative
    lines: 3012-3015
    topics: [disconnection]
    summary: >-
      EPCOR must cut off a customer when the retailer asks, unless that goes against its approved policies; the
      customer's written consent is needed unless the retailer is the supplier of last resort. The retailer covers
      EPCOR's resulting losses and legal fees, without the usual limit on its liability.
    refs: [s-3.19]
  s-13.1.4:
    heading: Notice to Authorized Customer Representative
    lines: 3021-3025
    topics: [disconnection]
    summary: >-
      Where practical, EPCOR tries to warn the retailer before cutting off a customer. It does not pay for the
      retailer's lost revenue.
  s-13.2:
    heading: Reconnect Service
    lines: 3027-3032
    topics: [reconnection]
    summary: >-
      EPCOR turns the power back on once the conditions for it are met, and a retailer has given enough notice and
      paid the scheduled costs, including for any equipment needed.
    refs: [fees/service-charges]
  s-13.3:
    heading: Removal of Facilities
    lines: 3034-3036
    binds: customers
    topics: [access]
    summary: When a connection ends, EPCOR may come onto the property and take its equipment away.
  s-14:
    heading: Terms for Retailer Distribution Access Service
    lines: 3040-3040
  s-14.1:
    heading: Terms for Retailer Distribution Access Service
    lines: 3042-3048
    binds: retailers
    summary: >-
      This part governs how retailers deal with EPCOR to use its wires and sell power straight to customers. EPCOR's
      role is to provide the wires.
  s-14.2:
    heading: Distribution Access Service
    lines: 3050-3052
    binds: retailers
    summary: EPCOR offers access on these terms, but need not serve a retailer that is in default under this part.
  s-14.3:
    heading: Conditions For Providing Distribution Access Services to Retailers
    lines: 3054-3072
    binds: retailers
    summary: >-
      To get and keep access, a retailer must hold and show an Alberta licence, sign the service agreement, keep up
      its security, pass communication tests and be able to trade in the Power Pool. It must also follow the Fair
      Trading Act and the settlement code, have the systems to exchange data, and meet EPCOR's other reasonable
      requirements.
    refs: [sch-a, sch-b, sch-c]
    slips:
      - >-
        It cites Schedule C for prudential requirements and Schedule D for communication testing. They are Schedules B
        and C.
  s-14.4:
    heading: Providing List of Authorized Persons to EPCOR Distribution
    lines: 3076-3078
    binds: retailers
    summary: >-
      Before service starts, the retailer must list the people who may speak for it and bind it. EPCOR may rely on
      them until told otherwise in writing.
  s-14.5:
    heading: Maintain Distribution Terms
    lines: 3080-3086
    binds: retailers
    summary: >-
      To keep its access, a retailer must meet its obligations on time, keep to the credit and security rules, and
      follow the rules on dealing with customers.
    refs: [s-15]
  s-14.6:
    heading: Responsibility for Electric Purchases
    lines: 3088-3090
    binds: retailers
    summary: The retailer alone buys the power through the Power Pool and arranges its delivery to customers.
  s-14.7:
    heading: Arrangements with Customers
    lines: 3092-3094
    binds: retailers
    summary: >-
      Contracts with customers are the retailer's business alone. EPCOR does not check or enforce them and is not
      liable for them.
  s-15:
    heading: Dealing With Customers
    lines: 3096-3096
  s-15.1:
    heading: Deemed Acceptance by Customers
    lines: 3098-3104
    binds: customers
    summary: Anyone taking service on January 1, 2001 is treated as having accepted these terms.
  s-15.2:
    heading: Customer Acceptance of Distribution Terms
    lines: 3106-3110
    binds: retailers
    summary: >-
      The retailer must tell each customer that these terms bind them, and prove it did if asked. It owes EPCOR for
      the customer's service whether or not the customer accepted them.
  s-15.3:
    heading: Enrollment for Distribution Access Service
    lines: 3112-3116
    summary: >-
      Service starts only after a retailer, arranged by the customer, enrols the site. The retailer must first wait
      out the customer's right to cancel under the Fair Trading Act.
  s-15.4:
    heading: Conditions for Successful Enrollment of a Site
    lines: 3118-3125
    binds: retailers
    summary: >-
      A site is enrolled only if the retailer is qualified and its information is true and complete. EPCOR may check
      the details and the customer's identity but need not.
  s-15.5:
    heading: Retailer Obtaining Customer Authorizations
    lines: 3127-3133
    binds: retailers
    summary: The retailer must get every permission needed from a customer to enrol them.
  s-15.6:
    heading: Enrollment Process
    lines: 3135-3139
    binds: retailers
    summary: >-
      Enrolments are handled in order of arrival, and only the first valid request for a site each day goes through.
      EPCOR aims to say within 2 business days of processing whether it was accepted, with the start date, or
      rejected, with reasons.
  s-15.7:
    heading: Retailer of Record for a Site
    lines: 3141-3143
    binds: retailers
    summary: >-
      The retailer that enrols a site becomes its retailer of record and only representative. The regulated rate
      provider holds that role on January 1, 2001, or a later date set by the province.
  s-15.8:
    heading: Enrollment Creates Financial Obligation
    lines: 3145-3147
    binds: retailers
    summary: From the day an enrolment takes effect, the retailer owes all of the site's charges and fees.
    refs: [s-15.6]
  s-15.9:
    heading: Continuation of Financial Obligation
    lines: 3149-3160
    binds: retailers
    summary: >-
      The retailer keeps paying until another retailer enrols the site, it is de-enrolled, or service ends because
      EPCOR's equipment is no longer needed. A new occupant or a temporary shut-off changes nothing.
    refs: [s-15.2, s-17.2, s-17.7]
  s-15.10:
    heading: Customer Inquiries
    lines: 3162-3167
    binds: customers
    summary: >-
      Customers who ask get material on competition and choice, and directions to the list of licensed retailers,
      which EPCOR does not vouch for.
  s-15.11:
    heading: Information about Emergencies and Outages
    lines: 3169-3171
    binds: retailers
    summary: >-
      Retailers must make reasonable efforts to pass customers' calls about emergencies, outages, safety or the
      environment promptly to EPCOR. EPCOR may test their speed unannounced and tell them what to fix.
  s-15.12:
    heading: Provision of Customer Information to Retailer
    lines: 3173-3186
    binds: retailers
    summary: >-
      With the customer's consent, which the retailer must get first, EPCOR releases up to 12 months of usage history
      within 10 business days of a request. It may charge a fee.
    refs: [fees/service-charges]
  s-15.13:
    heading: Provision of Customer Information to EPCOR Distribution
    lines: 3188-3190
    binds: retailers
    summary: >-
      The retailer must report changes in a customer's details within 2 business days, or pay the information breach
      fee.
    refs: [fees/service-charges]
  s-15.14:
    heading: Retailer Identification
    lines: 3192-3194
    binds: retailers
    summary: >-
      A retailer must keep an identification number under the settlement code and use it in all dealings with EPCOR.
  s-15.15:
    heading: Ownership of Facilities
    lines: 3196-3198
    summary: >-
      EPCOR owns all the equipment needed for delivery, unless an agreement with the retailer or customer says
      otherwise.
  s-16:
    heading: Billing and Payment
    lines: 3200-3200
  s-16.1:
    heading: Financial Data
    lines: 3202-3208
    binds: retailers
    summary: >-
      EPCOR gathers usage on its meter reading schedule. The retailer is charged for an extra reading that it or the
      customer asks for.
    refs: [s-19, fees/service-charges]
  s-16.2:
    heading: Retailer of Record Financial Obligations
    lines: 3214-3216
    binds: retailers
    summary: >-
      A retailer does not owe a customer's debts to EPCOR from before the enrolment, but is liable for all that is
      outstanding while it is the retailer of record.
    refs: [s-15.6]
  s-16.3:
    heading: Distribution Access Services and System Access Services
    lines: 3218-3226
    binds: retailers
    summary: >-
      EPCOR bills the retailer weekly, in arrears, for distribution and transmission service. The bill shows the total
      with any penalties, interest, taxes and franchise fees, and the details that the settlement code and transaction
      guide require.
  s-16.4:
    heading: Miscellaneous Services
    lines: 3228-3241
    binds: retailers
    summary: >-
      EPCOR bills the retailer monthly, in arrears, for miscellaneous services to it or its customers, itemized with
      any penalties, interest and taxes.
  s-16.5:
    heading: Electronic Billing
    lines: 3243-3245
    binds: retailers
    summary: Retailers' bills are sent electronically and count as received on the day of issue.
  s-16.6:
    heading: Payment of Bills
    lines: 3247-3254
    binds: retailers
    topics: [late-payment]
    summary: >-
      A retailer must pay by the 5th business day after receiving a distribution and transmission bill, and by the
      20th for miscellaneous services. A bill is paid when EPCOR has the full amount by cheque or electronic transfer.
  s-16.7:
    heading: Obligation to Pay Bills
    lines: 3256-3262
    binds: retailers
    topics: [late-payment]
    summary: The retailer must pay even if no bill arrived, its customers have not paid, or the bill is in dispute.
  s-16.8:
    heading: Collection of Taxes
    lines: 3268-3270
    binds: retailers
    summary: >-
      EPCOR collects franchise fees and taxes from the retailer. It is up to the retailer to claim and document an
      exemption.
  s-16.9:
    heading: Late or Unpaid Bills
    lines: 3276-3286
    binds: retailers
    topics: [late-payment]
    summary: >-
      A retailer that does not pay gets any notice that the regulation requires, and a late charge of 1% on weekly bills
      or 2% a month on monthly bills, plus a collection fee. EPCOR may also draw on its security (telling it at once),
      suspend its access and hold back money owed to it.
    refs: [s-16.7]
  s-16.10:
    heading: Adjustment of Bills
    lines: 3288-3302
    binds: retailers
    topics: [billing-errors]
    summary: >-
      After its own billing error, EPCOR refunds an overcharge on the retailer's next bill and may collect an
      undercharge, without interest, for up to 6 months before the month of discovery, or 3 months if the error's span
      is unclear. A disputed amount must be paid meanwhile, and EPCOR may charge for handling a dispute where it made
      no error.
    refs: [sch-a-7, fees/service-charges]
  s-16.11:
    heading: Unauthorized Use
    lines: 3304-3306
    binds: retailers
    summary: >-
      Where tampering, theft, fraud or an unauthorized hookup leaves EPCOR underpaid, it bills the retailer for its
      estimate of the use and keeps its other remedies.
  s-16.12:
    heading: Retailer Responsible to Bill Customers
    lines: 3308-3312
    binds: retailers
    summary: >-
      The retailer alone bills its customers and collects from them. EPCOR may still bill a customer directly for what
      the customer owes it.
  s-17:
    heading: Discontinuance of Distribution Access Service
    lines: 3314-3314
  s-17.1:
    heading: Procedures for Distribution Access Service
    lines: 3316-3326
    binds: retailers
    summary: >-
      This article sets how a site is de-enrolled, whether the retailer drops the customer or EPCOR stops serving the
      retailer.
    refs: [s-17.3]
  s-17.2:
    heading: Discontinuance by the Retailer
    lines: 3328-3335
    binds: retailers
    summary: >-
      To drop a site, a retailer files a request with reasons and must tell the customer what it means; EPCOR may reject
      a request that is faulty or against its approved policies, and normally processes a request by the 3rd business
      day. The retailer pays for any extra meter reading, and stays responsible until another retailer takes over or the
      site is dismantled and removed from settlement.
    refs: [sch-d]
  s-17.3:
    heading: Discontinuance by EPCOR Distribution
    lines: 3337-3350
    binds: retailers
    topics: [disconnection]
    summary: >-
      EPCOR may stop serving a retailer and its customers if the province or the Power Pool decertifies it, or it
      fails its obligations or credit requirements. The retailer is told electronically and customers by mail, and
      they may choose another retailer.
    refs: [sch-b]
    slips:
      - It cites Schedule C for credit requirements, which are in Schedule B.
  s-17.4:
    heading: Disconnection at Request of Customer
    lines: 3352-3354
    binds: customers
    topics: [disconnection]
    summary: >-
      Once the power is on, a customer cannot have EPCOR shut it off or limit it unless the retailer asks first.
  s-17.5:
    heading: Disconnection by EPCOR Distribution for Safety Reasons
    lines: 3356-3359
    binds: customers
    topics: [disconnection, reconnection]
    summary: >-
      EPCOR may cut off or refuse power without notice if it finds the customer's equipment unsafe or defective, or
      about to be. Power returns only when EPCOR is satisfied with the repair and the customer has supplied or paid
      for what prevents a repeat.
  s-17.6:
    heading: Disconnection Other Than For Safety
    lines: 3361-3375
    binds: customers
    topics: [disconnection]
    summary: >-
      EPCOR may at any time cut off power or fit a current limiter if the customer does not pay, breaks these terms or
      a contract, tampers with equipment, changes its service needs without permission, gives wrong information or
      commits fraud.
    slips:
      - This clause names no notice period, while the second 13.1.2 requires 48 hours on the same grounds.
  s-17.7:
    heading: Disconnection at Request of Retailer
    lines: 3377-3381
    binds: retailers
    topics: [disconnection]
    summary: >-
      EPCOR must cut off a customer when the retailer asks, unless that goes against its approved disconnection
      policies. The retailer covers EPCOR's resulting losses and legal fees, without the usual limit on its liability.
    refs: [sch-d, s-3.19]
    slips:
      - Item (b) cites Schedule E, which lists connection points. The disconnection terms are in Schedule D.
  s-17.8:
    heading: Notice to Retailer
    lines: 3383-3391
    binds: retailers
    topics: [disconnection]
    summary: >-
      Where practical, EPCOR tries to warn the retailer before cutting off a customer under this article. It does not
      pay for the retailer's lost revenue.
  s-17.9:
    heading: Reconnect Service
    lines: 3393-3399
    binds: retailers
    topics: [reconnection]
    summary: >-
      Power is turned back on once the retailer has given enough notice and paid the scheduled costs, and all
      connection requirements and other conditions are met.
    refs: [fees/service-charges]
  s-17.10:
    heading: Removal of Facilities
    lines: 3401-3403
    binds: customers
    topics: [access]
    summary: When a connection ends, EPCOR may come onto the property and take its equipment away.
  s-18:
    heading: Prudential Requirements
    lines: 3405-3405
  s-18.1:
    heading: Setting of Prudential Requirements
    lines: 3407-3409
    binds: retailers
    topics: [deposits]
    summary: >-
      A retailer must meet, and keep meeting, the financial and security tests that EPCOR sets to be sure that it can
      pay its bills.
    refs: [sch-b]
    slips:
      - It cites Schedule C for the prudential requirements, which are in Schedule B.
  s-18.2:
    heading: Review and Reassessment
    lines: 3411-3413
    binds: retailers
    topics: [deposits]
    summary: >-
      EPCOR may review a retailer's security or credit rating from time to time and demand new or added security.
  s-18.3:
    heading: Costs
    lines: 3419-3421
    binds: retailers
    topics: [deposits]
    summary: The retailer bears all the cost of providing its security.
  s-19:
    heading: Metering
    lines: 3423-3423
  s-19.1:
    heading: Provision of Meters
    lines: 3425-3427
    binds: retailers
    summary: The rules on meters bind retailers as well as their customers.
    refs: [s-12]
  s-20:
    heading: Load Settlement
    lines: 3429-3429
  s-20.1:
    heading: Provision of Settlement Services
    lines: 3431-3433
    binds: retailers
    summary: >-
      EPCOR does load settlement, and supplies its results, as the settlement code and its transaction guide require.
  s-20.2:
    heading: No Liability for Errors
    lines: 3435-3437
    binds: retailers
    topics: [liability]
    summary: EPCOR does not answer for estimating errors or what they cost a retailer.
  s-20.3:
    heading: Request for Information
    lines: 3439-3446
    binds: retailers
    summary: >-
      A retailer may ask in writing, giving its purpose, for extra profile and settlement data about its own
      customers. EPCOR quotes the work, timing and price in writing, and starts once the retailer agrees to pay.
  s-21:
    heading: Default
    lines: 3452-3452
  s-21.1:
    heading: Events of Default
    lines: 3454-3461
    binds: retailers
    summary: >-
      EPCOR or a retailer is in default if it enters bankruptcy or insolvency proceedings, makes an assignment for
      creditors or accepts a receiver. So is a party that misses a payment or obligation and does not fix it within 10
      business days of receiving EPCOR's written notice.
    refs: [s-14]
  s-21.2:
    heading: Rights Upon Default
    lines: 3463-3465
    binds: retailers
    summary: >-
      On a default EPCOR may use any legal remedy and end the agreement, owing nothing beyond earlier obligations. It
      must give the retailer written notice that it means to end service.
  s-21.3:
    heading: Customers Moved to Supplier of Last Resort
    lines: 3467-3469
    binds: retailers
    summary: >-
      When EPCOR ends a retailer's service, it gives reasonable notice and moves that retailer's customers to the
      supplier of last resort.
    refs: [s-21.1]
  s-22:
    heading: Generating Customers
    lines: 3471-3471
    printed: none
    slips:
      - Part 4 has no article heading. Its only clause is numbered 22.1.
  s-22.1:
    heading: Availability of Distribution System
    lines: 3473-3482
    binds: customers
    summary: >-
      EPCOR makes all reasonable efforts to let customers connect their generators to the grid. The customer must sign
      an agreement that satisfies EPCOR and first meet all government requirements.
  sch-a:
    heading: Distribution Service Agreement
    lines: 3488-3498
    binds: retailers
    summary: >-
      The standard contract that a retailer signs to get distribution service from EPCOR, on the terms that Edmonton
      City Council approves.
  sch-a-1:
    heading: Definitions and Interpretations
    lines: 3500-3508
    printed: 1.0
    binds: retailers
    summary: >-
      Defines the agreement and its parties, who include successors. Other words mean what they do in the terms, and
      number and gender are read broadly.
  sch-a-2:
    heading: Distribution Terms
    lines: 3510-3520
    printed: 2.0
    binds: retailers
    summary: The approved terms, as amended, are part of the contract, and both sides must follow them.
  sch-a-3:
    heading: Enforceability
    lines: 3522-3524
    printed: 3.0
    binds: retailers
    summary: >-
      Each side confirms that it is authorized to sign, breaks no law or contract by doing so, and is bound, subject
      to bankruptcy law and equity.
  sch-a-4:
    heading: Term
    lines: 3526-3528
    printed: 4.0
    binds: retailers
    summary: >-
      The contract starts when EPCOR signs, runs 6 months, then continues month to month until either side gives at
      least 30 days' written notice.
    refs: [sch-a-5.1, sch-a-6]
  sch-a-5:
    heading: Retailer Responsibilities
    lines: 3530-3530
    printed: 5.0
  sch-a-5.1:
    heading: Valid Authorization
    lines: 3532-3534
    binds: retailers
    summary: >-
      The retailer confirms that it may sell electricity in Alberta and must report any change at once. If it loses
      good standing, EPCOR may end the contract immediately.
  sch-a-5.2:
    heading: Compliance with Terms and Conditions
    lines: 3536-3538
    binds: retailers
    summary: The retailer must obey all of EPCOR's distribution terms.
  sch-a-5.3:
    heading: Taxes
    lines: 3540-3542
    binds: retailers
    summary: EPCOR does not report or remit taxes on the retailer's power sales.
  sch-a-5.4:
    heading: Notifications
    lines: 3542-3542
    slips:
      - In the copy held, this heading is run into the last line of 5.3.
  sch-a-5.4.1:
    heading: Changes to report at once
    own_heading: true
    lines: 3546-3550
    binds: retailers
    summary: >-
      The retailer must tell EPCOR at once if it stops operating in Alberta, may no longer sell under its licence, or
      may no longer trade in the Power Pool.
  sch-a-6:
    heading: Termination
    lines: 3552-3552
    printed: 6.0
  sch-a-6.1:
    heading: Termination
    lines: 3554-3556
    binds: retailers
    summary: >-
      By written notice EPCOR may end or suspend the contract if the retailer stops qualifying, leaves Alberta, loses
      its licence or pool access, or becomes insolvent. It may also do so if a missed payment is not made within 5
      days, or another material breach is not fixed within 30 days, of receiving written notice.
  sch-a-6.2:
    heading: No Waiver
    lines: 3558-3560
    binds: retailers
    summary: EPCOR gives up no right by being slow to enforce it, and excusing a default does not excuse others.
  sch-a-6.3:
    heading: Remedies not Limited
    lines: 3562-3564
    binds: retailers
    summary: EPCOR keeps every other legal remedy besides those listed.
  sch-a-7:
    heading: Dispute Resolution
    lines: 3568-3568
    printed: 7.0
  sch-a-7.1:
    heading: Resolution by EPCOR Distribution and Retailer
    lines: 3570-3572
    binds: retailers
    topics: [disputes]
    summary: >-
      EPCOR and the retailer must first try in good faith to settle a dispute quickly. Failing that, an officer from
      each side meets.
  sch-a-7.2:
    heading: Resolution by Arbitration
    lines: 3574-3576
    binds: retailers
    topics: [disputes]
    summary: >-
      A dispute still open 30 days after either side gives notice goes to arbitration, and both must follow the award
      without delay.
    refs: [sch-a-7.1, sch-a-7.3]
  sch-a-7.3:
    heading: Arbitrators
    lines: 3578-3580
    binds: retailers
    topics: [disputes]
    summary: >-
      Unless they agree on a single arbitrator, each side names an arbitrator and those pick a third. Matters about
      the regulator's orders, or that only it may decide, go to the regulator.
  sch-a-7.4:
    heading: Failure to Concur
    lines: 3582-3584
    topics: [disputes]
    binds: retailers
    summary: >-
      If no single arbitrator is named within 15 days of a notice asking for it, the sides are taken to have
      disagreed.
  sch-a-7.5:
    heading: Refusal to Appoint an Arbitrator
    lines: 3586-3592
    topics: [disputes]
    binds: retailers
    summary: >-
      If a side has not named its arbitrator within 15 days of notice, the side that has may ask a Queen's Bench
      judge, on notice, to do it.
  sch-a-7.6:
    heading: Failure to Appoint a Third Arbitrator
    lines: 3594-3596
    topics: [disputes]
    binds: retailers
    summary: >-
      If the arbitrators have not picked a third within 15 days of the later appointment, either side may ask a
      Queen's Bench judge, on notice, to do it.
  sch-a-7.7:
    heading: Technical Competence
    lines: 3598-3600
    binds: retailers
    summary: >-
      Whoever appoints an arbitrator must think that person qualified, technically or otherwise, to decide the
      dispute.
  sch-a-7.8:
    heading: Application of the Arbitration Act (Alberta)
    lines: 3602-3604
    binds: retailers
    summary: Alberta's Arbitration Act fills in whatever this contract does not change.
  sch-a-7.9:
    heading: Decisions Binding
    lines: 3606-3608
    binds: retailers
    topics: [disputes]
    summary: The ruling of the sole arbitrator, or of a majority of the panel, is final for both sides.
  sch-a-7.10:
    heading: Continuity of Service
    lines: 3610-3612
    binds: retailers
    topics: [disputes]
    summary: >-
      Service and payment carry on during a dispute. Money found owing bears interest at EPCOR's short-term borrowing
      rate, from a date set in the proceeding until paid.
  sch-a-7.11:
    heading: Terms and Conditions Prevail
    lines: 3614-3618
    binds: retailers
    summary: Where this contract and the distribution terms conflict, the terms win.
  sch-a-8:
    heading: Miscellaneous Provisions
    lines: 3620-3620
    printed: 8.0
  sch-a-8.1:
    heading: Notices
    lines: 3622-3638
    binds: retailers
    summary: >-
      Notices must be written and delivered by hand or fax to the stated address; those arriving after hours count
      from the next business day. A change of address applies once the other side receives it.
  sch-a-8.2:
    heading: Governing Law
    lines: 3640-3642
    binds: retailers
    summary: Alberta and federal law govern the contract, and both sides accept Alberta's courts.
    slips:
      - The province is once printed as Albert.
  sch-a-8.3:
    heading: Restriction on Assignment
    lines: 3644-3646
    binds: retailers
    summary: The retailer cannot transfer its rights under the contract.
  sch-a-8.4:
    heading: Amendments in Writing
    lines: 3648-3650
    binds: retailers
    summary: A change needs a signed document from both sides that refers to this contract.
  sch-a-8.5:
    heading: Counterpart Execution
    lines: 3652-3654
    binds: retailers
    summary: The sides may sign separate copies, which together make the contract.
  sch-a-8.6:
    heading: Headings for Reference
    lines: 3658-3660
    binds: retailers
    summary: Headings do not affect what the contract means.
  sch-a-8.7:
    heading: Severability
    lines: 3662-3678
    binds: retailers
    summary: If a court or regulator strikes down a part of the contract, the rest stands.
  sch-b:
    heading: Prudential Requirements
    lines: 3682-3684
    binds: retailers
    topics: [deposits]
    summary: >-
      Sets the minimum financial tests for a retailer signing with EPCOR, which may reassess them from time to time.
  sch-b-1:
    heading: Prudential Instruments
    lines: 3686-3698
    printed: 1.0
    binds: retailers
    topics: [deposits]
    summary: >-
      The retailer or its guarantor must keep a bond rating of at least BBB+. Otherwise the retailer posts an
      irrevocable bank guarantee, irrevocable letter of credit or cash deposit that covers 75 days of estimated
      charges and can be drawn in part.
    refs: [sch-b-3]
  sch-b-2:
    heading: Credit Limit
    lines: 3700-3702
    printed: 2.0
    binds: retailers
    topics: [deposits]
    summary: >-
      A retailer relying on a bond rating must supply its last 3 years of audited statements and other credit
      information. EPCOR then sets its credit limit and tells it.
    refs: [sch-b-1]
  sch-b-3:
    heading: Initial Financial Obligation for Prudential Levels
    lines: 3708-3713
    printed: 3.0
    binds: retailers
    topics: [deposits]
    summary: >-
      Starting obligations are estimated from expected load. A rated retailer must stay within its credit limit; for a
      retailer posting security, EPCOR forecasts 75 days of payments.
    refs: [sch-b-1, sch-b-2]
  sch-b-4:
    heading: Maintaining Prudential Requirements
    lines: 3715-3720
    printed: 4.0
    binds: retailers
    topics: [deposits]
    summary: >-
      If a retailer's estimated charges for at least 60 days pass 80% of its limit, EPCOR may demand prepayment or
      more security, due in 10 business days on pain of suspension. EPCOR may cash a letter of credit not replaced 5
      business days before it expires, and a rating downgrade must be reported within 2 business days. Unpaid bills
      come out of the deposit, which the retailer must top up.
    refs: [sch-b-2, sch-b-3]
  sch-b-5:
    heading: Interest on Security Deposit
    lines: 3722-3728
    printed: 5.0
    binds: retailers
    topics: [deposits]
    summary: A retailer's cash deposit earns the Landlord and Tenant Act rate, at least 2.5% a year, credited yearly.
  sch-b-6:
    heading: Retailer Costs
    lines: 3730-3732
    printed: 6.0
    binds: retailers
    topics: [deposits]
    summary: Whatever it costs to arrange the security falls on the retailer.
  sch-c:
    heading: Communication Test Procedure
    lines: 3738-3801
    binds: retailers
    summary: >-
      A retailer must show that it can send, receive and translate the provincial standard transactions, those with
      standard content, and EPCOR's own. It must set up and try out its own hardware, software and links first.
  sch-c-1:
    heading: Test System Set Up
    lines: 3807-3811
    binds: retailers
    summary: >-
      The retailer installs the latest DropChute file transfer program and registers EPCOR in it. EPCOR's staff then
      help set up the link.
  sch-c-2:
    heading: Testing Procedures
    lines: 3813-3824
    binds: retailers
    summary: >-
      Tests cover file exchange, error handling, recovery and audit logs. They run 10 provincial standard
      transactions, 14 with standard content and 6 of EPCOR's own, each set first clean and then with errors.
    slips:
      - It counts 6 transactions specific to EPCOR, while the schedule's list names 11.
  sch-c-3:
    heading: Testing Schedule
    lines: 3828-3854
    binds: retailers
    summary: >-
      Days 1 and 2 test provincial transactions, days 3 and 4 those with standard content, and days 5 and 6 EPCOR's
      own. Days 7 and 8 cover recovery, network performance, audit trails, security and a final review.
  sch-c-4:
    heading: Testing Scenarios
    lines: 3856-3864
    binds: retailers
    summary: The retailer is given the schedule, procedures, scripts with expected results, timings and formats.
  sch-c-5:
    heading: Testing Data
    lines: 3866-3868
    binds: retailers
    summary: The retailer must run every test with the data supplied to it.
  sch-d:
    heading: Disconnect For Non-Payment Terms
    lines: 3876-3876
  sch-d-1:
    heading: Interpretation
    lines: 3878-3912
    printed: 1.0
    topics: [disconnection]
    summary: >-
      Only the regulated rate biller and the supplier of last resort may use this policy, and only for their
      electricity charges, and water and other services that City Council regulates. A disconnection is a full cut-off
      or a current limit. Under winter rules, which EPCOR starts and ends as it chooses, a home with its own heating
      system is not fully cut off on their instruction.
  sch-d-2:
    heading: Disconnection for Non-Payment
    lines: 3914-3914
    printed: 2.0
  sch-d-2.1:
    heading: Receivables, Billing & Payment Application
    lines: 3916-3924
    topics: [late-payment]
    summary: >-
      A bill may cover several sites by agreement and may carry other charges, but payments go first to the charges
      that can lead to a cut-off, taken as a whole. Customers cannot pick the order, a payment once applied is final,
      and the biller must take reasonable steps to explain this.
  sch-d-2.2:
    heading: Disconnection
    lines: 3928-3935
    topics: [disconnection]
    summary: >-
      Before a cut-off for not paying, the customer must get a clear bill, a notice of non-payment and at least 4
      business days to arrange payment, unless they had a special arrangement. Then comes a warning and at least 2
      more business days before the cut-off can be ordered.
  sch-d-2.2.1:
    heading: Notice
    lines: 3937-3939
    topics: [disconnection]
    summary: >-
      The regulated rate biller or supplier of last resort may order a cut-off only after giving the customer the
      required notices.
  sch-d-2.2.1-2:
    heading: Disconnection
    lines: 3941-3943
    printed: 2.2.1
    topics: [disconnection]
    summary: >-
      EPCOR carries out a biller's order to cut off power, except that under winter rules it will not fully cut off a
      home with its own heating system.
    slips:
      - The number 2.2.1 is printed twice, and there is no 2.2.2.
  sch-d-2.2.3:
    heading: Winter Rules
    lines: 3945-3955
    topics: [disconnection]
    summary: >-
      Under winter rules, a requested current limiter is fitted, and if it cannot be, the power stays on. A full
      cut-off goes ahead only at sites without their own heating system.
  sch-d-2.2.4:
    heading: Liability
    lines: 3957-3959
    binds: retailers
    topics: [liability]
    summary: The biller that orders a cut-off is liable for all resulting damage and for EPCOR's costs.
  sch-d-2.2.5:
    heading: Enrollment
    lines: 3961-3963
    topics: [reconnection]
    summary: A customer who has been cut off may sign up with another retailer, which can have the power restored.
  sch-d-2.2.6:
    heading: Multiple Sites
    lines: 3965-3967
    topics: [disconnection]
    summary: If a bill covers several sites, the biller chooses which to cut off.
  sch-d-2.2.7:
    heading: Disconnection for Non-Payment of Exclude Receivables
    lines: 3969-3971
    topics: [disconnection]
    summary: >-
      Nobody may be cut off for unpaid charges outside those that this policy covers. The biller is liable if it
      happens.
    slips:
      - The heading prints Exclude for Excluded.
  sch-e:
    heading: Electrical Connection Point
    lines: 3973-4002
    binds: customers
    topics: [new-connections]
    summary: >-
      Standard and multi-family underground services connect at the property line, with EPCOR keeping a shared
      transformer; a dedicated pad transformer connects at its secondary terminals, the downtown network at the main
      breaker or panel, and overhead service at the weatherhead. Primary service with the customer's own transformer
      connects at the main breaker or the load side of pole-mounted metering.
