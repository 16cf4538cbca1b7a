name: Terms and Conditions for Distribution Connection Services
binds: customers
summary: >-
  The rules between EPCOR and its Edmonton customers, including those with generators: getting connected, who pays for a
  new line, meters, access to property, and when power can be cut off.
source: {part: "Appendix 4, Part C", lines: 12886-14330}
follows: [distribution]
notes:
  - The filing calls the utility EDTI, for EPCOR Distribution & Transmission Inc.
  - It replaced a version of January 1, 2012, which the archive does not hold.
not_clauses:
  - {lines: 12896-13004, why: Table of contents}
clauses:
  s-1:
    heading: Introduction to Terms and Conditions
    lines: 13008-13020
    topics: [disputes]
    summary: >-
      These terms are part of EPCOR's approved public tariff and bind every customer, whether it uses or generates
      power. Questions and complaints may go to EPCOR or the Alberta Utilities Commission. No deal can vary the terms
      without the Commission's prior approval, and approved changes are posted online.
  s-2:
    heading: Definitions and Interpretation
    lines: 13022-13022
  s-2.1:
    heading: Definitions
    lines: 13024-13184
    summary: >-
      Defines the words used. Contracted minimum demand is 80% of forecast peak demand, power factor is measured over
      15 minutes, and extension costs cover work at 25 kV and below. Civil work includes trenches, ducts, bases and
      poles for service wire of up to 1000 volts on the customer's land, and the minimum charge is the higher of the
      rate's minimum and the rate applied to contracted minimum demand.
    refs: [s-7.3.1, sch-a]
    slips:
      - A generation customer is defined as a generating unit, in the same words as distributed generation.
      - >-
        The distribution tariff is said to hold these terms and the connection terms, which are the same document. The
        access terms are left out.
      - The distribution contribution is defined by Distribution Capital Costs, a term that is not defined.
  s-2.2:
    heading: Conflicts
    lines: 13186-13190
    summary: A Commission order overrides these terms, and the terms override any agreement with a customer.
  s-2.3:
    heading: Extended Meanings
    lines: 13192-13194
    summary: >-
      Singular includes plural, any gender includes the others, and a person includes a business or association.
  s-2.4:
    heading: Headings
    lines: 13196-13198
    summary: Headings and section breaks do not change what the terms mean.
  s-2.5:
    heading: Schedules
    lines: 13200-13210
    summary: The investment schedule and both forms of service agreement count as part of the terms.
    refs: [sch-a, sch-b, sch-c]
  s-3:
    heading: General Provisions
    lines: 13212-13212
  s-3.1:
    heading: Commission Approval
    lines: 13214-13216
    summary: >-
      EPCOR may amend the terms by filing a notice that says which customers are affected and how they will be told.
      Within 60 days the Commission either acknowledges it, which puts the change into effect, or orders a further
      process.
  s-3.2:
    heading: Customer Guides
    lines: 13218-13222
    summary: >-
      EPCOR keeps guides to connecting customers and generators on its website, and files them with the Commission for
      information. It updates them and tries to follow them, but may depart from them.
  s-3.3:
    heading: Fees and Other Charges
    lines: 13224-13226
    summary: Standard services come under the tariff. Extra services carry a separate fee.
    refs: [fees/service-charges]
  s-3.4:
    heading: Billing Customers
    lines: 13230-13232
    topics: [late-payment]
    summary: >-
      EPCOR may bill a customer directly for contributions, meter tests and other services. A bill not paid within 1
      month of issue draws a late payment charge of 2.0% a month (26.82% a year), and each bounced cheque costs a fee.
    refs: [fees/service-charges]
  s-4:
    heading: Application for Service Connection
    lines: 13234-13234
  s-4.1:
    heading: Information Requirements
    lines: 13236-13240
    topics: [new-connections]
    summary: >-
      An applicant must give the location, connected load, preferred supply, intended use, credit information and
      anything else that EPCOR needs. EPCOR then says what connection it will provide and on what conditions.
  s-4.2:
    heading: Application
    lines: 13242-13250
    topics: [new-connections]
    summary: >-
      EPCOR may check an applicant's identity and details, and ask for a signed application or commitment agreement.
      Businesses must accept these terms in writing before construction, and a retailer or agent may apply only with
      proof of the customer's permission.
  s-4.3:
    heading: Rejection of Application
    lines: 13254-13264
    topics: [new-connections]
    summary: >-
      Among other grounds, EPCOR may turn down an applicant who lacks permits, misleads it, will not sign the required
      papers or does not meet the connection guide. It may also refuse a connection not normally offered in the area,
      or a load that could harm safety or others' service.
    refs: [s-4.5]
  s-4.4:
    heading: Customer Contracts
    lines: 13266-13266
  s-4.4.1:
    heading: Electric Service Agreement
    lines: 13268-13288
    topics: [new-connections]
    summary: >-
      A new or modified site must sign the full service agreement if its transformer is 2,500 kVA or more, or the short
      form if its forecast peak is 150 to 2,499 kVA; EPCOR may ask others to sign, but usually not those under 150 kVA.
      The customer, not an agent, must sign. The agreement starts when service is first available and carries on past
      its initial term until either side ends it.
    refs: [sch-b, sch-c, s-13]
  s-4.4.2:
    heading: Commitment Agreement
    lines: 13290-13292
    topics: [new-connections]
    summary: >-
      EPCOR may make a customer sign a commitment agreement, which lasts until the service agreement is signed or the
      request is cancelled.
  s-4.4.3:
    heading: Transfer of Contractual Obligations
    lines: 13294-13304
    summary: >-
      An affiliate or successor that takes over a facility inherits its service agreements and its billing and demand
      history. The old contracts stand until both sides accept replacements.
  s-4.5:
    heading: Authorizations
    lines: 13306-13308
    topics: [new-connections]
    summary: >-
      The customer must get all permits and inspections. EPCOR need not start or continue the work or the service
      until those, any right-of-way agreements and its own requirements are satisfied; it may check them but need not.
  s-4.6:
    heading: Temporary Service
    lines: 13310-13312
    topics: [new-connections]
    summary: >-
      If a service looks temporary, EPCOR may charge in advance the estimated cost of the equipment, its installation
      and its removal, less salvage.
  s-4.7:
    heading: Information and Requirements for Service
    lines: 13314-13314
  s-4.7.1:
    heading: Service Connection Information
    lines: 13316-13318
    summary: >-
      On request EPCOR explains how connections are made, what is on offer, where the entrance and meter go, and who
      installs what.
  s-4.7.2:
    heading: Customer Usage Information
    lines: 13320-13332
    summary: >-
      A customer's agent or consultant can get up to 12 months of usage history, free, after giving EPCOR the
      customer's written consent.
  s-4.8:
    heading: Connection Fee
    lines: 13334-13336
    topics: [new-connections]
    summary: The customer is charged the standard connection fee when the service is built.
    refs: [fees/service-charges]
  s-4.9:
    heading: Construction Loads in Underground Residential Distribution Areas
    lines: 13338-13352
    summary: >-
      Construction power at a house lot with underground service is limited to 30 amps of continuous load; for more,
      the customer must apply and pay for a temporary connection, less salvage. If a higher load causes an outage, the
      customer pays a response fee and gets only 120 V back until it confirms that it will keep to 30 amps. After 2 or
      more such outages EPCOR may cut the site off.
    refs: [s-12.2, fees/service-charges]
  s-5:
    heading: Service Requirements and Facilities
    lines: 13354-13354
  s-5.1:
    heading: Scheduling for Service Connection
    lines: 13356-13358
    topics: [new-connections]
    summary: >-
      EPCOR books the hookup once the application is accepted and the permits and local building and safety rules are
      satisfied.
    refs: [s-4.5]
  s-5.2:
    heading: Protection of EDTI's Equipment
    lines: 13360-13360
  s-5.2.1:
    heading: Interference with EDTI Facilities
    lines: 13362-13364
    topics: [access]
    summary: >-
      Customers must not put up, or allow, any structure that could interfere with the safe working of EPCOR's
      equipment or break a law or code.
  s-5.2.2:
    heading: Protection of Installed Facilities
    lines: 13366-13368
    summary: >-
      The customer must provide and keep up, free and to EPCOR's specifications, the space, housing, fences and
      foundations that protect equipment on the premises. If the customer refuses, EPCOR may do it and send the bill.
  s-5.2.3:
    heading: Power Factor
    lines: 13370-13372
    summary: >-
      Customers must keep a power factor of at least 90%. If they fall short, EPCOR may make them install corrective
      equipment, or install it at their cost.
  s-5.2.4:
    heading: Compliance with Requirements and Use of Service Connection
    lines: 13374-13384
    summary: >-
      The customer's equipment must meet the Canadian Electrical Code and EPCOR's guidelines, and must not disturb
      others' voltage, frequency or harmonics. On request the customer must fix any disturbance at its own cost.
  s-5.2.5:
    heading: Operation of Generator Facilities
    lines: 13386-13388
    summary: A customer needs EPCOR's written consent to run a generator in parallel with the grid.
    refs: [s-9]
  s-5.3:
    heading: Relocation of Facilities
    lines: 13390-13392
    summary: >-
      The customer pays the whole cost of moving EPCOR's equipment at their request, for their convenience or to cure
      their breach of the law. EPCOR may ask for the estimate up front.
  s-5.4:
    heading: Extensions
    lines: 13394-13396
    summary: A customer must not run connected wiring, or let it be run, past the property that it owns or occupies.
  s-6:
    heading: Rights of Way and Access to Facilities
    lines: 13398-13398
  s-6.1:
    heading: Easements
    lines: 13400-13402
    topics: [access]
    summary: >-
      On request the customer must give EPCOR, free, the easements and rights of way that it reasonably needs over or
      under the property to serve the customer and meet its duties.
  s-6.2:
    heading: Right of Entry
    lines: 13404-13410
    topics: [access]
    summary: >-
      EPCOR's people may come onto the property at any reasonable time to install, maintain, test, read or remove
      equipment, or for related work, and try to give reasonable notice. Each time they are blocked EPCOR may charge a
      no access fee, and its policies apply if they cannot reach the meter.
    refs: [fees/service-charges, terms/policies#sch-e]
  s-6.3:
    heading: Vegetation Management
    lines: 13412-13416
    topics: [access]
    summary: >-
      Where EPCOR owns the lines, the customer must let it trim and remove trees and plants. Where the customer owns
      them, the customer must keep them clear, and on request EPCOR will try to turn the power off for the work, free;
      EPCOR may also do needed work at the customer's cost. Either way it tries to give notice first.
  s-7:
    heading: Distribution and Transmission Extension
    lines: 13418-13418
  s-7.1:
    heading: General Requirements
    lines: 13420-13420
  s-7.1.1:
    heading: EDTI Investment
    lines: 13422-13424
    topics: [new-connections]
    summary: >-
      The investment schedule says what EPCOR puts toward each kind of new service. Forecast peak demand sets both
      that investment and the contracted minimum demand.
    refs: [sch-a, fees/investment]
  s-7.1.2:
    heading: Estimated Cost
    lines: 13426-13428
    topics: [new-connections]
    summary: >-
      EPCOR must give an applicant a proposal with the estimated cost of the connection and the applicant's share.
  s-7.1.3:
    heading: Agreement in Writing
    lines: 13430-13432
    summary: Any deal under which the customer pays or EPCOR invests must be written and signed by both.
  s-7.1.4:
    heading: Application
    lines: 13440-13442
    summary: >-
      The extension rules cover only connections that EPCOR judges permanent. Temporary service has its own rule.
    refs: [s-4.6]
  s-7.1.5:
    heading: Changes
    lines: 13444-13446
    topics: [new-connections]
    summary: >-
      If the route or building method changes for reasons beyond EPCOR's control, the customer pays the estimated
      extra cost. The customer may cancel instead by paying EPCOR's costs so far.
    refs: [s-7.1.2]
  s-7.2:
    heading: Determination of Distribution Extension Costs and Distribution Contributions
    lines: 13448-13448
  s-7.2.1:
    heading: Distribution Extension Costs
    lines: 13450-13467
    topics: [new-connections]
    summary: >-
      The cost of a new line may include equipment for that customer alone, a share of a common extension in
      proportion to forecast peak demand, needed upgrades, and the cost of an upgrade done early at the customer's
      request.
  s-7.2.2:
    heading: Customer Distribution Contribution
    lines: 13469-13473
    topics: [new-connections]
    summary: >-
      The customer pays nothing if the extension costs less than EPCOR's available investment. Otherwise it pays a
      contribution, agreed before work starts. EPCOR never invests more than the extension costs.
    refs: [sch-a, fees/investment]
    slips:
      - It says that the Fee Schedule sets the investment, while 7.1.1 says Schedule A.
  s-7.3:
    heading: Determination of EDTI Transmission Costs and Transmission Contributions
    lines: 13475-13475
  s-7.3.1:
    heading: EDTI Transmission Costs
    lines: 13477-13479
    topics: [new-connections]
    summary: >-
      EPCOR may face transmission costs, such as contributions and application fees, to serve a customer. A customer
      who is the only user of a delivery point pays them all.
  s-7.3.2:
    heading: Customer Transmission Contribution
    lines: 13481-13483
    topics: [new-connections]
    summary: A customer who owes a transmission contribution must agree on payment before work starts.
  s-7.4:
    heading: Changes in Point of Delivery Demand
    lines: 13485-13498
    summary: >-
      EPCOR may pass on the system operator's charges that come directly from a new or larger delivery point contract,
      a change in the customer's needs that leaves costs unrecovered, or the customer ending service.
    refs: [s-13.2]
  s-7.5:
    heading: Refunds of Contributions
    lines: 13500-13502
    topics: [new-connections]
    summary: >-
      EPCOR may refund part of a distribution contribution if an event described below happens in the service
      agreement's initial term.
    refs: [s-7.2]
  s-7.5.1:
    heading: Change in Contracted Minimum Demand
    lines: 13504-13506
    topics: [new-connections]
    summary: A customer who signs a new agreement with a higher contracted minimum demand may get a refund.
    refs: [s-11.1]
  s-7.5.2:
    heading: Cost Sharing
    lines: 13508-13514
    topics: [new-connections]
    summary: >-
      If a newcomer shares an extension during the agreement's initial term, the site's current customer may get a
      refund in proportion to the new load, without interest. A transmission contribution may be refunded if EPCOR
      itself gets a refund tied to that customer.
  s-7.6:
    heading: Delay in Taking Service
    lines: 13516-13522
    topics: [new-connections]
    summary: >-
      If a subdivision or multi-unit building will not take service within 12 months of the in-service date, the
      customer pays for the whole extension. EPCOR refunds its usual investment for each service point turned on
      within 5 years of that date, and keeps the rest.
    refs: [sch-a]
  s-7.7:
    heading: Conversion from Overhead to Underground Service
    lines: 13524-13530
    topics: [new-connections]
    summary: >-
      A customer who asks to bury overhead lines pays all the cost: the present value of future revenue from what is
      removed, removal less salvage, and the new underground work less any EPCOR investment.
    refs: [sch-a]
  s-8:
    heading: Service Connection
    lines: 13532-13532
  s-8.1:
    heading: Customer Responsibility
    lines: 13534-13534
  s-8.1.1:
    heading: Facilities and Service Connection
    lines: 13536-13542
    topics: [liability]
    summary: >-
      Customers are responsible for everything on their side of the service point, including civil work and the safety
      and proper use of their wiring, and must follow EPCOR's connection guide. They answer for damage to EPCOR's
      equipment that they, their people or their visitors cause negligently or wilfully.
  s-8.1.2:
    heading: Protective Devices
    lines: 13550-13552
    summary: It is up to the customer to decide on, supply and install devices that protect its own equipment.
  s-8.1.3:
    heading: Service Calls
    lines: 13554-13556
    summary: >-
      If a customer calls EPCOR out and the trouble is in the customer's own equipment, EPCOR may charge the actual
      cost of the visit.
  s-8.1.4:
    heading: Standards for Connection
    lines: 13558-13560
    summary: >-
      The customer's installation must meet the connection guide and any further EPCOR requirements, which are online
      and available on request.
  s-8.1.5:
    heading: Interference with EDTI's Property
    lines: 13562-13564
    summary: >-
      Only EPCOR's staff and agents may remove, operate or maintain its meters and equipment, which go where it can
      best reach them. The customer must not tamper or let others do so, and answers for damage or loss unless EPCOR
      finds that it was beyond the customer's control.
  s-8.2:
    heading: Unauthorized Use
    lines: 13566-13568
    summary: >-
      Where tampering, theft, fraud or other unauthorized use, even by accident, leaves EPCOR underpaid, it bills the
      customer or retailer for its estimate and keeps its other remedies.
  s-8.3:
    heading: New Multiple Dwellings
    lines: 13576-13580
    summary: >-
      Each unit in a new multi-unit building gets its own service unless EPCOR agrees otherwise. A building on a
      single service pays the non-residential rate.
  s-8.4:
    heading: Mobile Homes
    lines: 13582-13588
    summary: >-
      Mobile homes normally get their own service at the residential rate, and a park's common areas are metered
      separately at the general service rate. If the homes seem temporary, EPCOR may serve only the park as a whole.
  s-8.5:
    heading: Frequency and Voltage Levels
    lines: 13590-13592
    summary: >-
      EPCOR makes every reasonable effort to supply alternating current at 60 hertz, at voltages that meet Canadian
      standards and its guide. Not every voltage is offered everywhere.
  s-8.6:
    heading: Minimum Charges
    lines: 13594-13596
    summary: Customers owe at least the minimum charge worked out under the rate schedules.
  s-9:
    heading: Generation Customers
    lines: 13598-13598
  s-9.1:
    heading: General
    lines: 13600-13610
    topics: [solar]
    summary: >-
      Customers with generators connected to the system must follow this article as well as the rest of the terms,
      whether or not they export. Each must sign an interconnection agreement.
  s-9.2:
    heading: Interconnection
    lines: 13612-13628
    topics: [new-connections]
    summary: >-
      A generator must apply in writing with its site, equipment and export details, follow all laws and standards,
      and not endanger safety, reliability or power quality. Before connecting it must qualify with the Power Pool if
      exporting, meet EPCOR's technical and metering rules, hand over its permits and Commission approval, and sign
      the interconnection agreement, plus an operating agreement for parallel or standby running.
    refs: [s-9.3.5]
  s-9.3:
    heading: Generation Customer Responsibilities
    lines: 13630-13630
  s-9.3.1:
    heading: Responsibility for Facilities and use of Service
    lines: 13632-13640
    topics: [liability, solar]
    summary: >-
      A generating customer is responsible for the design, upkeep, safety and proper use of its own equipment and must
      follow EPCOR's technical guideline. It answers for damage to EPCOR's equipment that it, its people or its
      visitors cause negligently or wilfully.
  s-9.3.2:
    heading: Protective Devices
    lines: 13642-13650
    summary: >-
      A generating customer chooses and installs its own protection, gives EPCOR the settings and needs written
      approval to change them; EPCOR may order changes if others are affected. The generator must separate reliably
      from the grid during islanding, and the customer pays for damage if it does not.
  s-9.3.3:
    heading: Disconnection for Safety Reasons
    lines: 13652-13661
    topics: [disconnection, reconnection, solar]
    summary: >-
      A generator needs a visible disconnect switch, and EPCOR may cut it off without notice for breaking the
      agreement, becoming hazardous, missing standards or threatening EPCOR's equipment or others' service. It is
      reconnected once the problem is fixed and the customer has supplied or paid for any needed equipment.
    slips:
      - It cites Section 16.7, but the terms end at Article 15.
  s-9.3.4:
    heading: Service Calls
    lines: 13663-13665
    summary: >-
      If a generating customer calls EPCOR out and the trouble is in its own equipment, EPCOR may charge the actual
      cost of the visit.
  s-9.3.5:
    heading: Metering and Settlement
    lines: 13667-13687
    summary: >-
      A generating customer must install metering that records both directions (or a single direction if it does not
      export), pay for any added meters that EPCOR needs, and report its output and use. On request EPCOR installs and
      reads the meter and handles settlement, at the customer's cost. Telemetry is required above 5 MW, or wherever
      EPCOR needs it for reliability.
    slips:
      - It cites 9.3.5(a), but the clause has no lettered items in the copy held.
  s-9.3.6:
    heading: Meter Test
    lines: 13689-13703
    topics: [meter-tests, access]
    summary: >-
      EPCOR may ask for a generating customer's meter test results, and may enter at any reasonable time to read,
      inspect, remove or test the meter. While a meter is out, it may estimate demand and energy.
  s-9.3.7:
    heading: Energy or Demand Diversion
    lines: 13705-13709
    topics: [disconnection]
    summary: >-
      If a generating customer keeps a meter from recording properly, or its data is corrupt, EPCOR may cut off
      service or take other steps. The customer pays for the estimated unrecorded use and for investigating and fixing
      the matter.
  s-9.3.8:
    heading: Permits, Licences and Authorizations
    lines: 13711-13716
    summary: >-
      Before changing its service needs, a generating customer must give EPCOR copies of all permits, including any
      Commission approval and local inspection acceptance.
  s-9.3.9:
    heading: Approvals
    lines: 13718-13736
    summary: >-
      A generating customer needs EPCOR's written approval to alter its system, must stay a Power Pool participant if
      it exports, and makes its own arrangements with the system operator. It must keep to industry standards, which
      EPCOR may inspect for, and each side gives the other technical information in confidence.
  s-9.4:
    heading: Incremental Interconnection Costs
    lines: 13738-13751
    topics: [new-connections, solar]
    summary: >-
      A generating customer pays all the added cost of connecting it, including upgrades, study fees and protection,
      under an agreement made before work starts. It also pays to replace that equipment, over time if EPCOR allows.
      If a newcomer shares the extension, EPCOR refunds a part, by the amount shared and the ratio of loads.
    refs: [s-9.5]
  s-9.5:
    heading: Payment Options and Credit Requirements
    lines: 13755-13755
  s-9.5.1:
    heading: Payment Option
    lines: 13757-13759
    topics: [new-connections]
    summary: >-
      EPCOR may let a generating customer that meets its credit tests spread the connection cost over up to 5 years.
    refs: [s-9.4]
  s-9.5.2:
    heading: Minimum Financial Criteria
    lines: 13761-13766
    topics: [deposits]
    summary: >-
      To pay over time, a generating customer or its guarantor needs at least an A rating from Standard and Poor's or
      the equivalent, or else an acceptable bank guarantee, irrevocable letter of credit or cash deposit. EPCOR may
      reassess its credit.
  s-9.5.3:
    heading: Required Credit Information
    lines: 13768-13785
    summary: >-
      For the credit check, a generating customer supplies its latest rating report, bank and trade references, 2
      years of audited statements, its corporate structure and contact details, and its signing officers' names and
      signatures.
  s-9.5.4:
    heading: Costs
    lines: 13787-13789
    topics: [deposits]
    summary: The generating customer bears all the cost of providing its security.
  s-10:
    heading: Meters
    lines: 13791-13791
  s-10.1:
    heading: Installation of Meters
    lines: 13793-13793
  s-10.1.1:
    heading: Provision and Ownership
    lines: 13795-13797
    summary: >-
      EPCOR supplies, installs, seals and owns the meters. A connected load over 150 kVA gets a time-of-use or
      interval meter with communication equipment.
  s-10.1.2:
    heading: Responsibility of Customer
    lines: 13799-13801
    summary: >-
      The customer supplies and installs a meter socket or other fittings approved by the Canadian Standards
      Association.
  s-10.2:
    heading: Location
    lines: 13803-13805
    summary: >-
      EPCOR must approve where the meter goes. If that is on the customer's pole, the customer must supply the pole
      and keep it up to code.
  s-10.3:
    heading: Access to Meters
    lines: 13807-13811
    topics: [access]
    summary: >-
      EPCOR may read, inspect, remove or test a meter on the customer's property at any reasonable time. On written
      request a customer may take pulse data from its interval meter, with costs as the connection guide sets.
  s-10.4:
    heading: Meter Testing
    lines: 13815-13817
    topics: [meter-tests]
    summary: >-
      For a fee, a customer can have the meter checked on site and, if needed, tested by an official of Measurement
      Canada or an accredited agency. If the meter is wrong, EPCOR refunds the fee and corrects the bills; if not, it
      keeps the fee.
    refs: [fees/service-charges]
  s-10.5:
    heading: Energy or Demand Diversion
    lines: 13819-13823
    topics: [disconnection]
    summary: >-
      If anyone but EPCOR's people keeps a meter from recording properly, EPCOR may cut off service or take other
      steps. The customer pays for the estimated unrecorded use and for investigating and fixing the matter.
  s-10.6:
    heading: Changes to Metering Equipment
    lines: 13825-13837
    summary: >-
      A customer who asks in writing for better metering pays to supply, install and run it, prepaying installation at
      least 15 business days ahead; EPCOR owns it and installs it within 30 days of delivery from the supplier. At its
      own cost, a customer may swap an interval meter for a demand meter after more than 12 straight months below 150
      kVA, or when the service is reconfigured. Other extra metering may carry separate fees.
    refs: [fees/service-charges]
  s-11:
    heading: Change in Service
    lines: 13839-13839
  s-11.1:
    heading: Changes to Service Requirements
    lines: 13841-13845
    summary: >-
      A customer, or its authorized agent, must give reasonable written notice and get written permission before
      changing the load or other service needs. A higher forecast peak needs a new service agreement, and the customer
      answers for damage done by an unapproved change.
  s-11.2:
    heading: Changes to EDTI Facilities
    lines: 13847-13849
    topics: [new-connections]
    summary: >-
      If a customer's changed needs make EPCOR alter its equipment, the customer may owe a contribution and must sign
      a new agreement for the added investment.
    refs: [s-7.2]
  s-11.3:
    heading: Impact of Changes on Customer's Electric Service Agreement
    lines: 13851-13851
  s-11.3.1:
    heading: Increases
    lines: 13853-13865
    summary: >-
      Taking more service first needs a new agreement with a revised contracted minimum demand. The customer pays the
      resulting costs and gets any related credits from the system operator. Part of an earlier contribution is
      refunded only if the increase comes within the initial term.
    refs: [s-7.2]
  s-11.3.2:
    heading: Decreases
    lines: 13867-13872
    summary: >-
      Taking less service first needs a new agreement; on request EPCOR lowers the contracted minimum demand and works
      out a buy-down amount. A lower forecast peak does not itself reduce that minimum, and the customer pays any
      resulting charges from the system operator.
  s-11.4:
    heading: Changes to System Access Costs
    lines: 13874-13880
    summary: >-
      If a customer's changed needs make EPCOR alter its arrangements with the system operator, the customer pays all
      the resulting costs, including added contributions.
    refs: [s-7.3]
  s-12:
    heading: Service Disconnection and Reconnection
    lines: 13882-13882
  s-12.1:
    heading: Disconnection by Customer
    lines: 13884-13884
  s-12.1.1:
    heading: Temporary Disconnection
    lines: 13886-13892
    topics: [disconnection]
    summary: >-
      EPCOR will shut off service for a time on request, if the customer pays the system operator's charges left
      unrecovered and the reconnection charges. After more than 12 months the shut-off counts as permanent.
    refs: [s-12.3, s-12.1.2]
  s-12.1.2:
    heading: Discontinuance of Distribution Access Service and Permanent Disconnection
    lines: 13894-13900
    topics: [disconnection, reconnection]
    summary: >-
      Customers end service through their retailer; on a permanent shut-off the bill is finalized and EPCOR may remove
      its equipment. A customer who wants service back within 3 years pays for the disconnection, removal and
      restoration.
  s-12.2:
    heading: Disconnection by EDTI
    lines: 13902-13902
  s-12.2.1:
    heading: Disconnection without Notice
    lines: 13904-13918
    topics: [disconnection, reconnection]
    summary: >-
      EPCOR may cut off or withhold power without notice for danger to life or property or whenever it judges that
      necessary, such as for unsafe or non-compliant equipment, theft, tampering or an unapproved change in service.
      For unsafe or defective equipment it must explain in writing within a reasonable time, and power cannot be
      restored until the proper authority approves the equipment. After a safety cut-off, power returns once the
      problem is fixed and the customer has supplied or paid for any needed equipment.
  s-12.2.2:
    heading: Disconnection with Notice
    lines: 13920-13938
    topics: [disconnection]
    summary: >-
      On 48 hours' notice EPCOR may cut off or withhold power for unpaid amounts not disputed in good faith, a breach of
      the terms or agreement, a legal requirement or similar cause. A home is not cut off for non-payment in winter
      (October 15 to April 15), or when the next 24 hours are forecast below 0 degrees Celsius. EPCOR may also fit a
      load limiter.
  s-12.3:
    heading: Reconnect Service
    lines: 13940-13947
    topics: [reconnection]
    summary: >-
      Before power is restored or a limiter removed, the customer must pay everything owed to EPCOR, even written-off
      accounts, and a reconnection fee billed through the retailer.
    refs: [fees/service-charges]
  s-12.4:
    heading: Removal of Facilities
    lines: 13949-13951
    topics: [access]
    summary: When service ends, EPCOR may come onto the property and take its equipment away.
  s-13:
    heading: Contract Exit Provisions
    lines: 13953-13957
    summary: >-
      Either side may end a service agreement on 30 days' written notice. EPCOR then reads the meter within a
      reasonable time, trying for the time requested, and the customer pays up to that reading.
  s-13.1:
    heading: Distribution Related Exit Charge
    lines: 13961-13972
    summary: >-
      A customer who leaves in the agreement's initial term may owe an exit charge: the present value of future
      revenue from the equipment removed, plus salvage costs and unpaid deferrals and riders, less salvage value. The
      exit provisions last for the service life set when EPCOR invested.
  s-13.2:
    heading: Transmission Related Exit Charge
    lines: 13974-13981
    summary: >-
      A customer who leaves may also owe the system operator's charges for ending the service, and its ongoing charges
      that EPCOR can no longer recover.
  s-14:
    heading: Liability and Indemnity
    lines: 13983-13983
  s-14.1:
    heading: EDTI Liability
    lines: 13985-13995
    topics: [liability]
    summary: >-
      EPCOR pays only for a customer's direct property damage caused by its negligence or wilful harm, in proportion
      to its fault. Lost revenue, profit, production, contracts or use, and replacement power, are not covered.
  s-14.2:
    heading: Release
    lines: 13997-13999
    topics: [liability]
    summary: >-
      Apart from that direct property damage, the customer and its people give up all claims against EPCOR and its
      people for good.
    refs: [s-14.1]
  s-14.3:
    heading: EDTI Not Liable to Customer
    lines: 14001-14017
    topics: [liability]
    summary: >-
      Beyond its limited liability for direct property damage, EPCOR is not liable for doing what its terms, retailer
      agreements or the law allow. Nor does it answer for a retailer's breaches, equipment, broken promises or sales
      claims.
    refs: [s-14.1, s-14.2]
  s-14.4:
    heading: Customer Liability
    lines: 14019-14021
    topics: [liability]
    summary: >-
      A customer is liable, in proportion to its fault, for EPCOR's direct and indirect losses from its breaches,
      negligence or wilful harm.
  s-14.5:
    heading: Force Majeure
    lines: 14023-14023
  s-14.5.1:
    heading: Force Majeure Relief
    lines: 14025-14027
    topics: [liability]
    summary: >-
      EPCOR's duties are suspended as far as an event beyond its control affects them, and for a reasonable time to
      restore service. Any minimum charge is still payable.
  s-14.5.2:
    heading: Notice
    lines: 14029-14031
    summary: >-
      EPCOR must promptly give details when a force majeure event starts, and say when it no longer blocks service.
  s-14.5.3:
    heading: Obligation to Remedy
    lines: 14035-14037
    summary: EPCOR must fix the event's cause and effects promptly, as far as it reasonably can.
  s-14.5.4:
    heading: Strikes and Lockouts
    lines: 14039-14041
    summary: >-
      EPCOR alone decides when and how to settle a labour dispute, and delay does not cost it force majeure relief.
  s-15:
    heading: Additional Provisions Relating to Services
    lines: 14043-14043
  s-15.1:
    heading: Ownership of Facilities
    lines: 14045-14049
    summary: >-
      EPCOR owns the equipment needed for delivery, even if the customer paid for it, unless an agreement says
      otherwise.
  s-15.2:
    heading: Distribution Access Service Obtained from Retailer
    lines: 14051-14053
    summary: >-
      The customer must sign up with a retailer and be enrolled. Without that, EPCOR will not start or continue
      service.
  s-15.3:
    heading: Proper Use of Services
    lines: 14055-14065
    topics: [liability]
    summary: >-
      Customers are fully responsible for using the service properly and for the safety of their wiring and devices.
      They are liable for losses from the ordinary presence or use of power in their equipment, from misuse, and from
      their own or their visitors' negligent or wilful acts.
  s-15.4:
    heading: Independent System Operation or Transmission Facility Owner Requirements
    lines: 14067-14069
    summary: >-
      Customers must help EPCOR follow the instructions of the system operator and transmission owners, which can mean
      lower voltage or a full cut.
    slips:
      - The heading prints Operation for Operator.
  s-15.5:
    heading: Compliance with Applicable Legal Authorities
    lines: 14071-14073
    summary: >-
      Both sides must obey the law and the orders of the system operator and governments. EPCOR will not break them to
      give service, and need serve only while the required approvals are in force.
  s-15.6:
    heading: Interference with EDTI's Property
    lines: 14075-14077
    summary: >-
      Only EPCOR's staff and agents may remove, operate or maintain its meters and equipment. Customers must not
      tamper with them or their seals, or let others do so.
  s-15.7:
    heading: Service Interruption
    lines: 14079-14088
    topics: [liability]
    summary: >-
      EPCOR does not promise unbroken service. Without liability, it may cut or reduce power for work on its
      equipment, safety, emergencies or any other reason, when it reasonably decides to or the system operator orders
      it.
  s-15.8:
    heading: No Assignment
    lines: 14090-14092
    summary: >-
      A customer's transfer of its rights or duties is void without any needed approval from regulators or EPCOR. It
      stays bound until the newcomer takes on the duties and EPCOR agrees.
  s-15.9:
    heading: No Waiver
    lines: 14094-14096
    summary: Letting a breach pass gives up no right. A waiver counts only if written and signed.
  s-15.10:
    heading: Law
    lines: 14098-14100
    topics: [disputes]
    summary: Alberta law and the federal law that applies there govern, and lawsuits go to Alberta's courts.
  s-15.11:
    heading: Request Under Section 101 (2) of the Act
    lines: 14108-14110
    summary: >-
      With EPCOR's prior approval, a customer connected straight to transmission may contract with the system operator
      itself. EPCOR may still bill it directly for local access fees, riders and charges from earlier service.
    refs: [terms/policies#sch-g]
  sch-a:
    heading: Available EDTI Investment
    lines: 14114-14151
    topics: [new-connections]
    summary: >-
      EPCOR puts in $2,530 a lot in new underground subdivisions, up to $783 for a house, acreage or farm newly served
      overhead, and $503 a connection for multi-family housing in serviced areas. General service and industrial
      customers get up to $260 per kVA of contracted minimum demand for the first 2,500 kVA and $116 per kVA beyond,
      and new underground industrial areas get an 80% rebate. Some overhead lines along public roads are free; pads
      and civil work on private land, optional standby feeders and underground secondary service in overhead areas do
      not qualify.
    fees: investment
  sch-b:
    heading: Electric Service Agreement for Distribution Connection Services
    lines: 14159-14184
    summary: >-
      The full form of contract between EPCOR and a customer. It takes in the whole of the connection terms, as
      amended, and their definitions.
    refs: [s-4.4.1]
  sch-b-1:
    heading: Service
    lines: 14192-14192
    summary: The customer agrees to take, and EPCOR to provide, distribution service at the named connection.
  sch-b-2:
    heading: Parameters
    lines: 14194-14206
    summary: >-
      The contract term is 15 years. Blanks record the location, EPCOR's investment, the customer's contribution,
      forecast and minimum demand, feeders, rate and special arrangements.
  sch-b-3:
    heading: Term
    lines: 14208-14208
    summary: >-
      Once EPCOR accepts it, the contract runs from the in-service date until either side ends it. Ending it is
      subject to the distribution exit charge.
    refs: [s-13, s-13.1]
    slips:
      - It cites 14.1 for the exit charge, which is in 13.1.
  sch-b-4:
    heading: Fees and Payment
    lines: 14210-14210
    summary: The customer pays as the terms require, on the greater of its actual demand and its contracted minimum.
  sch-b-5:
    heading: Forecast Peak Demand
    lines: 14212-14212
    summary: >-
      The customer must never go over its forecast peak demand, and must give 1 year's written notice to raise it.
      Otherwise it answers for damage to EPCOR's equipment.
  sch-b-6:
    heading: Use Restricted
    lines: 14221-14221
    summary: Only the customer may use the service, and only at the named location.
  sch-b-7:
    heading: Customer Acknowledgements
    lines: 14222-14226
    summary: >-
      The customer confirms that it has read and accepts the contract and terms, knows that they may change and that
      nobody can waive them without the regulator's approval, and was offered the connection guide.
    slips:
      - It names the former board (EUB) as the regulator, as does clause 10.
  sch-b-8:
    heading: EDTI Facilities
    lines: 14227-14227
    summary: Paying a contribution gives the customer no share in EPCOR's equipment.
  sch-b-9:
    heading: Limited Liability
    lines: 14228-14228
    summary: The connection terms cap what EPCOR owes for injury or damage.
    refs: [s-14.1]
  sch-b-10:
    heading: Regulatory Authority
    lines: 14229-14229
    summary: The contract must give way to the law and to regulators' orders.
  sch-b-11:
    heading: Assignment / Enurement
    lines: 14230-14230
    summary: The customer needs EPCOR's prior written consent to transfer the contract, which also binds successors.
  sch-b-12:
    heading: Severability
    lines: 14231-14231
    summary: If a part of the contract is struck down, the rest stands.
  sch-b-13:
    heading: Headings
    lines: 14232-14232
    summary: Headings and section breaks do not affect what the contract means.
  sch-b-14:
    heading: Entire Agreement / Modification
    lines: 14240-14240
    summary: >-
      The contract and terms replace all earlier deals for the service. Apart from amendments to the terms, a change
      must be written and signed by both.
  sch-b-15:
    heading: Notice
    lines: 14241-14272
    summary: >-
      Notices must be written and go by hand, fax or prepaid registered mail to the stated address, or to a new
      address given by notice.
  sch-c:
    heading: Agreement for Distribution Connection Service
    lines: 14280-14327
    summary: >-
      A short letter contract that binds the customer to EPCOR's tariff and records the site's forecast peak demand.
      Its initial term is 15 years from the in-service date. Either side may end it, subject to exit charges, and the
      customer needs EPCOR's written consent to transfer it.
    refs: [s-4.4.1, s-13, s-13.1]
    slips:
      - It cites section 14 for termination and exit charges, which are in Article 13.
