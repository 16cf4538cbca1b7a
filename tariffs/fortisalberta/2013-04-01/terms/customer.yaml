name: Customer Terms and Conditions of Electric Distribution Service
binds: customers
summary: >-
  Who may connect, what they pay for a new line, how meters and bills are handled, and when power can be cut off. It
  also covers generators and customers on the transmission grid.
source: {part: "Appendix 5, Part B", lines: 15944-17795}
slips:
  - The table of contents leaves out sections 16.4 and 16.10.
not_clauses:
  - {lines: 15952-16113, why: Table of contents}
clauses:
  s-1:
    heading: Introduction to Customer Terms and Conditions
    lines: 16127-16135
    summary: >-
      These terms govern how FortisAlberta, as owner of the wires, connects and serves customers, who buy their power
      from a retailer or act as their own. They pair with the retailer terms. Questions and complaints can go to
      FortisAlberta or the Alberta Utilities Commission.
  s-2:
    heading: Definitions and Interpretation
    lines: 16141-16141
  s-2.1:
    heading: Definitions
    lines: 16143-16399
    summary: >-
      Defines the terms used. Metered demand is the kW reading or 90% of the kVA reading, peak demand is the highest
      in 12 months, and operating demand, which decides the rate, averages the 7 highest of those months. Minimum
      demand is the contract minimum or two-thirds of expected peak demand, whichever is more. A customer can include
      a tenant, landowner or developer.
    slips:
      - >-
        Minimum Demand and Contract Minimum Demand are each defined by the other. Contract kilometres are said to be
        measured in metres.
  s-2.2:
    heading: Conflicts
    lines: 16401-16405
    summary: A Commission order overrides these terms, and these terms override any agreement with FortisAlberta.
  s-2.3:
    heading: Headings
    lines: 16411-16413
    summary: Headings and the way the text is divided do not change its meaning.
  s-2.4:
    heading: Extended Meanings
    lines: 16415-16417
    summary: Singular covers plural, one gender covers all, and a person can be a company or other body.
  s-2.5:
    heading: Appendices
    lines: 16419-16425
    summary: The fee schedule and the customer contribution schedules are attached and count as part of these terms.
    refs: [fees/service-charges, fees/investment]
  s-3:
    heading: General Provisions
    lines: 16427-16427
  s-3.1:
    heading: Commission Approval
    lines: 16429-16431
    summary: >-
      The Commission has approved these terms. To change them, FortisAlberta files a notice saying which customers are
      affected and how they will be told. Within 60 days the Commission either acknowledges it, which puts the change
      into effect, or orders a further process.
  s-3.2:
    heading: Distribution Tariff
    lines: 16433-16441
    summary: >-
      These terms and the rate schedules make up the tariff, which anyone can read on FortisAlberta's website.
  s-3.3:
    heading: Amendments to the Terms and Conditions
    lines: 16443-16447
    summary: >-
      Approved changes and their start dates go on FortisAlberta's website. An agreement can set aside part of the
      terms only if it says so and the Commission approves it first.
  s-3.4:
    heading: Applicability of Terms and Conditions
    lines: 16449-16453
    summary: >-
      The terms bind customers and anyone acting for them. Applying for service, signing an agreement, using the
      service or paying a bill counts as accepting them.
    slips:
      - It uses Responsible Person, where the defined term is Responsible Parties.
  s-3.5:
    heading: Customer Guides
    lines: 16455-16463
    summary: >-
      FortisAlberta publishes guides to its usual requirements and may change or depart from them. They bind nobody,
      and the terms and agreements win in a conflict.
  s-3.6:
    heading: Fees and Other Charges
    lines: 16465-16467
    summary: >-
      Extra services beyond ordinary delivery cost a separate fee, such as those in the fee schedule, which the
      customer must pay.
    refs: [fees/service-charges]
  s-3.7:
    heading: Billing Customers
    lines: 16469-16473
    topics: [late-payment]
    summary: >-
      Bills are payable on receipt, and a bill that goes astray buys no extra time. A late charge of 1.5% a month
      (19.56% a year) applies if payment has not arrived within 1 month of the bill's date. Each bounced payment costs
      a fee.
    refs: [fees/service-charges]
  s-4:
    heading: Establishment of Service
    lines: 16479-16479
  s-4.1:
    heading: Exchange of Information
    lines: 16481-16487
    topics: [new-connections]
    summary: >-
      An applicant must give FortisAlberta what it asks for about the site, the load and their credit. FortisAlberta
      must explain on request how to get connected, and after an application says what connection it will supply and
      on what conditions.
  s-4.2:
    heading: Application for Service
    lines: 16489-16507
    topics: [new-connections, deposits, landlords-and-tenants]
    summary: >-
      FortisAlberta may check identity, ask for a written application, and have a tenant's landlord consent and back
      the tenant's obligations. It may require a commitment agreement and security before starting work, and a
      customer who cancels pays the costs. The customer must sign up with a retailer within 30 days after
      construction, or may be put with the default one. Each service is billed separately. If its use changes, another
      rate may apply, with a further contribution or a refund. A customer may ask to change service only once in 12
      months.
    refs: [s-7]
  s-4.3:
    heading: Rejection of Application
    lines: 16509-16526
    topics: [new-connections, deposits]
    summary: >-
      FortisAlberta may refuse a connection that it does not offer there, or a load that could harm safety or others'
      service. It may also refuse an applicant who lacks permits, owes on an old account, misleads it, or will not
      give a required letter of credit or sign the required papers.
    refs: [s-4.5]
  s-4.4:
    heading: Customer Contracts
    lines: 16528-16528
  s-4.4.1:
    heading: Electric Service Agreement for Customers
    lines: 16530-16542
    topics: [new-connections]
    summary: >-
      A customer expecting a peak of 75 kW or more must sign an electric service agreement, which runs until
      renegotiated or ended. Below 75 kW, taking service is normally the contract, though FortisAlberta may require a
      signed one if actual demand is far from what was expected.
    refs: [s-7.3.2, s-7.5]
  s-4.4.2:
    heading: Electric Service Agreement for Transmission Load Customers
    lines: 16544-16546
    summary: >-
      A customer connected straight to the transmission grid must contract to take on FortisAlberta's obligations to
      the system operator for that service.
  s-4.4.3:
    heading: Transfer of Contractual Obligations
    lines: 16548-16550
    topics: [landlords-and-tenants]
    summary: >-
      Whoever takes over a site inherits its service agreement and its billing and demand history, until both sides
      accept a new agreement. It is up to the newcomer to find out what agreements exist.
  s-4.4.4:
    heading: Subdivision Developers
    lines: 16552-16554
    topics: [new-connections]
    summary: >-
      A subdivision developer must sign an underground services agreement, unless FortisAlberta will install the
      facilities.
  s-4.4.5:
    heading: Commitment Agreements
    lines: 16560-16562
    topics: [new-connections]
    summary: >-
      FortisAlberta may have a customer sign a commitment agreement, which lasts until a service agreement is signed
      or the request is cancelled.
  s-4.5:
    heading: Authorizations
    lines: 16564-16566
    topics: [new-connections]
    summary: >-
      The customer must get every permit and inspection needed and give FortisAlberta copies. FortisAlberta need not
      build or run the connection until all government, right-of-way and company requirements are met.
  s-4.6:
    heading: Temporary Service
    lines: 16568-16572
    topics: [new-connections]
    summary: >-
      Temporary service normally means 24 months or less. The customer pays its cost and any transmission
      contribution, and is billed on at least two-thirds of expected peak demand. After 24 months it becomes
      permanent, and a new agreement may be required.
    refs: [s-7.2.2, s-4.4.1]
  s-5:
    heading: Service Requirements and Facilities
    lines: 16574-16574
  s-5.1:
    heading: Scheduling for Service Connection
    lines: 16576-16584
    topics: [new-connections]
    summary: >-
      FortisAlberta must schedule the connection once the applicant is accepted, meets its rules and local safety
      standards, and has a retailer.
    refs: [s-4]
  s-5.2:
    heading: Protection of FortisAlberta's Facilities
    lines: 16586-16586
  s-5.2.1:
    heading: Interference with FortisAlberta Facilities
    lines: 16588-16590
    summary: >-
      A customer must not put up, or allow, any structure that could get in the way of FortisAlberta's equipment or
      break a law or code. The equipment stays FortisAlberta's even when fixed to the property.
  s-5.2.2:
    heading: Protection of Installed Facilities
    lines: 16592-16594
    summary: >-
      The customer must provide and keep up, free, the space, housing, fences and foundations that protect
      FortisAlberta's equipment, to its specifications. If not, FortisAlberta may do it and bill the customer.
  s-5.2.3:
    heading: Power Factor
    lines: 16596-16598
    summary: >-
      A customer must keep a power factor of at least 90%. If it is lower, FortisAlberta may require or install
      corrective equipment at the customer's cost.
  s-5.2.4:
    heading: Compliance with Requirements and Use of Service Connection
    lines: 16600-16608
    summary: >-
      The customer's equipment must meet the Canadian Electrical Code and FortisAlberta's guides, and must not unduly
      disturb other equipment, as with flicker or harmonics. The customer pays to fix any disturbance.
    slips:
      - It requires customers to follow the guides, which section 3.5 says are not binding.
  s-5.2.5:
    heading: Operation of Generator Facilities
    lines: 16610-16612
    summary: A customer needs FortisAlberta's written consent to run a generator in parallel with its system.
    refs: [s-12]
  s-5.3:
    heading: Relocation of Facilities
    lines: 16614-16616
    summary: >-
      The customer pays to move FortisAlberta's lines or equipment when the move is at their request, for their
      convenience or to cure their violation. FortisAlberta may ask for the estimated cost up front.
  s-5.4:
    heading: Extensions
    lines: 16618-16620
    summary: >-
      A customer must not run wiring from their service beyond land that they own, occupy or control, or let anyone
      else do so.
  s-6:
    heading: Rights of Way and Access to Facilities
    lines: 16622-16622
  s-6.1:
    heading: Easements
    lines: 16624-16632
    topics: [access]
    summary: >-
      Taking service gives FortisAlberta, free, the easements and rights of way that it reasonably needs on the
      customer's land for the connection, tree control and emergencies. The customer must grant them when asked.
      FortisAlberta will consider the customer's wishes but need not follow them.
  s-6.2:
    heading: Right of Entry
    lines: 16634-16636
    topics: [access]
    summary: >-
      FortisAlberta's workers may enter the customer's land at any reasonable time to read meters or work on
      equipment, and will try to give notice of unscheduled visits. The customer must not hinder them. A No Access fee
      may be charged when entry is blocked or unsafe.
    refs: [fees/service-charges]
  s-6.3:
    heading: Vegetation Management
    lines: 16638-16650
    topics: [access]
    summary: >-
      The customer must trim trees and brush near their own equipment and FortisAlberta's low-voltage overhead wires,
      and FortisAlberta clears around the rest of its equipment. If its system needs it, FortisAlberta may do the
      customer's share at the customer's cost, after trying to give notice.
  s-6.4:
    heading: Registration of Agreements
    lines: 16652-16654
    topics: [access]
    summary: >-
      A service or interconnection agreement gives FortisAlberta an interest in the land, which it may register on the
      title.
  s-7:
    heading: Distribution and Transmission Extension
    lines: 16656-16656
  s-7.1:
    heading: FortisAlberta Investment
    lines: 16658-16678
    topics: [new-connections]
    summary: >-
      For a service expected to last 15 years or more, FortisAlberta invests up to the listed levels, based on
      expected peak demand. The investment term is the shortest of the equipment's life, the life of the customer's
      operation and the time needed to cover the full cost. Unused investment cannot be moved to another site.
    refs: [fees/investment]
  s-7.2:
    heading: Customer Contributions
    lines: 16680-16684
    topics: [new-connections]
    summary: >-
      The customer must pay their contribution before design, ordering or building starts, unless FortisAlberta agrees
      otherwise. Transmission contributions fall due as the system operator's tariff requires.
  s-7.2.1:
    heading: Customer Distribution Contribution
    lines: 16686-16710
    topics: [new-connections]
    summary: >-
      For a new line the customer pays the cost of their own extension, adjusted for shared costs, less
      FortisAlberta's investment. Shared costs are split by lot in rural subdivisions, are a non-refundable prepaid
      line share for irrigation and rural services under 100 kW, and follow load and upgrades at 100 kW or more. A
      subdivision developer pays in full first, and the investment is paid out as each service connects.
    refs: [s-7.2.3, fees/investment]
  s-7.2.2:
    heading: Other Contributions
    lines: 16712-16754
    topics: [new-connections]
    summary: >-
      A customer pays for optional facilities plus prepaid upkeep, refundable only if they become standard within 10
      years. For facilities in place under 2 years, the customer pays to build and remove them, less salvage, plus
      transmission costs. Other customers pay no transmission contribution at 2,000 kW or less, and above that may pay
      their share of the optional transmission facilities that they ask for.
    refs: [s-7.2.3, fees/investment]
  s-7.2.3:
    heading: Refunds of Customer Contributions
    lines: 16756-16770
    topics: [new-connections]
    summary: >-
      A distribution contribution may be refunded for 10 years, without interest and never beyond what was paid. That
      can happen when others share the line (unless prepaid line share applied), the customer contracts for more demand,
      or homes connect in a subdivision. Refunds for sharing and subdivisions are worked out yearly. Street light
      refunds go to the municipality if its agreement with the developer says so and FortisAlberta is told before
      paying. Transmission refunds from the system operator may be passed on.
    refs: [s-7.3.2, fees/investment]
  s-7.3:
    heading: Changes to Service Peak Demand Requirements
    lines: 16772-16778
    summary: >-
      A customer must stay within their maximum supply, and must give written notice and get written permission before
      changing their load, or pay for any damage. A new agreement may be required at 75 kW or more.
  s-7.3.1:
    heading: Changes to Distribution Facilities
    lines: 16780-16796
    topics: [new-connections]
    summary: >-
      If a customer's change means altering equipment, they may owe a contribution. It counts the unrecovered cost of
      what is removed, the new equipment, changes in shared costs and, for expansions and terminations, net removal
      costs. FortisAlberta may downsize oversized equipment at its own cost.
    refs: [s-7.2.1, s-9.4]
  s-7.3.2:
    heading: Impact of Changes on a Customer's Electric Service Agreement
    lines: 16798-16834
    topics: [new-connections]
    summary: >-
      When expected peak demand changes, a new agreement resets the contract minimum to two-thirds of it, or to the new
      kVA capacity. An increase may earn a contribution refund, and a decrease may cost a buy-down charge unless the
      investment term ends within the notice period. Above 2,000 kW, only the per-kW investment counts. A decrease needs
      1 month of notice per 30 kW, with at most 1 notice a year. Short notice means paying the lost minimum charges, for
      up to 24 months for distribution and 60 for transmission. Both charges are due on accepting the buy-down proposal.
    formulas:
      Refund: >-
        the rise in expected peak demand (kW) × the investment level in Table 2 for the service life of the new
        demand. It is never more than the contribution that was paid.
      Buy-down charge: >-
        the fall in expected peak demand (kW) × the investment level in Table 2 for the remaining service life − any
        investment that was available beyond the original cost.
      Payment in lieu of notice: >-
        (the minimum charge at the old contract minimum − that at the new one) × the months of notice not given.
    refs: [fees/investment]
  s-7.3.3:
    heading: Changes to System Access Costs
    lines: 16836-16838
    summary: >-
      Above 2,000 kW, a customer whose change alters FortisAlberta's arrangements with the system operator pays all
      costs of the optional transmission facilities that they ask for.
    refs: [s-7.2.2]
  s-7.4:
    heading: Changes
    lines: 16840-16848
    topics: [new-connections]
    summary: >-
      If the route or building method changes at the customer's request or for reasons outside FortisAlberta's
      control, the customer pays the estimated extra cost. They may cancel instead by paying the costs so far.
  s-7.5:
    heading: Charges Related to Permanent Disconnection
    lines: 16850-16862
    topics: [disconnection]
    summary: >-
      A customer who disconnects for good may owe an exit charge. It adds any buy-down of unexpired investment (with
      line length on Rate 63), payment in lieu of notice and outstanding amounts, less net salvage value. The buy-down
      and notice payments are due on accepting the termination proposal.
    refs: [s-10, s-7.3.2, fees/investment, rates/63]
  s-8:
    heading: Service Connection
    lines: 16868-16868
  s-8.1:
    heading: Customer Responsibility
    lines: 16870-16870
  s-8.1.1:
    heading: Facilities Provided by the Customer
    lines: 16872-16878
    summary: >-
      The customer provides and answers for all wiring on their side, the meter socket, civil work and any underground
      conduit and leads, all to code. New wiring or rewiring needs a permit, and FortisAlberta may inspect it. The
      customer is liable for careless or wilful damage to FortisAlberta's equipment by them or anyone they let onto
      the land.
    refs: [s-9.1.2]
  s-8.1.2:
    heading: Protective Devices
    lines: 16880-16888
    summary: >-
      It is up to the customer to choose, install and maintain any devices that protect their own equipment, including
      against the loss of a phase.
  s-8.1.3:
    heading: Service Calls
    lines: 16890-16892
    summary: A customer who calls FortisAlberta out pays the actual cost if the fault is in their own equipment.
    refs: [fees/service-charges]
  s-8.1.4:
    heading: Standards for Connection
    lines: 16894-16896
    summary: >-
      The customer's installation must follow FortisAlberta's Service and Metering Guide and any further rules that it
      sets.
  s-8.1.5:
    heading: Compliance with Governmental Directives
    lines: 16898-16900
    summary: >-
      Government, regulatory or emergency orders may affect service, and the customer must help FortisAlberta obey
      them.
  s-8.1.6:
    heading: Interference with FortisAlberta's Facilities
    lines: 16902-16904
    summary: >-
      Only FortisAlberta's staff and agents may remove, operate or maintain its meters and equipment, and the customer
      must not tamper with them or let others do so. The customer answers for damage or loss, unless FortisAlberta
      finds that it was beyond their control.
  s-8.1.7:
    heading: Effluent
    lines: 16910-16912
    topics: [liability]
    summary: >-
      A customer must tell FortisAlberta at once if dust, salt, smoke or other discharge from their operation could
      foul its system. The customer must cover resulting losses, including clean-up, upgrades and extra maintenance.
  s-8.2:
    heading: Facilities Provided by FortisAlberta
    lines: 16914-16920
    summary: >-
      FortisAlberta installs, owns and maintains everything up to the point of service unless agreed otherwise, even
      if the customer helped pay. It arranges any transmission needed, offers several standard voltages, and need only
      provide capacity up to the maximum supply.
  s-8.3:
    heading: Unauthorized Use or Unsafe Conditions
    lines: 16926-16928
    topics: [disconnection]
    summary: >-
      If it finds tampering, theft or other unauthorized use, even by accident, FortisAlberta may cut off service and
      alter its equipment. It may bill the customer, retailer or agent for its estimated losses and repairs.
  s-8.4:
    heading: New Multi-Unit Residential Buildings
    lines: 16930-16932
    summary: >-
      Each unit of a new apartment or condominium building must have its own meter and be billed at the residential
      rate. Common areas go on a general service rate.
  s-8.5:
    heading: Frequency and Voltage Levels
    lines: 16934-16936
    summary: >-
      FortisAlberta will make every reasonable effort to supply 60-hertz power, with voltage within Canadian
      standards. Not every voltage is offered everywhere.
    slips:
      - It names a Metering and Service Guide, which other clauses call the Service and Metering Guide.
  s-8.6:
    heading: Minimum Charges
    lines: 16938-16940
    summary: The customer owes at least the minimum charge set in the rate schedules.
  s-9:
    heading: Meters
    lines: 16946-16946
  s-9.1:
    heading: Installation of Meters
    lines: 16948-16948
  s-9.1.1:
    heading: Provision and Ownership
    lines: 16950-16958
    summary: >-
      FortisAlberta supplies, seals and owns the meters. An interval or time-of-use meter is required at a contract
      minimum of 333 kW (operating demand of 500 kW) or more, and where micro-generation rules call for one. A smaller
      three-phase customer may ask in writing for an interval meter, paying a metering charge and installation.
  s-9.1.2:
    heading: Responsibility of Customer
    lines: 16960-16962
    summary: >-
      The customer must supply and install a meter socket that has Canadian Standards Association approval and meets
      electrical codes.
    refs: [s-8.1.1]
  s-9.2:
    heading: Location
    lines: 16964-16972
    summary: >-
      FortisAlberta approves where the meter goes, and will consider but need not follow the customer's wishes. A
      customer whose own pole carries the meter must keep that pole up to standard.
  s-9.3:
    heading: Access to Meters
    lines: 16974-16978
    topics: [access]
    summary: >-
      FortisAlberta may read, inspect, remove or test a meter at any reasonable time. If access is blocked or unsafe,
      it may have hazards removed and charge a No Access fee. After notice and a fair chance to fix the problem, it
      may move the meter at the customer's cost.
    refs: [fees/service-charges]
  s-9.4:
    heading: Changes to Metering Equipment
    lines: 16980-16982
    summary: >-
      At the customer's request and cost, FortisAlberta may swap an interval meter for a demand meter. The contract
      minimum must be under 333 kW (operating demand under 500 kW), or the connection must be physically changing.
  s-9.5:
    heading: Meter Reading
    lines: 16984-16988
    summary: >-
      FortisAlberta tries to take real meter readings on its schedule. A retailer pays a fee for an off-cycle reading,
      and extra metering services may cost more.
    refs: [fees/service-charges]
  s-9.6:
    heading: Record
    lines: 16994-16996
    summary: FortisAlberta must keep accurate meter readings and base its bills to the retailer on them.
  s-9.7:
    heading: Metering Signals
    lines: 16998-17000
    summary: A customer or retailer can get pulse or analogue signals from the meter. Whoever asks pays the fee.
    refs: [fees/service-charges]
  s-9.8:
    heading: Customer Usage Information
    lines: 17002-17010
    summary: >-
      On request, FortisAlberta must give up to the last 12 months of usage history to an agent who has the customer's
      written permission, or to the retailer for the time it served that customer. Extra reports may cost a fee.
    refs: [fees/service-charges]
  s-9.9:
    heading: Estimated Consumption and Demand
    lines: 17012-17036
    summary: >-
      FortisAlberta estimates use where there is no meter or no reading, the meter is out of reach, faulty or
      unsealed, or billing was wrong or in transition. It may estimate demand for small services and short loads such
      as welders, and may ignore a peak that its own actions led to. It must explain its method if the retailer asks.
  s-9.10:
    heading: Meter Testing
    lines: 17038-17040
    topics: [meter-tests]
    summary: >-
      A customer or retailer can have a meter checked on site and, if needed, tested by Measurement Canada or an
      accredited agency, for a fee. If the meter is wrong, FortisAlberta refunds the fee and corrects the bills. If it
      is right, FortisAlberta keeps the fee.
    refs: [fees/service-charges]
  s-9.11:
    heading: Adjustments for Faulty Metering or Energy Theft
    lines: 17046-17056
    topics: [billing-errors, meter-tests]
    summary: >-
      FortisAlberta may correct bills for a faulty meter, a broken seal or unauthorized changes at an unmetered site.
      A wrong or inaccurate meter is corrected for up to 3 months, or back to a known date of the fault, and no
      correction goes back over 1 year unless the law requires. For theft or tampering, FortisAlberta may cut off the
      site and bills the retailer for the estimated use.
    refs: [s-11.8]
  s-10:
    heading: Service Disconnection and Reconnection
    lines: 17058-17058
  s-10.1:
    heading: Disconnection by Customer
    lines: 17060-17068
    topics: [disconnection]
    summary: >-
      A customer who wants power shut off must ask through their retailer. FortisAlberta may handle a short shut-off
      itself, such as for testing, and may treat a request as idle service.
    slips:
      - A full stop after "inspection" splits the second sentence in two and leaves its condition hanging.
  s-10.1.1:
    heading: Temporary Disconnection For Safety and Maintenance
    lines: 17070-17072
    topics: [disconnection]
    summary: >-
      A customer or retailer can ask FortisAlberta directly to shut off power for under 5 days, or another agreed
      time, for safety or maintenance. Normal charges continue.
  s-10.1.2:
    heading: Idle Service Charges
    lines: 17074-17076
    topics: [disconnection]
    summary: >-
      FortisAlberta will switch a site off at the retailer's request if the customer or retailer agrees to pay idle
      service charges.
  s-10.1.3:
    heading: Right to Remove Meter
    lines: 17078-17080
    topics: [access]
    summary: >-
      The customer must let FortisAlberta take out the meter during a temporary shut-off. If they do not, they or
      their retailer may be charged for an extra meter reading.
    refs: [fees/service-charges]
  s-10.1.4:
    heading: Permanent Disconnection
    lines: 17082-17092
    topics: [disconnection, reconnection]
    summary: >-
      On a request to disconnect for good, billing is closed and FortisAlberta may remove its equipment, unless idle
      service charges are paid. It may make the retailer correct an improper request. A site off for over 12 months may
      be treated as permanently disconnected. An exit charge may apply, and a customer who wants service back within 3
      years may have to pay for the disconnection, removal and restoration.
    refs: [s-10.1.2, s-7.5]
  s-10.2:
    heading: De-Energize at Request of Retailer
    lines: 17094-17098
    topics: [disconnection]
    summary: >-
      A retailer can have a site cut off, including for unpaid bills, and FortisAlberta must comply unless the law or
      its terms and disconnection policy forbid it. Charges may continue meanwhile. After more than 12 months the
      retailer may ask to make it permanent.
    refs: [s-10.1.4, terms/retailer#sch-b]
  s-10.3:
    heading: Disconnection by FortisAlberta
    lines: 17100-17100
  s-10.3.1:
    heading: Disconnection Without Notice
    lines: 17102-17122
    topics: [disconnection]
    summary: >-
      FortisAlberta may cut off or refuse service without warning for danger to life or property, or when it judges
      that it must. Grounds include unsafe or disruptive equipment, theft, tampering, not giving meter access after a
      written request, an unapproved change in load, or a legal requirement. For unsafe or defective equipment, it
      must afterward say in writing why and how to get reconnected. Power then cannot be restored until FortisAlberta
      or the proper authority approves the equipment.
    refs: [s-10.4]
  s-10.3.2:
    heading: Disconnection With Notice
    lines: 17124-17139
    topics: [disconnection]
    summary: >-
      On 48 hours' notice, FortisAlberta may cut off service for an undisputed unpaid amount, a breach of the terms or
      an agreement, or similar cause. It will not cut off a home or farm for non-payment in winter, from October 15 to
      April 15, or when the forecast for the next 24 hours is below 0 degrees Celsius. It may still fit a device that
      limits the power.
  s-10.4:
    heading: Reconnect Service
    lines: 17141-17150
    topics: [reconnection]
    summary: >-
      Before power is restored, the customer or retailer must pay all that is owed to FortisAlberta, even written-off
      debts, plus a reconnection fee. Within 12 months of disconnection, the fee also covers minimum monthly charges.
      Any safety or interference problem must first be fixed at the customer's cost.
    refs: [fees/service-charges]
  s-10.5:
    heading: Removal of Facilities upon Disconnection of Service
    lines: 17156-17158
    topics: [access]
    summary: >-
      After a permanent disconnection, FortisAlberta may come onto the customer's land and take away its equipment.
  s-11:
    heading: Billing
    lines: 17160-17160
  s-11.1:
    heading: General
    lines: 17162-17172
    topics: [late-payment]
    summary: >-
      Bills may come from the retailer or straight from FortisAlberta, separately for each service, and include
      franchise fees and taxes. They are payable on receipt, and a missing bill buys no extra time. The customer must
      arrange a retailer, and anyone taking over a service inherits its agreement and billing history.
    refs: [s-11.6, s-4.4.3, s-16.2]
  s-11.2:
    heading: Determination of Applicable Rates
    lines: 17174-17182
    summary: >-
      FortisAlberta bills the retailer for each service at its scheduled rates. A change in how a site operates may
      bring a different rate and a further contribution or a refund. A customer may ask to change service only once in
      12 months.
    refs: [s-7]
  s-11.3:
    heading: Minimum Charges
    lines: 17184-17186
    summary: A bill is never less than the minimum charge in the rate schedules.
  s-11.4:
    heading: Consumption Period
    lines: 17188-17194
    summary: >-
      Charges cover the time between meter readings or estimates, usually billed monthly, and FortisAlberta may change
      the reading schedule. They start on the first billing date after service is taken or 30 days after it is
      available, whichever is first. A site with no retailer after 30 days may be put with the default one.
  s-11.5:
    heading: Billing Period
    lines: 17196-17198
    summary: >-
      FortisAlberta sets each site's billing period under the Tariff Billing Code. It usually runs 27 to 35 days.
  s-11.6:
    heading: Late Payment Charges
    lines: 17204-17206
    topics: [late-payment]
    summary: >-
      A bill not paid within 1 month of its date draws a late charge of 1.5% a month (19.56% a year). There is a short
      grace period if the customer shows that they paid on time at their bank. A bounced payment may cost a fee.
    refs: [fees/service-charges]
  s-11.7:
    heading: Collections
    lines: 17208-17210
    topics: [late-payment]
    summary: >-
      From the day after the due date, late charges apply to everything overdue, including earlier late charges.
      FortisAlberta may send reminders, call, use a collection agency, refuse more service, cut off power or sue.
    refs: [s-11.6]
  s-11.8:
    heading: Adjustments of Bills in the Event of a Billing Error
    lines: 17212-17227
    topics: [billing-errors]
    summary: >-
      If a customer was overbilled, FortisAlberta refunds or credits the retailer, and if underbilled, it bills the
      retailer, without interest either way. The Regulated Rate Option Regulation governs customers under it. For
      others, both go back at most 12 months before the month the error was found, and a refund goes on the retailer's
      next bill. The retailer must pass the correction on. A meter error of unclear length follows the faulty metering
      rule instead.
    refs: [s-9.11]
  s-12:
    heading: Specific Provisions Relating to DG Customers
    lines: 17229-17229
  s-12.1:
    heading: General
    lines: 17231-17237
    topics: [solar]
    summary: >-
      Customers with generators connected to the system must sign an interconnection agreement and follow these extra
      rules as well as the usual ones. The Micro-Generation Regulation wins in a conflict.
  s-12.2:
    heading: Interconnection
    lines: 17243-17263
    topics: [new-connections, solar]
    summary: >-
      A generator owner must apply in writing, and the connection must not harm safety or reliability. Before
      connecting, the owner must meet system operator, provincial and metering requirements, hand over permits, agree
      on operating procedures and sign an interconnection agreement.
  s-12.3:
    heading: Continuity, Interruption or Disconnection of Service
    lines: 17265-17275
    topics: [disconnection, solar]
    summary: >-
      A generator needs a visible disconnect switch. FortisAlberta may cut it off without notice if it breaks the
      agreement or standards, is unsafe or run down, or could cause damage or disturb others. It is reconnected once
      the problem is fixed at the owner's cost.
    refs: [s-16.6]
  s-12.4:
    heading: Approvals
    lines: 17277-17295
    summary: >-
      A generator owner needs FortisAlberta's written approval for any modification, and must supply permits before
      starting or changing service. The owner must keep up its power pool and system operator arrangements, follow
      industry standards and allow inspections on notice, and stays liable for its plant.
  s-12.5:
    heading: Metering
    lines: 17297-17309
    summary: >-
      A generator owner must install, run and read its own meters and send the data to FortisAlberta and the system
      operator. Telemetry is needed where either of them requires it, typically above 5,000 kW.
  s-12.6:
    heading: DG Customer Charges/Credits
    lines: 17311-17313
    summary: The charges and credits that follow apply to distributed generators, and may apply to micro-generators.
  s-12.6.1:
    heading: Interconnection Charges
    lines: 17315-17336
    topics: [new-connections, solar]
    summary: >-
      Before work starts, a generator owner pays all added costs of connecting: facilities, prepaid upkeep,
      transmission and studies. It may also owe for later upgrades and replacements, and pays the costs if it cancels.
      The payment buys no ownership and, once connected, facility costs are not refunded, apart from net salvage
      value.
    refs: [s-12.6.2]
  s-12.6.2:
    heading: Prepaid Operation and Maintenance Charge
    lines: 17338-17340
    summary: >-
      A generator owner prepays operation and maintenance for the generator's original service life, and on later
      upgrades too. Staying connected beyond that life may cost a further prepayment.
    refs: [fees/investment]
  s-12.6.3:
    heading: System Access Service Credits/Charges
    lines: 17342-17344
    topics: [solar]
    summary: >-
      Exporting generators, other than micro-generators, get an Option M credit when they cut FortisAlberta's
      transmission costs and a charge when they add to them.
    refs: [options/m]
  s-12.6.4:
    heading: Distribution Loss Reduction Credits/Charges
    lines: 17346-17348
    summary: Generators are neither charged nor credited for their effect on distribution line losses.
  s-12.7:
    heading: Protective Devices and Liability
    lines: 17350-17367
    topics: [liability, solar]
    summary: >-
      A generator owner must protect its own equipment, give FortisAlberta the settings, get written approval to
      change them and make changes that FortisAlberta orders. The generator must not keep feeding the lines during an
      outage. The owner is liable for damage from that, from failing to clear faults or shut down, and from
      out-of-step reclosing.
  s-12.8:
    heading: Service Calls
    lines: 17369-17371
    summary: >-
      A generator owner may be billed the actual cost of a call-out if the fault is in its own plant or it ignores a
      request to disconnect.
  s-12.9:
    heading: Exchange of Information
    lines: 17373-17383
    summary: >-
      FortisAlberta and a generator owner must share the technical information needed, and neither may pass it on
      without written consent. FortisAlberta may hold back proprietary or confidential material.
  s-13:
    heading: Specific Provisions Relating to Transmission Connected Services
    lines: 17385-17385
  s-13.1:
    heading: General
    lines: 17387-17391
    summary: >-
      A customer connected straight to the transmission grid follows these extra rules, and takes on all the charges
      and refunds of the system operator's tariff at its delivery point.
  s-13.2:
    heading: System Access Service
    lines: 17393-17405
    topics: [deposits]
    summary: >-
      FortisAlberta arranges grid access to suit a transmission customer, who bears the system operator's rates and
      terms. It need not commit to construction without acceptable credit, guarantees and commitment agreements. The
      customer must first sign agreements with FortisAlberta and the transmission owner.
  s-13.3:
    heading: Metering
    lines: 17407-17409
    summary: >-
      A transmission customer is metered at the delivery point to the system operator's standards, and pays any
      contribution for that metering.
  s-13.4:
    heading: Billing
    lines: 17411-17413
    summary: >-
      Transmission customers are billed on Rate 65. They must pay a disputed amount to the retailer while the dispute
      is worked out.
    refs: [rates/65]
  s-13.5:
    heading: Transmission Load Customer Contributions
    lines: 17415-17417
    topics: [new-connections]
    summary: >-
      A transmission customer pays any contribution for its transmission facilities straight to the transmission owner
      or system operator, under the operator's tariff.
  s-13.6:
    heading: Changes to System Access Service
    lines: 17419-17429
    summary: >-
      FortisAlberta seeks a change in a transmission customer's contract levels or terms only on its written request,
      and the system operator must agree. The customer pays any costs and gets any refunds.
  s-13.7:
    heading: Transmission Related Exit Costs
    lines: 17431-17438
    summary: >-
      A transmission customer whose service ends pays all exit costs. They include the system operator's charges, the
      present value of continuing grid costs, unrecovered contract amounts and outstanding riders or deferrals.
  s-13.8:
    heading: Section 101(2) Release
    lines: 17440-17442
    summary: >-
      With FortisAlberta's prior approval, a transmission customer may contract directly with the system operator.
      FortisAlberta may still bill it for riders and charges from before the switch.
  s-14:
    heading: Liability and Indemnity
    lines: 17448-17448
  s-14.1:
    heading: FortisAlberta Liability
    lines: 17450-17452
    topics: [liability]
    summary: >-
      FortisAlberta is liable only for direct property damage caused by its negligence or wilful conduct, and only for
      its share of the fault. It does not pay for lost profit, production or use, replacement power or similar losses.
  s-14.2:
    heading: Release
    lines: 17454-17456
    topics: [liability]
    summary: >-
      Apart from that direct property damage, customers and retailers give up all claims against FortisAlberta and its
      people for good.
    refs: [s-14.1]
  s-14.3:
    heading: FortisAlberta Not Liable to Customer
    lines: 17458-17471
    topics: [liability]
    summary: >-
      Beyond its limited liability for direct property damage, FortisAlberta owes a customer nothing for its conduct
      under the terms or agreements. Nor is it liable for a retailer's failures, equipment, broken promises or sales
      claims.
    refs: [s-14.1, s-14.2]
  s-14.4:
    heading: Responsible Party Liability
    lines: 17473-17483
    topics: [liability]
    summary: >-
      A customer or retailer must cover FortisAlberta's losses, including legal fees, from their breach, negligence or
      wilful conduct, in proportion to their fault. They are also liable for losses from electricity in their own
      wiring, its misuse, or the careless or wilful acts of people they allow on the property.
  s-14.5:
    heading: Force Majeure
    lines: 17485-17485
  s-14.5.1:
    heading: Force Majeure Relief
    lines: 17487-17489
    topics: [liability]
    summary: >-
      When an event beyond its control disrupts service, FortisAlberta's affected duties are suspended, without
      liability, until it can reasonably restore service. Any minimum charge must still be paid.
  s-14.5.2:
    heading: Notice
    lines: 17491-17493
    summary: >-
      FortisAlberta must promptly tell those affected the details of an event beyond its control, and tell them again
      when it is over.
  s-14.5.3:
    heading: Obligation to Remedy
    lines: 17495-17497
    summary: >-
      FortisAlberta must promptly fix the cause and effects of a force majeure event, as far as it reasonably can.
  s-14.5.4:
    heading: Strikes and Lockouts
    lines: 17503-17505
    summary: >-
      FortisAlberta alone decides when and how to settle a labour dispute, and a delay does not cost it force majeure
      relief.
  s-15:
    heading: Arbitration
    lines: 17507-17507
  s-15.1:
    heading: Resolution by FortisAlberta and Responsible Party
    lines: 17509-17511
    topics: [disputes]
    summary: Both sides must first try in good faith to settle a dispute quickly and amicably.
  s-15.2:
    heading: Resolution by Arbitration
    lines: 17513-17517
    topics: [disputes]
    summary: >-
      A dispute still open 30 days after written notice may go to arbitration or other proceedings, on either side's
      written notice. Matters about the Commission's orders, or that only it may decide, must go to the Commission.
  s-15.3:
    heading: Arbitrators
    lines: 17519-17529
    topics: [disputes]
    summary: >-
      If the sides agree to arbitrate but cannot agree on an arbitrator within 10 days, each names one and those name
      a third within 20 days. A decision is due within 90 days of the last appointment. If it is late, either side
      may, on 30 days' notice, start over or go to court.
  s-15.4:
    heading: Refusal to Appoint an Arbitrator
    lines: 17531-17533
    topics: [disputes]
    summary: >-
      If one side has not named its arbitrator within 10 days of written notice, the side that has may ask a Court of
      Queen's Bench judge to do so.
  s-15.5:
    heading: Failure to Appoint a Third Arbitrator
    lines: 17535-17537
    topics: [disputes]
    summary: >-
      If the arbitrators have not chosen a third within 20 days, either side may, on notice, ask a Court of Queen's
      Bench judge to choose.
  s-15.6:
    heading: Technical Competence
    lines: 17539-17541
    summary: >-
      Whoever appoints an arbitrator must be satisfied that the person has the expertise to decide the dispute.
  s-15.7:
    heading: Compensation of Arbitrators
    lines: 17547-17549
    topics: [disputes]
    summary: >-
      Each side pays the arbitrator that it named. The arbitrators decide the costs of a sole or third arbitrator.
  s-15.8:
    heading: Application of the Arbitration Act
    lines: 17551-17553
    summary: Alberta's Arbitration Act governs the arbitration, except where these terms say otherwise.
  s-15.9:
    heading: Decisions Binding
    lines: 17555-17557
    topics: [disputes]
    summary: The ruling of the sole arbitrator, or of a majority, is final and cannot be appealed.
  s-15.10:
    heading: Continuity of Electric Distribution Service
    lines: 17559-17561
    topics: [disputes]
    summary: Service, payment and all other duties carry on while a dispute is being settled.
  s-16:
    heading: Additional Provisions Relating to Electric Distribution Service
    lines: 17563-17563
  s-16.1:
    heading: Ownership of Facilities
    lines: 17565-17569
    summary: >-
      FortisAlberta owns the equipment that serves customers and any part of the system that it invests in, unless
      agreed otherwise. Paying toward it gives a customer no ownership.
  s-16.2:
    heading: Electric Distribution Service Obtained from Retailer
    lines: 17575-17577
    summary: >-
      A customer must sign up with a retailer. Without that, FortisAlberta will not start or continue service.
  s-16.3:
    heading: Proper Use of Services
    lines: 17579-17581
    topics: [liability]
    summary: >-
      The customer is fully responsible for using the service properly and for the safety and condition of live wiring
      and devices on their property.
  s-16.4:
    heading: Independent System Operator or Transmission Facility Owner Requirements
    lines: 17583-17585
    summary: >-
      FortisAlberta must follow the operating instructions of the system operator and transmission owners, which can
      mean lower voltage or power cuts. Customers and retailers must co-operate.
  s-16.5:
    heading: Compliance with Applicable Legal Authorities
    lines: 17587-17589
    summary: >-
      Everyone must obey the law and the system operator's orders. FortisAlberta will not break them to give service,
      and its duty to serve depends on having the needed approvals.
  s-16.6:
    heading: Service Interruption
    lines: 17595-17599
    topics: [liability]
    summary: >-
      FortisAlberta keeps voltage within the Canadian standard but does not promise power without outages. It may
      interrupt or reduce service, without liability, for work on its system, safety, reliability, emergencies or
      other reasons, or when the system operator directs.
  s-16.7:
    heading: No Assignment of Agreements and Invalidity of Contractual Provisions
    lines: 17601-17605
    summary: >-
      Rights and duties cannot be handed to someone else without the required approvals, and the original party stays
      bound until FortisAlberta accepts the handover. If one provision is invalid, the rest still stand.
  s-16.8:
    heading: No Waiver
    lines: 17611-17613
    summary: Not enforcing a right does not give it up. A waiver counts only if written and signed.
  s-16.9:
    heading: Law
    lines: 17615-17617
    summary: Alberta law and the federal law that applies there govern, and any lawsuit must be brought in Alberta.
  s-16.10:
    heading: New Facilities and Electric Distribution Service Additions
    lines: 17619-17621
    summary: >-
      FortisAlberta may deal directly with a customer about new construction or added services, and bill the customer
      directly for amounts owed under the terms.
  s-16.11:
    heading: Requirement to Enter into New Contracts
    lines: 17623-17631
    summary: >-
      After December 31, 2000, FortisAlberta only delivered power and no longer sold it. It may require older
      agreements to be replaced to reflect that.
  s-16.12:
    heading: Notice
    lines: 17633-17650
    summary: >-
      Notices must be written and go by hand, courier or fax (with the original to follow), to the customer's site or
      contract address or to FortisAlberta's Calgary office. One that arrives after hours counts from the next
      business day.
  sch-a:
    heading: Fee Schedule
    printed: Appendix A
    lines: 17656-17706
    summary: >-
      Lists fees for reconnection, service trips, meter readings and tests, bounced payments and other extras. Unless
      stated otherwise, they are non-refundable and billed to the retailer.
    fees: service-charges
  sch-b:
    heading: Customer Contributions Schedules
    printed: Appendix B
    lines: 17712-17792
    topics: [new-connections]
    summary: >-
      Sets the most that FortisAlberta invests in a new service on each rate, with lower amounts for terms under 15
      years and none under 2 years. It also gives the prepaid line share formula and a 20% prepaid upkeep charge on
      optional and generator facilities.
    fees: investment
