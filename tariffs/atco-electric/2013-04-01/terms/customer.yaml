name: Customer Terms and Conditions for Electric Distribution Service
binds: customers
summary: >-
  How to get a power connection from ATCO Electric and who pays for it, and the rules on deposits, meters, bills,
  generating your own power and being cut off.
source: {part: "Appendix 2, Part B", lines: 5089-7159}
notes:
  - The limits on cutting off power in winter are in Schedule B of the retailer terms.
not_clauses:
  - {lines: 5098-5275, why: Table of contents}
  - {lines: 5796-5799, why: Criteria listed inside 7.2.3}
  - {lines: 5805-5814, why: Steps listed inside 7.2.3}
clauses:
  s-1:
    heading: Preamble
    lines: 5283-5289
    topics: [disputes]
    summary: >-
      These terms govern how ATCO Electric, as owner of the wires, deals with customers who need a connection and with
      anyone acting for them; the power itself is bought from a retailer. Questions and complaints can go to ATCO
      Electric or to the Alberta Utilities Commission.
    refs: [terms/retailer]
  s-2:
    heading: Definitions and Interpretation
    lines: 5293
  s-2.1:
    heading: Definitions
    lines: 5295-5466
    summary: >-
      Defines the words used in the tariff and in service agreements. With no signed agreement the initial term is 5
      years; distribution costs are those at 25 kV and below; and a transmission connected customer is served at 72 kV
      or more, or directly from a transmission facility that adjoins its plant.
    refs: [sch-b, sch-d, sch-e]
  s-2.2:
    heading: Conflicts
    lines: 5470-5473
    summary: A Commission order overrides these terms, and these terms override a customer's service agreement.
  s-2.3:
    heading: Headings
    lines: 5475-5477
    summary: Headings and section breaks are only a reading aid and do not change the meaning.
  s-2.4:
    heading: Schedules and Appendices
    lines: 5479-5489
    summary: >-
      The attached schedules count as part of the terms. They cover voltages, investment, underground service, agreement
      forms, fees and contract buydowns.
    refs: [sch-a, sch-b, sch-c, sch-d, sch-e, sch-f, sch-g]
  s-3:
    heading: General Provisions
    lines: 5491
  s-3.1:
    heading: Commission Approval
    lines: 5493-5499
    summary: >-
      To change these approved terms, ATCO Electric files a notice with the Commission saying which customers are
      affected and how they will be told. The Commission acknowledges it within 60 days or orders a further process.
  s-3.2:
    heading: Distribution Tariff
    lines: 5501-5503
    summary: >-
      These terms are part of the tariff, which anyone can read on ATCO Electric's website, or at its offices or the
      Commission's in business hours.
  s-3.3:
    heading: Effective Date
    lines: 5505-5507
    summary: The terms apply from the date shown on them. Each amendment is issued with its own start date.
  s-3.4:
    heading: Terms and Conditions Prevail
    lines: 5509-5518
    summary: >-
      The terms bind ATCO Electric, every connected customer and anyone acting for a customer. Applying, signing an
      agreement, using the connection or paying a bill counts as accepting them, and no side deal can waive or change
      them without the Commission's prior approval.
  s-3.5:
    heading: Customer Guide to New Extensions
    lines: 5520-5524
    summary: >-
      ATCO Electric keeps a public guide to its usual practice on new lines. It commits to following the guide but may
      depart from it in unusual cases.
  s-3.6:
    heading: Ownership of Facilities
    lines: 5526-5529
    summary: >-
      ATCO Electric owns the lines and equipment for a connection, even if they are on the customer's land or the
      customer paid toward them, unless the two agree otherwise.
  s-3.7:
    heading: Fees and Other Charges
    lines: 5531-5537
    summary: Standard service is covered by the tariff. Any extra service carries its own fee.
    refs: [sch-f, fees/service-charges]
  s-4:
    heading: Establishment of Service
    lines: 5539
  s-4.1:
    heading: Application for Service Connection
    lines: 5541-5544
    topics: [new-connections]
    summary: >-
      Someone who wants a new connection must give the location, load, preferred supply, intended use and, if needed,
      credit details. ATCO Electric then says what kind of connection it will provide and on what special conditions.
  s-4.2:
    heading: Method of Application
    lines: 5546
  s-4.2.1:
    heading: Form and Acceptance of Application
    lines: 5548-5557
    topics: [new-connections, deposits]
    summary: >-
      A customer must be of legal age, or may need a deposit and an adult to take responsibility; ATCO Electric may
      check identity and ask for a signed application or backout agreement, and businesses must accept the terms in
      writing before construction. A customer who cancels after accepting a proposal, even by email, pays the
      cancellation costs and can be asked for security to cover them.
    refs: [sch-e]
  s-4.2.2:
    heading: Application by Retailer or Other Person
    lines: 5559-5561
    topics: [new-connections]
    summary: >-
      A retailer or other agent can apply for a customer's connection if it gives ATCO Electric permission from the
      customer that can be checked.
  s-4.3:
    heading: Establishment and Re-establishment of Credit or Deposits
    lines: 5563
  s-4.3.1:
    heading: Establishment of Credit
    lines: 5565-5574
    topics: [deposits]
    summary: >-
      ATCO Electric asks for a security deposit only from a customer who owes it money from before or was cut off for
      not paying, though it may ask anyone to establish credit for amounts such as idle service or a contribution.
      Customers must also meet their retailer's security rules, and self-retailers follow the retailer terms.
    refs: [s-4.3.2, terms/retailer#s-11]
  s-4.3.2:
    heading: Re-establishment of Credit
    lines: 5576-5584
    topics: [deposits, reconnection]
    summary: >-
      A former customer who still owes ATCO Electric must clear the overdue bills and pay a deposit. A customer cut off
      for not paying may have to pay the overdue bills, the reconnection fee and a deposit before power is restored.
  s-4.3.3:
    heading: Amount of Security Deposits
    lines: 5586-5588
    topics: [deposits]
    summary: ATCO Electric decides how big the deposit is when the customer applies. No amount or cap is stated.
  s-4.3.4:
    heading: Refunds of Security Deposits
    lines: 5590-5599
    topics: [deposits]
    summary: >-
      A deposit is refunded or credited, with interest, after 12 months in a row of paying on time. It also comes back
      when service is disconnected for a reason other than non-payment and nothing is owing.
  s-4.3.5:
    heading: Interest of Security Deposits
    lines: 5601-5603
    topics: [deposits]
    summary: >-
      A deposit earns interest at the Residential Tenancies Act rate, and never less than 2.5% a year. It is credited
      yearly or when the deposit is refunded.
  s-4.3.6:
    heading: Use of Security Deposits
    lines: 5605-5607
    topics: [deposits]
    summary: >-
      Once it has started collecting an unpaid bill, ATCO Electric may take the money from the deposit and ask the
      customer to top it up again. When service ends it may use the deposit and its interest for anything still owing.
  s-4.4:
    heading: Rejection of Application
    lines: 5609-5627
    topics: [new-connections]
    summary: >-
      ATCO Electric may refuse a connection for, among other things, missing permits, an old account in arrears, no
      deposit or letter of credit, misleading statements, or failing to sign the papers it asks for. It may also refuse
      an unusual load that could harm safety, its equipment or other customers' service.
    refs: [s-4.6]
  s-4.5:
    heading: Electric Service Agreement
    lines: 5629-5637
    summary: >-
      ATCO Electric may require a service agreement, which the customer must sign personally and not through an agent.
      Without one, taking service counts as agreeing to the rates and terms; if part of an agreement is invalid, the
      rest stands.
    refs: [sch-d]
  s-4.6:
    heading: Approvals
    lines: 5639-5641
    topics: [new-connections]
    summary: >-
      The customer must get every permit and inspection that the connection needs. ATCO Electric need not start or carry
      on until those, the right-of-way agreements and its own requirements are met.
  s-4.7:
    heading: Temporary Service
    lines: 5643-5653
    topics: [new-connections]
    summary: >-
      For temporary oilfield or large industrial service lasting more than 1 year, ATCO Electric invests at its levels
      for terms of 1 to 4 years and the customer prepays the contribution. Homes, small businesses, and oilfield or
      large customers needing less than 1 year prepay the estimated cost of the equipment, installation and removal,
      less salvage.
    refs: [sch-b, fees/investment]
  s-4.8:
    heading: Information and Requirements for Service
    lines: 5657
  s-4.8.1:
    heading: Electric Distribution Service
    lines: 5659-5661
    summary: >-
      On request, ATCO Electric explains how connections are made and who installs what. It also tells customers where
      to find the list of licensed retailers, without vouching for that list.
  s-4.8.2:
    heading: Customer Usage Information
    lines: 5663-5675
    summary: >-
      A customer, or an authorized agent, can ask in writing by site ID for the last 12 months of usage history, free
      once a year per account; more requests may carry a fee. ATCO Electric normally answers within 5 business days or
      gives a date, and a list of more than 20 sites must be sent electronically.
    refs: [fees/service-charges]
  s-4.9:
    heading: Application of Price Schedules
    lines: 5677-5689
    topics: [disputes]
    summary: >-
      ATCO Electric tries to put each customer on the best rate they qualify for, but owes no refund for time before
      they asked to switch. A customer can change rates once in 12 months (more often if their needs change), starting
      with the next full billing period, and their contribution may be recalculated. Taxes are extra, and a dispute over
      eligibility goes to the Commission, with no switch until it rules.
  s-4.10:
    heading: Setup Fee
    lines: 5691-5694
    topics: [new-connections]
    summary: >-
      A household pays a non-refundable setup fee when its account is opened at a new or existing site. Other customers
      pay the actual hook-up costs at construction, and later newcomers to that site pay the setup fee.
    refs: [fees/service-charges]
  s-5:
    heading: Service Requirements and Facilities
    lines: 5696-5698
    topics: [new-connections]
    summary: >-
      ATCO Electric schedules the connection once the customer has been accepted, met the application and deposit rules,
      obtained permits and inspections, and signed up with a retailer.
  s-5.1:
    heading: Customer Provided Facilities and Requirements
    lines: 5700
  s-5.1.1:
    heading: Protection of the Company's Equipment
    lines: 5702-5704
    summary: >-
      The customer must provide and keep up, at their own cost, lawful and approved space, housing, fences and
      foundations to protect ATCO Electric's equipment on the premises. If they refuse, ATCO Electric may do it and bill
      them.
  s-5.1.2:
    heading: Power Factor
    lines: 5706-5708
    summary: >-
      The customer must keep a power factor of at least 90%. Otherwise ATCO Electric may make them install corrective
      equipment at their own cost, or a power factor charge may apply under their rate.
  s-5.1.3:
    heading: Compliance with Requirements and Use of Service Connection
    lines: 5710-5716
    summary: >-
      The customer's equipment must meet the Canadian Electrical Code and ATCO Electric's guidelines, and must not
      disturb other customers with flicker, harmonics or abnormal voltage or frequency. The customer pays for the fix,
      whichever of them carries it out.
  s-5.1.4:
    heading: Extensions
    lines: 5718-5720
    summary: A customer may not run their wiring, or let it be run, past the property that they own or occupy.
  s-5.1.5:
    heading: Interference with Company's Facilities
    lines: 5722-5724
    summary: >-
      A customer may not put up or allow any structure, even a temporary one, that could get in the way of ATCO
      Electric's equipment working safely or put it in breach of the law or codes.
  s-6:
    heading: Rights of Way and Access to Facilities
    lines: 5726
  s-6.1:
    heading: Easements
    lines: 5728-5730
    topics: [access]
    summary: >-
      When asked, the customer must give ATCO Electric, free, the easements and rights of way that it reasonably needs
      to build and run their connection, trim trees and respond to emergencies.
  s-6.2:
    heading: Right of Entry
    lines: 5732-5738
    topics: [access]
    summary: >-
      ATCO Electric's people may come onto the property at any reasonable time to read, install, service, disconnect or
      remove its equipment, and the customer must not block them. It tries to give reasonable notice of planned
      maintenance or repairs.
  s-6.3:
    heading: Vegetation Management
    lines: 5740-5742
    topics: [access]
    summary: >-
      The customer must let ATCO Electric trim trees and brush to keep them clear of its lines. It makes reasonable
      efforts to give notice first.
  s-7:
    heading: Distribution and Transmission Extension
    lines: 5744
  s-7.1:
    heading: General Requirements
    lines: 5746-5758
    topics: [new-connections]
    summary: >-
      For a permanent new connection, ATCO Electric applies its investment policy and sends a proposal letter with the
      estimated cost and the customer's share; payment agreements must be in writing and signed, though email may be
      accepted. If the route or building method changes for reasons beyond its control, the customer pays the extra or
      cancels and pays the costs so far. A customer who could connect at transmission or distribution voltage can ask in
      writing whether the harmonization tariff is open to them.
    refs: [sch-b, fees/investment, s-4.7]
  s-7.2:
    heading: Determination of Customer Distribution Costs and Contributions
    lines: 5760
  s-7.2.1:
    heading: Customer Distribution Extension Costs
    lines: 5762-5784
    topics: [new-connections]
    summary: >-
      The cost of a new line can include the facilities built for that customer alone, a share of jointly used new
      facilities in proportion to load, upgrades to the existing system, and the extra cost of doing an upgrade early on
      request.
  s-7.2.2:
    heading: Distribution Contribution
    lines: 5786-5789
    topics: [new-connections]
    summary: >-
      The customer pays nothing toward a new line that costs less than ATCO Electric's available investment; otherwise
      payment must be agreed before work starts, and paying late can bring a late charge. The investment is never more
      than the cost of the extension.
    refs: [sch-b, fees/investment]
  s-7.2.3:
    heading: Large Harmonization Tariff
    lines: 5791-5814
    topics: [new-connections]
    summary: >-
      A site over 2000 kW that could realistically connect at either transmission or distribution voltage may be offered
      a credit, case by case, when that gives the cheapest solution. ATCO Electric compares the present cost under rates
      T31 and D31 and turns the gap into a per-kW credit on D31, worked out over 25 years and just big enough to make
      the options equal.
    refs: [rates/d31, rates/t31]
  s-7.3:
    heading: Determination of Customer Transmission Costs and Contributions
    lines: 5816
  s-7.3.1:
    heading: Customer Transmission Extension Cost
    lines: 5818-5832
    topics: [new-connections]
    summary: >-
      A customer who alone is served from a delivery point bears the whole contribution that ATCO Electric pays the
      system operator; new customers sharing a new facility may split it by load. The cost of expanding existing
      facilities may be charged to identifiable customers, but goes into the rate base when it serves many.
  s-7.3.2:
    heading: Transmission Contribution
    lines: 5834-5836
    topics: [new-connections]
    summary: >-
      A customer who owes a transmission contribution must agree with ATCO Electric on paying it before any work starts.
  s-7.4:
    heading: Electric Service Agreement
    lines: 5838
  s-7.4.1:
    heading: Electric Service Agreement Terms
    lines: 5840-5849
    summary: >-
      The kW figure used to set ATCO Electric's investment becomes the customer's contract demand. The initial term
      starts when service is first available and is 5 years if nothing was signed; after it, the agreement runs on until
      either side ends it.
    refs: [s-15]
  s-7.4.2:
    heading: Transfer of Electric Service Agreement Terms
    lines: 5851-5853
    topics: [landlords-and-tenants]
    summary: >-
      Whoever buys the land or takes over a service inherits the previous customer's agreement, with its billing and
      demand history, until a new one is agreed. It is up to the newcomer to find out what agreements exist.
  s-7.5:
    heading: Changes in Point of Delivery (POD) Demand
    lines: 5855-5861
    summary: >-
      ATCO Electric may pass on to the customer the system operator's costs that come directly from a new or larger
      delivery point contract, from a change in the customer's needs that it would not otherwise recover, or from the
      customer ending service.
    refs: [s-15.2]
  s-7.6:
    heading: Distribution Contribution Refund
    lines: 5865-5882
    topics: [new-connections]
    summary: >-
      During the initial term, part of a contribution is refunded if the customer raises their contracted load or a new
      customer shares the line; one who paid no contribution gets a lower contract demand instead. Sharing counts only
      the first 3 newcomers, unless the contribution was $200,000 or more and the initial term is still running. Refunds
      never exceed what was contributed.
    refs: [s-7.2]
  s-7.6.1:
    heading: Time for Payment of Refund
    lines: 5886-5888
    topics: [new-connections]
    summary: No contribution refund is due unless the added load or line sharing happens within the initial term.
    refs: [s-7.6]
  s-7.7:
    heading: Delay in Taking Service
    lines: 5890
  s-7.7.1:
    heading: Subdivision or Multiple Dwelling Residence
    lines: 5892-5894
    topics: [new-connections]
    summary: >-
      If a subdivision or multi-unit building will not take service within 12 months of the in-service date, the
      customer pays the whole cost of the extension. ATCO Electric refunds its investment for each service energized
      within 5 years of that date, and keeps the rest.
    refs: [sch-b, fees/investment]
  s-7.7.2:
    heading: Non-Subdivision or Non-Multiple Dwelling Residence
    lines: 5896-5898
    topics: [new-connections]
    summary: >-
      For any other connection that is not energized within 30 days of the in-service date, or that stops being
      energized, ATCO Electric may start billing the rate's minimum or the agreement's minimum, whichever is higher.
    refs: [s-7.7.1]
  s-7.8:
    heading: Underground Subdivision Extensions
    lines: 5900-5902
    topics: [new-connections]
    summary: Buried lines for a subdivision are built only on the conditions in the underground service schedule.
    refs: [sch-c]
  s-7.9:
    heading: Conversion from Overhead to Underground Service
    lines: 5904-5914
    summary: >-
      A customer can ask to have overhead lines buried, and pays the full cost. That includes the unrecovered value of
      the old lines, their removal less salvage, and the new lines less any ATCO Electric investment.
    refs: [sch-b, fees/investment]
  s-8:
    heading: Service Connection
    lines: 5916
  s-8.1:
    heading: Company Responsibility and Liability
    lines: 5918
  s-8.1.1:
    heading: Continuous Supply
    lines: 5920-5922
    topics: [liability]
    summary: >-
      ATCO Electric must make every reasonable effort to keep the power on, but does not promise that there will be no
      outages.
  s-8.1.2:
    heading: Interruption
    lines: 5924-5939
    topics: [disconnection, liability]
    summary: >-
      ATCO Electric may cut off or reduce power, without liability, for construction, repairs, inspections or work on
      other connections, to keep the system safe and reliable, or in emergencies and other dangers.
  s-8.1.3:
    heading: Reasonable Efforts
    lines: 5941-5943
    summary: >-
      ATCO Electric must make reasonable efforts to keep planned outages small, warn customers first and restore power
      quickly.
  s-8.1.4:
    heading: Company Liability
    lines: 5945-5947
    topics: [liability]
    summary: >-
      ATCO Electric pays only for direct physical loss, injury or damage caused by its own or its people's negligence.
      It is not otherwise liable for outages, surges or a connection date missed despite reasonable efforts, and never
      for lost profit, production or use of property.
  s-8.1.5:
    heading: Force Majeure
    lines: 5951-5953
    topics: [liability]
    summary: >-
      When an event beyond its control stops supply, ATCO Electric's affected duties are suspended and it is not liable.
      It tells the customers affected where that is practical.
  s-8.2:
    heading: Customer Responsibility and Liability
    lines: 5955
  s-8.2.1:
    heading: Customer Responsibility for Facilities
    lines: 5957-5959
    topics: [liability]
    summary: >-
      The customer installs and looks after everything on their side of the service point that ATCO Electric does not
      own. They answer for damage to its equipment on the premises caused by their own or a visitor's carelessness or
      deliberate misconduct.
  s-8.2.2:
    heading: Customer Liability
    lines: 5961-5968
    topics: [liability]
    summary: >-
      The customer is responsible for using the connection properly and for the safety of wiring and devices on the
      premises. They must cover ATCO Electric for injury or damage claims arising from use of the service, unless its
      own negligence, misconduct or breach of these terms was the cause.
  s-8.2.3:
    heading: Protective Devices
    lines: 5970-5972
    topics: [liability]
    summary: >-
      It is up to the customer to decide whether their equipment needs protective devices, and to supply and install
      them.
  s-8.2.4:
    heading: Service Calls
    lines: 5974-5976
    summary: >-
      A customer who calls ATCO Electric out may be billed the actual cost if the fault is in the customer's own
      equipment.
  s-8.3:
    heading: Interference with the Company's Property
    lines: 5978-5980
    summary: >-
      Only ATCO Electric's staff and authorized agents may remove, operate or service its meters and equipment. The
      customer must not tamper with a meter, seal or other equipment, or let anyone else do so.
  s-8.4:
    heading: Unauthorized Use
    lines: 5982-5984
    summary: >-
      For tampering, theft, an unauthorized hook-up or other unpaid use, even if unintended, ATCO Electric bills the
      customer or retailer its estimate of the use plus repairs. It keeps its other remedies.
  s-8.5:
    heading: Multiple Dwellings
    lines: 5988-5991
    summary: >-
      Each apartment or condo unit has its own meter and residential bill unless ATCO Electric agrees otherwise. Common
      areas, and buildings served through a single point, pay a general service rate.
    refs: [rates/d11]
  s-8.6:
    heading: Mobile Homes
    lines: 5993-5997
    summary: >-
      Mobile homes are normally served separately at the residential rate, and a park's common areas are metered at a
      general service rate. Where the homes seem temporary, ATCO Electric may serve and bill only the park.
    refs: [rates/d11]
  s-8.7:
    heading: Frequency and Voltage Levels
    lines: 5999-6001
    summary: >-
      ATCO Electric makes every reasonable effort to supply 60 hertz alternating current, at voltages that meet Canadian
      Standards Association standards. Not every listed voltage is offered everywhere.
    refs: [sch-a]
  s-9:
    heading: Generating Customers
    lines: 6005
  s-9.1:
    heading: Provision of Service
    lines: 6007-6009
    topics: [solar]
    summary: >-
      ATCO Electric will try to connect customers who generate their own power, whether distributed generators or
      micro-generators. The Micro-Generation Regulation wins if it conflicts with this article.
  s-9.2:
    heading: Continuous Service
    lines: 6011-6013
    summary: >-
      ATCO Electric must make every reasonable effort to keep generating customers in service, with no promise against
      interruptions.
  s-9.3:
    heading: Planned Outages
    lines: 6015-6018
    summary: >-
      ATCO Electric may stop or limit a generator's output, without liability, for work on the system, safety,
      reliability or an emergency. It tries to give notice, through the contacts in the operating agreement, and to keep
      outages short and rare.
  s-9.4:
    heading: Company Liability
    lines: 6022-6024
    topics: [liability]
    summary: >-
      ATCO Electric pays a generating customer only for direct physical loss, injury or damage caused by its own or its
      people's negligence. It is not otherwise liable for outages or a connection date missed despite reasonable
      efforts, and never for lost revenue, production or replacement energy.
  s-9.5:
    heading: Force Majeure
    lines: 6026-6028
    topics: [liability]
    summary: >-
      When an event beyond its control interrupts a generating customer's service, ATCO Electric's affected duties are
      suspended and it is not liable. It gives notice where practical.
  s-9.6:
    heading: Generating Customer Responsibilities
    lines: 6030-6038
    topics: [liability]
    summary: >-
      A generating customer looks after the equipment on its side of the service point, apart from ATCO Electric's own,
      and answers for careless or deliberate damage to ATCO Electric's equipment there by itself or its visitors. It
      must cover ATCO Electric for injury and damage claims from use of the service, unless the utility's negligence or
      misconduct caused them.
  s-9.6.1:
    heading: Protective Devices
    lines: 6040-6050
    summary: >-
      A generating customer chooses and installs its own protective devices, gives ATCO Electric the settings and needs
      written approval to alter them; ATCO Electric can order changes if others are harmed. The generator must separate
      reliably from the grid during islanding, and the customer pays for damage if it does not.
  s-9.6.2:
    heading: Service Calls
    lines: 6052-6054
    summary: >-
      A generating customer who asks for a service call may be billed the actual cost if its own equipment is at fault.
  s-9.6.3:
    heading: Company Disconnection for Safety Reasons
    lines: 6056-6065
    topics: [disconnection, reconnection]
    summary: >-
      ATCO Electric may cut off a generating customer without notice for breaking the operating agreement, for dangerous
      or unlawful wiring, or for use that could damage equipment or disturb others. It reconnects once the problem is
      fixed and the customer has supplied or paid for any devices needed.
  s-9.6.4:
    heading: Metering and Settlement
    lines: 6067-6074
    topics: [solar]
    summary: >-
      Unless the Micro-Generation Regulation says otherwise, ATCO Electric installs and reads 4-quadrant meters and
      shares the data, and the generating customer pays for the equipment and its running costs. Telemetry is required
      for units over 5 MW, or where ATCO Electric needs it for reliability.
    refs: [fees/service-charges]
  s-9.6.5:
    heading: Meter Test
    lines: 6076-6084
    topics: [meter-tests, access]
    summary: >-
      ATCO Electric may enter a generating customer's property at any reasonable time to read, inspect, test or remove
      the meter, and must not be blocked. While the meter is out it may estimate demand and energy.
    refs: [s-10.4]
  s-9.6.6:
    heading: Energy or Demand Diversion
    lines: 6086-6089
    topics: [disconnection]
    summary: >-
      If a generating customer stops the meter from recording properly, or the data is corrupt, ATCO Electric may cut
      off service and estimate what was missed. The customer or its retailer pays for that use back to when it can
      reasonably be traced, plus the cost of investigating and fixing it.
  s-9.6.7:
    heading: Permits and Agreements
    lines: 6091-6102
    topics: [solar]
    summary: >-
      Before service starts or changes, a generating customer must give ATCO Electric copies of its permits, including
      Commission approval, local inspection sign-off and, for parallel or standby operation, an operating agreement. The
      Micro-Generation Regulation takes priority.
  s-9.6.8:
    heading: Approvals
    lines: 6104-6117
    topics: [solar]
    summary: >-
      Subject to the Micro-Generation Regulation, a generating customer needs written approval to modify its system,
      must make its own arrangements with the Power Pool and system operator, and must meet industry standards, which
      ATCO Electric may check by inspection. Each side supplies technical information and keeps the other's
      confidential.
  s-9.7:
    heading: Incremental Interconnection Costs
    lines: 6119-6137
    topics: [new-connections, solar]
    summary: >-
      Subject to the Micro-Generation Regulation, a generating customer pays all the added cost of connecting (lines,
      upgrades, an application fee and protection) under an agreement made before work starts, and pays for later
      replacements, possibly over time. Investment for standby service under rate D32 may offset the cost, and part is
      refunded if a newcomer shares the line.
    refs: [s-9.9, rates/d32, fees/service-charges, fees/investment]
  s-9.8:
    heading: Ownership of Facilities
    lines: 6139-6142
    summary: >-
      ATCO Electric owns the interconnection equipment that it supplies, even when the generating customer paid for it,
      unless they agree otherwise.
  s-9.9:
    heading: Payment Options and Credit Requirements
    lines: 6144-6169
    topics: [deposits]
    summary: >-
      ATCO Electric may let a generating customer spread connection costs over up to 5 years if it or its guarantor has
      an A credit rating or better, or it posts a bank guarantee, letter of credit or cash deposit at its own expense.
      The customer must first supply a credit report, references, 2 years of audited statements and company details.
    refs: [s-9.7]
  s-9.10:
    heading: Incremental Operations and Maintenance Charges (O&M)
    lines: 6171-6178
    summary: >-
      For as long as it takes service, a distributed generator pays a daily upkeep charge: its added connection costs
      times a rate, which is yearly operating and maintenance costs over the gross rate base of D31 customers, divided
      by 365. Switching or isolation that it asks for is billed separately.
    refs: [s-9.7, rates/d31, rates/d32]
  s-9.11:
    heading: Incremental Administration and General Charges (A&G)
    lines: 6180-6190
    summary: >-
      For as long as it takes service, a distributed generator pays a daily overhead charge: its added connection costs
      times a rate, which is yearly administration and general costs over the gross rate base of D31 customers, divided
      by 365.
    refs: [s-9.7, rates/d31, rates/d32]
  s-10:
    heading: Meters
    lines: 6192
  s-10.1:
    heading: Installation of Meters
    lines: 6194
  s-10.1.1:
    heading: Provision and Ownership
    lines: 6196-6198
    summary: >-
      ATCO Electric supplies, installs, seals and owns the meters. A load over 500 kW gets a time-of-use or interval
      meter, as does a micro-generator where the regulation requires it; anyone else who wants an interval meter pays a
      fee.
    refs: [fees/service-charges]
  s-10.1.2:
    heading: Responsibility of Customer
    lines: 6200-6202
    summary: The customer must supply and install a CSA-approved socket or other fitting to take the meter.
  s-10.2:
    heading: Location
    lines: 6204-6206
    summary: >-
      ATCO Electric must approve where the meter goes, judging by the type of service and ease of access. If it is on
      the customer's own pole, the customer supplies the pole and keeps it up to code.
  s-10.3:
    heading: Access to Meters
    lines: 6208-6211
    topics: [access]
    summary: >-
      ATCO Electric may read, inspect, test or remove a meter on the customer's property at any reasonable time. A
      customer can ask in writing for pulse data from their interval meter, with costs recovered as the customer guide
      says.
  s-10.4:
    heading: Meter Test and Adjustments
    lines: 6213-6220
    topics: [meter-tests, billing-errors]
    summary: >-
      ATCO Electric may test a meter at any reasonable time; if the customer's retailer asks, it must check the meter on
      site and if need be arrange an official test, for a fee that does not apply if the meter is faulty. If the meter
      is outside legal limits, the retailer's bill is corrected back to the start of the error, subject to the regulated
      rate rules. An unknown start is taken as 3 months before the test, or the installation date if later, and ATCO
      Electric is not liable for other costs.
    refs: [fees/service-charges]
  s-10.5:
    heading: Energy or Demand Diversion
    lines: 6224-6227
    binds: both
    topics: [disconnection]
    summary: >-
      If anyone outside ATCO Electric stops a meter from recording properly, it may cut off the power and estimate what
      was missed. The retailer pays for that use back to when it can reasonably be traced, plus the cost of
      investigating and fixing it.
  s-10.6:
    heading: Changes to Metering Equipment
    lines: 6229-6237
    summary: >-
      On a retailer's written request, ATCO Electric installs better-than-basic metering within 30 days of getting it
      from the supplier, and owns it. The retailer pays to install, run and later remove it, and owes interest if the
      installation invoice is not paid by the 11th business day after invoicing. Other metering extras may carry their
      own fees.
    refs: [s-11.4, fees/service-charges]
  s-10.7:
    heading: Totalized Metering
    lines: 6239-6243
    summary: >-
      Each service point normally gets its own bill, but a plant on adjoining land whose points all have interval meters
      and lie within half a mile of each other may, by agreement, have them added together on a single bill. The
      customer or retailer pays the extra metering cost, and oilfield pumping does not qualify.
  s-11:
    heading: Rendering and Payment of Bills
    lines: 6245
  s-11.1:
    heading: Reading and Estimates
    lines: 6247-6250
    summary: >-
      Bills use ATCO Electric's meter readings, or estimates when the meter is not read, and extra readings can be
      charged to the retailer. A small, steady general service load may be billed without a meter, for example from
      equipment ratings.
    refs: [fees/service-charges]
  s-11.2:
    heading: Calculation of Bills
    lines: 6252-6259
    summary: >-
      ATCO Electric bills the retailer at its published rates, and works out non-energy charges by the day on first and
      last bills and when it changes the reading schedule. It may skip a period with at most 5 days of service, 5 kW of
      demand and 5 kWh of use, and may roll a new account's first period into the next bill.
  s-11.3:
    heading: Payment
    lines: 6261-6268
    topics: [late-payment]
    summary: >-
      Charges begin on the first billing date after the customer starts taking power, or 30 days after service is
      available if that is sooner. Bills are payable on receipt and overdue after the date shown, when a late charge can
      apply even if the bill never arrived.
    refs: [fees/service-charges]
  s-11.4:
    heading: Late Payment Charge
    lines: 6270-6272
    topics: [late-payment, disconnection]
    summary: >-
      The customer must pay by the 13th business day (17 calendar days) after invoicing or face a late payment charge,
      with a short grace period if they can show that they paid their bank on time. The charge applies again to any
      balance carried forward, interest included, and continued arrears lead to collection and being cut off.
    refs: [sch-f, fees/service-charges]
    slips:
      - >-
        It cites Schedule F(h) for the late payment charge. That item is the application fees for generators; the late
        payment charge is item (i).
  s-11.5:
    heading: Returned Payment Fee
    lines: 6274-6276
    topics: [late-payment]
    summary: >-
      ATCO Electric may charge the customer or their retailer a fee for a bounced cheque or any other payment that the
      bank returns.
    refs: [fees/service-charges]
  s-11.6:
    heading: Adjustment of Bills
    lines: 6278
  s-11.6.1:
    heading: Billing Error
    lines: 6280-6301
    binds: both
    topics: [billing-errors, disputes]
    summary: >-
      Billing mistakes are corrected without interest, under the regulated rate regulation where it covers the
      customer. Otherwise an overcharge is refunded to the retailer at once, with no time limit stated, and an
      undercharge is back-billed for at most 2 years before the month it was found. The retailer passes the correction
      on, must pay a disputed amount in the meantime, and may owe a fee if there was no error.
    refs: [fees/service-charges]
  s-11.6.2:
    heading: Unauthorized Use
    lines: 6303-6311
    summary: >-
      For tampering, theft or other unpaid use, even if unintended, ATCO Electric bills the retailer for estimated wires
      charges and repairs. A customer who had no retailer at the time pays everything, including the cost of the energy.
  s-11.7:
    heading: Peak Metered Demand Waiver
    lines: 6313
  s-11.7.1:
    heading: Load Management
    lines: 6315-6326
    summary: >-
      ATCO Electric waives the distribution demand ratchet for a customer on shared lines who proves that they installed
      equipment solely to cut peak demand, where this extends the system's life or capacity and lowers planned
      investment; the customer pays for any independent review. The transmission ratchet is waived only if the system
      operator's matching costs end or are waived.
  s-11.7.2:
    heading: Forgiveness of New Distribution Peak Demands
    lines: 6328-6340
    summary: >-
      A new peak caused by restarting, or by provably catching up on planned production, after an unplanned ATCO
      Electric outage is replaced by normal demand on the bill. A peak caused by lost on-site generation or emergency
      steps after a disaster such as a fire is billed for that period but does not set the ratchet.
  s-11.7.3:
    heading: Transmission Demand
    lines: 6344-6346
    summary: >-
      Where a customer's new peak has triggered a ratchet at the transmission delivery point, ATCO Electric waives it if
      the system operator does.
  s-12:
    heading: Change in Service Connection
    lines: 6348
  s-12.1:
    heading: Prior Notice by Customer
    lines: 6350-6354
    summary: >-
      A customer, or their authorized agent, must give reasonable written notice of a change in load or other needs, and
      get written permission first; a customer who does not is liable for any damage to the system. If a connection is
      added or removed at a site that has several, ATCO Electric may revise the agreements for the rest.
  s-12.2:
    heading: Changes to Company Facilities
    lines: 6356-6362
    summary: >-
      If a customer's changed needs mean altering ATCO Electric's equipment, it revises the service agreement to reflect
      its added investment.
    refs: [s-7.2]
  s-12.3:
    heading: Relocation of Company Facilities
    lines: 6364-6366
    summary: >-
      A customer who asks to have a pole, line or other equipment moved can be charged all reasonable costs, and must
      prepay the estimate if asked.
  s-13:
    heading: Change in Contract Demand
    lines: 6368
  s-13.1:
    heading: Distribution Contract Demand (DCD)
    lines: 6370-6386
    summary: >-
      A customer can ask to change their contract demand: a rise within the initial term earns a refund of part of any
      contribution, and a drop brings a buydown charge. Per-kW tables apply to oilfield customers and large customers
      under 500 kW who got full investment on a 5-year term. For large customers over 500 kW who signed after 1987, the
      amount is the present value of the change in payback over the remaining investment term.
    refs: [s-7.2, sch-b, sch-g, fees/buydown-investment]
    slips:
      - >-
        It gives a method for contract demands under 500 kW and for those over 500 kW, but none for a large customer at
        exactly 500 kW.
  s-13.2:
    heading: Transmission Contract Demand (TCD)
    lines: 6388-6395
    summary: >-
      A customer can ask to change their transmission contract demand, and pays the resulting transmission costs and any
      system operator charge for a cut. Any credit from the system operator for an increase goes to the customer.
  s-14:
    heading: Service Disconnects and Reconnect
    lines: 6397-6399
    topics: [disconnection]
    summary: >-
      A customer who wants the power turned off must ask through their retailer. ATCO Electric may itself handle a short
      shut-off and reconnection, such as for testing equipment, and treats idle service under this article.
  s-14.1:
    heading: Disconnection and Idle Service
    lines: 6403
  s-14.1.1:
    heading: Temporary Disconnection
    lines: 6405-6412
    topics: [disconnection, reconnection]
    summary: >-
      At the retailer's request, ATCO Electric turns a service off temporarily if the customer or retailer agrees to pay
      the idle service charge and any unrecovered system operator charges. Reconnecting within 12 months means paying
      the minimum charge for each month it was off; after more than 12 months the disconnection is permanent.
    refs: [options/f, s-14.1.3]
  s-14.1.2:
    heading: Right to Remove Site Meter
    lines: 6414-6416
    topics: [access]
    summary: >-
      The customer must let ATCO Electric take the meter out during a temporary disconnection. If they do not, they or
      their retailer can be charged for an extra meter reading.
    refs: [fees/service-charges]
  s-14.1.3:
    heading: Permanent Disconnection
    lines: 6420-6423
    topics: [disconnection, reconnection]
    summary: >-
      A permanent disconnection brings a final bill, and ATCO Electric may remove its equipment unless idle service
      charges are paid. A customer who wants service back within 3 years pays the full cost of the disconnection,
      removal and restoration.
    refs: [s-14.1.1]
  s-14.2:
    heading: Disconnection at Request of Retailer
    lines: 6425-6427
    topics: [disconnection]
    summary: >-
      ATCO Electric must cut off a customer when their retailer asks, unless that would break the disconnection rules in
      the retailer terms, which hold the winter protections.
    refs: [terms/retailer#s-10.1.2, terms/retailer#sch-b]
  s-14.3:
    heading: Disconnection by the Company
    lines: 6429-6436
    topics: [disconnection, reconnection]
    summary: >-
      ATCO Electric may cut off power for reasons that include unpaid bills, safety violations, theft, fraud or breaking
      the terms or agreement; if a customer asks it directly for a shut-off, it does so and tells the retailer. After a
      safety cut-off it reconnects once the problem is fixed and any needed devices are supplied or paid for, and may
      ask for permits and charge the retailer a fee.
    refs: [fees/service-charges]
  s-14.4:
    heading: Reconnect Service
    lines: 6438-6447
    topics: [reconnection]
    summary: >-
      Before power is restored or a limiter is removed, the customer or retailer must pay all that is owed to ATCO
      Electric (even written-off debts), a reconnection fee and any deposit. If reconnection is within 12 months, they
      also pay the minimum charge for each month disconnected.
    refs: [s-4.3, fees/service-charges]
  s-14.5:
    heading: Removal of Facilities
    lines: 6449-6451
    topics: [access]
    summary: When service ends, ATCO Electric may come onto the property and take away its equipment.
  s-15:
    heading: Contract Exit Provisions
    lines: 6453-6461
    summary: >-
      Either side can end a service agreement on 30 days' written notice. ATCO Electric then reads the meter within a
      reasonable time, trying to do so when the customer asks, and the customer pays for service up to that reading.
  s-15.1:
    heading: Distribution Related Exit Costs
    lines: 6463-6469
    summary: >-
      A customer who leaves during the investment term pays an exit cost: the present value of what is still to be
      recovered on the equipment removed, plus the cost of salvaging it, less its salvage value.
  s-15.2:
    heading: Transmission Related Exit Costs
    lines: 6471-6476
    summary: >-
      A customer who leaves pays whatever the system operator charges ATCO Electric because of that, and any continuing
      system operator costs that ATCO Electric can no longer recover.
  sch-a:
    heading: Standard Supply Specifications
    lines: 6480-6484
    summary: >-
      Lists the standard voltages for each kind of customer and who supplies the service wires. A customer who asks for
      a non-standard supply pays the extra cost, if ATCO Electric agrees to provide it.
  sch-a-1.0:
    heading: Residential
    lines: 6486-6492
    summary: >-
      Homes get 240/120 V single-phase service. ATCO Electric supplies overhead wires, and underground wires for
      services up to 100 amps; above that the customer supplies the underground wires.
  sch-a-2.0:
    heading: Farm
    lines: 6494-6502
    summary: >-
      Farms get 240/120 V single-phase or 208/120 V three-phase service, and supply their own secondary wires, overhead
      or buried.
  sch-a-3.0:
    heading: General Service
    lines: 6504-6532
    summary: >-
      Businesses can get 240/120 V single-phase, or three-phase at 208/120, 480/277 or 600/347 V; ATCO Electric supplies
      overhead wires (for three-phase, only up to 150 kVA) and the customer supplies the rest. Loads of 2,000 to 10,000
      kVA can take 4160/2400 service and supply all their own secondary wires.
    slips:
      - Item (e) prints the voltage as "2400 Y", where the other items end in V.
  sch-a-4.0:
    heading: Oilfield
    lines: 6534-6559
    summary: >-
      Oilfield sites can get 240/120 V single-phase, or three-phase at 208/120, 480/277 or 600/347 V. ATCO Electric
      supplies overhead wires (for three-phase, only up to 150 kVA), and the customer supplies larger overhead and all
      buried wires.
  sch-b:
    heading: Available Company Investment
    lines: 6563-6618
    topics: [new-connections]
    summary: >-
      Sets the most that ATCO Electric will spend on a new connection for each kind of service, such as $2,734 for a
      home, with a custom figure for unusual cases. It may withhold the investment, but must give written reasons, tell
      the customer of the right to appeal and copy the Commission. It invests in connecting micro-generators, subject to
      their regulation.
    fees: investment
  sch-c:
    heading: Conditions of Underground Service
    lines: 6622-6646
    topics: [new-connections]
    summary: >-
      ATCO Electric buries lines for an unserved area of at least 25 houses (or fewer if it agrees), where all permanent
      service must then be underground and uses other than homes and street lights need its consent. The developer gives
      free, clear rights of way, plans, surveys and stakes, pays for damage or relocation, and needs approval for
      permanent works other than sidewalks, curbs and gutters. It must also provide a meter socket, 100 amp service and
      cable protection from 60 cm below grade, and grade 1.5 m on each side of the route to within 8 cm of final level.
  sch-d:
    heading: Electric Service Agreement
    lines: 6654-6673
    summary: The standard form of contract between ATCO Electric and a customer for power delivery at a named location.
  sch-d-1:
    heading: Service details
    own_heading: true
    lines: 6675-6694
    summary: >-
      Blanks record the start date, rate, expected peak, contract terms, contributions, minimum demands, idle charge and
      any extra charges or special arrangements.
  sch-d-2:
    heading: Terms apply
    own_heading: true
    lines: 6702
    summary: The agreement is subject to ATCO Electric's approved terms as they change over time.
  sch-d-3:
    heading: Own use only
    own_heading: true
    lines: 6703
    summary: The customer may use the service only at the named location and must not let anyone else use it.
  sch-d-4:
    heading: Acceptance of the terms
    own_heading: true
    lines: 6704
    summary: The customer confirms having read and understood the terms, and agrees to follow them.
  sch-d-5:
    heading: No changes without approval
    own_heading: true
    lines: 6705
    summary: Nobody, including ATCO Electric's staff, can change or waive the terms unless the Commission approves.
  sch-d-6:
    heading: Customer guide
    own_heading: true
    lines: 6706
    summary: The customer confirms having been told of the guide to new extensions and knowing the practices in it.
  sch-d-7:
    heading: Start and end
    own_heading: true
    lines: 6707
    summary: The agreement runs from the day service is first available until either side ends it under the exit rules.
    refs: [s-15]
  sch-d-8:
    heading: Laws and orders
    own_heading: true
    lines: 6708
    summary: The agreement gives way to legislation and to the rulings of the Commission and other regulators.
  sch-d-9:
    heading: Successors
    own_heading: true
    lines: 6709
    summary: The agreement also binds and benefits each side's estate, successors and permitted assignees.
  sch-d-10:
    heading: Invalid parts
    own_heading: true
    lines: 6710
    summary: If part of the agreement cannot be enforced, the rest still stands.
  sch-d-11:
    heading: Notices
    own_heading: true
    lines: 6711-6729
    summary: Contracts and notices go to ATCO Electric's Edmonton address.
  sch-e:
    heading: Backout Electric Service Agreement
    lines: 6733-6756
    topics: [new-connections]
    summary: >-
      A form of contract under which the customer agrees to repay what ATCO Electric spends on a new connection before
      the service agreement is signed, should the project fall through.
  sch-e-1:
    heading: Promise to sign
    own_heading: true
    lines: 6758
    summary: >-
      The customer promises to sign a service agreement based on ATCO Electric's proposal, and the connection is to be
      ready by a stated date.
  sch-e-2:
    heading: Term
    own_heading: true
    lines: 6759
    summary: The backout agreement lasts only until the service agreement is signed.
  sch-e-3:
    heading: Start of work
    own_heading: true
    lines: 6760
    summary: >-
      Once both sides sign, ATCO Electric starts the design, buying and building that it thinks are needed to meet the
      service date.
  sch-e-4:
    heading: Delay
    own_heading: true
    lines: 6761
    summary: If ATCO Electric cannot finish on time, it must tell the customer and finish as soon as it reasonably can.
  sch-e-5:
    heading: Termination
    own_heading: true
    lines: 6762-6774
    summary: >-
      ATCO Electric may stop work and demand payment if the customer has not begun fixing a breach within 10 days of
      written notice, or has not withdrawn a commercially unreasonable postponement within 7 days of written notice. It
      may also do so if the customer will not or cannot sign, no longer wants the work, or the project is not approved.
    refs: [sch-e-6]
  sch-e-6:
    heading: Costs on termination
    own_heading: true
    lines: 6775-6783
    summary: >-
      If the work is stopped, the customer pays on invoice all actual costs of the work and of winding it up. These
      include materials, contractors, engineering, consultants, easements, wages, carrying charges, net salvage and land
      reclamation.
    refs: [sch-e-5]
  sch-e-7:
    heading: Cost estimates
    own_heading: true
    lines: 6784-6796
    summary: >-
      A table estimates, month by month, what the customer would owe on backing out. Actual costs may differ, and
      carrying charges, salvage and reclamation are on top.
    refs: [sch-e-5, sch-e-6]
  sch-e-8:
    heading: Keeping costs down
    own_heading: true
    lines: 6798
    summary: >-
      After termination ATCO Electric must make reasonable efforts to shrink the bill by cancelling orders and returning
      materials, and must leave out costs that it can reasonably avoid or move to other work.
    refs: [sch-e-5]
  sch-e-9:
    heading: Invoices
    own_heading: true
    lines: 6799
    summary: The customer pays according to the invoice that ATCO Electric sends.
  sch-e-10:
    heading: Notices
    own_heading: true
    lines: 6800-6842
    summary: >-
      Notices must be written and delivered by hand, fax or registered mail to the listed addresses. Alberta law governs
      the agreement.
  sch-f:
    heading: Supplementary Service Charges
    lines: 6846-6934
    topics: [reconnection, meter-tests, late-payment]
    summary: >-
      Lists the fees, on top of rates, for account setup, reconnection, interval meters, extra readings, meter and
      billing disputes, usage history, generator applications, and late or returned payments. A fee that also appears in
      the retailer terms cannot be collected under both.
    fees: service-charges
  sch-g:
    heading: Distribution Contract Buydown Costs and Contribution Refund Credits
    lines: 6938-7156
    summary: >-
      Tables give the per-kW charge for lowering contract demand, or the refund for raising it, on rates D31 and D41, by
      the year of the contract and the year of the change. Others list past investment levels and costs of capital.
    refs: [s-13.1, rates/d31, rates/d41]
    fees: buydown-investment
