name: Customer Terms and Conditions of Electric Distribution Service
binds: customers
summary: >-
  Who may connect, what they pay for a new line, how meters and bills are handled, and when power can be cut off. It
  also covers generators and customers on the transmission grid.
source: {part: "Appendix 5", lines: 1755-3791}
notes:
  - >-
    The fee and contribution schedules, which were appendices in 2013, are printed separately as Appendices 4 and 3 of
    the decision.
not_clauses:
  - {lines: 1766-1925, why: Table of contents}
clauses:
  s-1:
    heading: Introduction to Customer Terms and Conditions
    lines: 1937-1945
    same_as: s-1
  s-2:
    heading: Definitions and Interpretation
    lines: 1954-1954
    same_as: s-2
  s-2.1:
    heading: Definitions
    lines: 1956-2235
    summary: >-
      Defines the terms used. Metered demand is the kW reading or 90% of the kVA reading, peak demand is the highest
      in 12 months, and operating demand, which decides the rate, averages the 7 highest of those months. Minimum
      demand is the contract minimum or two-thirds of expected peak demand, whichever is more. A customer can include
      a tenant, landowner or developer. Leaving to join a rural electrification association (REA) counts as a
      permanent disconnection.
    was: [s-2.1]
    change: >-
      Permanent disconnection now includes leaving FortisAlberta to join an REA. Expected peak demand is also called
      expected peak capacity.
    slips:
      - >-
        Minimum Demand and Contract Minimum Demand are each defined by the other. Contract kilometres are said to be
        measured in metres.
  s-2.2:
    heading: Conflicts
    lines: 2237-2250
    same_as: s-2.2
  s-2.3:
    heading: Headings
    lines: 2252-2254
    same_as: s-2.3
  s-2.4:
    heading: Extended Meanings
    lines: 2256-2258
    same_as: s-2.4
  s-2.5:
    heading: Schedules
    lines: 2260-2266
    summary: >-
      The fee schedule and the customer contribution schedules, as updated from time to time on FortisAlberta's
      website, count as part of these terms.
    refs: [fees/service-charges, fees/investment]
    was: [s-2.5]
    change: >-
      The fee and contribution schedules are no longer appendices. They are separate documents that still form part of
      the terms.
  s-3:
    heading: General Provisions
    lines: 2268-2268
    same_as: s-3
  s-3.1:
    heading: Commission Approval
    lines: 2270-2272
    same_as: s-3.1
  s-3.2:
    heading: Distribution Tariff
    lines: 2281-2283
    same_as: s-3.2
  s-3.3:
    heading: Amendments to the Terms and Conditions
    lines: 2285-2289
    same_as: s-3.3
  s-3.4:
    heading: Applicability of Terms and Conditions
    lines: 2291-2295
    same_as: s-3.4
    slips:
      - It uses Responsible Person, where the defined term is Responsible Parties.
  s-3.5:
    heading: Customer Guides
    lines: 2297-2309
    same_as: s-3.5
  s-3.6:
    heading: Fees and Other Charges
    lines: 2311-2313
    summary: >-
      Extra services beyond ordinary delivery cost a separate fee, such as those in the fee schedule, which the
      customer must pay.
    refs: [fees/service-charges]
    was: [s-3.6]
  s-3.7:
    heading: Billing Customers
    lines: 2315-2319
    topics: [late-payment]
    summary: >-
      Bills are payable on receipt, and a bill that goes astray buys no extra time. A late charge of 1.5% a month
      (19.56% a year) applies if payment has not arrived within 1 month of the bill's date. Each bounced payment costs
      a fee.
    refs: [fees/service-charges]
    was: [s-3.7]
  s-4:
    heading: Establishment of Service
    lines: 2330-2330
    same_as: s-4
  s-4.1:
    heading: Exchange of Information
    lines: 2332-2338
    same_as: s-4.1
  s-4.2:
    heading: Application for Service
    lines: 2340-2363
    same_as: s-4.2
    refs: [s-7]
  s-4.3:
    heading: Rejection of Application
    lines: 2365-2384
    same_as: s-4.3
    refs: [s-4.6]
  s-4.4:
    heading: Cost Estimate
    lines: 2386-2413
    topics: [new-connections]
    summary: >-
      After approving a new connection, FortisAlberta must give a written estimate of the cost, its investment and the
      customer's contribution, broken down if a contribution is due. Work waits for the customer's written acceptance.
      A new estimate is required if the contribution rises by more than 10% or the scope changes, and a change of
      scope must be accepted in writing too.
    refs: [s-7.1]
  s-4.5:
    heading: Customer Contracts
    lines: 2415-2415
    same_as: s-4.4
  s-4.5.1:
    heading: Electric Service Agreement for Customers
    lines: 2417-2435
    same_as: s-4.4.1
    refs: [s-7.3.2, s-7.5]
  s-4.5.2:
    heading: Electric Service Agreement for Transmission Load Customers
    lines: 2437-2439
    same_as: s-4.4.2
  s-4.5.3:
    heading: Transfer of Contractual Obligations
    lines: 2441-2443
    same_as: s-4.4.3
  s-4.5.4:
    heading: Subdivision Developers
    lines: 2445-2447
    same_as: s-4.4.4
  s-4.5.5:
    heading: Commitment Agreements
    lines: 2457-2459
    same_as: s-4.4.5
  s-4.6:
    heading: Authorizations
    lines: 2461-2463
    same_as: s-4.5
  s-4.7:
    heading: Temporary Service
    lines: 2465-2469
    same_as: s-4.6
    refs: [s-7.2.2, s-4.5.1]
  s-5:
    heading: Service Requirements and Facilities
    lines: 2479-2479
    same_as: s-5
  s-5.1:
    heading: Scheduling for Service Connection
    lines: 2481-2483
    same_as: s-5.1
    refs: [s-4]
  s-5.2:
    heading: Protection of FortisAlberta's Facilities
    lines: 2485-2485
    same_as: s-5.2
  s-5.2.1:
    heading: Interference with FortisAlberta Facilities
    lines: 2487-2489
    same_as: s-5.2.1
  s-5.2.2:
    heading: Protection of Installed Facilities
    lines: 2491-2493
    same_as: s-5.2.2
  s-5.2.3:
    heading: Power Factor
    lines: 2495-2497
    same_as: s-5.2.3
  s-5.2.4:
    heading: Compliance with Requirements and Use of Service Connection
    lines: 2506-2508
    same_as: s-5.2.4
    slips:
      - It requires customers to follow the guides, which section 3.5 says are not binding.
  s-5.2.5:
    heading: Operation of Generator Facilities
    lines: 2510-2512
    same_as: s-5.2.5
    refs: [s-12]
  s-5.3:
    heading: Relocation of Facilities
    lines: 2514-2516
    same_as: s-5.3
  s-5.4:
    heading: Extensions
    lines: 2518-2520
    same_as: s-5.4
  s-6:
    heading: Rights of Way and Access to Facilities
    lines: 2532-2532
    same_as: s-6
  s-6.1:
    heading: Easements
    lines: 2534-2536
    topics: [access]
    summary: >-
      Taking service gives FortisAlberta, free, the easements and rights of way that it reasonably needs on the
      customer's land for the connection, tree control and emergencies. The customer must grant them when asked.
    was: [s-6.1]
    change: FortisAlberta no longer promises to consider a customer's requests about easements and rights of way.
  s-6.2:
    heading: Right of Entry
    lines: 2538-2540
    topics: [access]
    summary: >-
      FortisAlberta's workers may enter the customer's land at any reasonable time to read meters or work on
      equipment, and will try to give notice of unscheduled visits. The customer must not hinder them. A No Access fee
      may be charged when entry is blocked or unsafe.
    refs: [fees/service-charges]
    was: [s-6.2]
  s-6.3:
    heading: Vegetation Management
    lines: 2542-2559
    same_as: s-6.3
  s-6.4:
    heading: Registration of Agreements
    lines: 2561-2563
    same_as: s-6.4
  s-7:
    heading: Distribution and Transmission Extension
    lines: 2565-2565
    same_as: s-7
  s-7.1:
    heading: FortisAlberta Investment
    lines: 2567-2592
    topics: [new-connections]
    summary: >-
      For a service expected to last 15 years or more, FortisAlberta invests up to the listed levels, based on
      expected peak demand. The investment term is the shortest of the equipment's life, the life of the customer's
      operation and the time needed to cover the full cost. Unused investment cannot be moved to another site.
    refs: [fees/investment]
    was: [s-7.1]
  s-7.2:
    heading: Customer Contributions
    lines: 2594-2598
    same_as: s-7.2
  s-7.2.1:
    heading: Customer Distribution Contribution
    lines: 2600-2623
    topics: [new-connections]
    summary: >-
      For a new line the customer pays the cost of their own extension, adjusted for shared costs, less
      FortisAlberta's investment. Shared costs are split by lot in rural subdivisions, are a non-refundable prepaid
      line share for irrigation and rural services under 100 kW, and follow load and upgrades at 100 kW or more. A
      subdivision developer pays in full first, and the investment is paid out as each service connects.
    refs: [s-7.2.3, fees/investment]
    was: [s-7.2.1]
  s-7.2.2:
    heading: Other Contributions
    lines: 2625-2671
    topics: [new-connections]
    summary: >-
      A customer pays for optional facilities plus prepaid upkeep, refundable only if they become standard within 10
      years. For facilities in place under 2 years, the customer pays to build and remove them, less salvage, plus
      transmission costs. Other customers pay no transmission contribution at 2,000 kW or less, and above that may pay
      their share of the optional transmission facilities that they ask for.
    refs: [s-7.2.3, fees/investment]
    was: [s-7.2.2]
  s-7.2.3:
    heading: Refunds of Customer Contributions
    lines: 2673-2693
    topics: [new-connections]
    summary: >-
      A distribution contribution may be refunded for 10 years, without interest and never beyond what was paid. That
      can happen when others share the line (unless prepaid line share applied), the customer contracts for more demand,
      or homes connect in a subdivision. Refunds for sharing and subdivisions are worked out yearly. Street light
      refunds go to the municipality. Transmission refunds from the system operator may be passed on.
    refs: [s-7.3.2, fees/investment]
    was: [s-7.2.3]
    change: Street light refunds go to the municipality without needing an agreement between it and the developer.
  s-7.3:
    heading: Changes to Service Peak Demand Requirements
    lines: 2695-2701
    same_as: s-7.3
  s-7.3.1:
    heading: Changes to Distribution Facilities
    lines: 2703-2723
    same_as: s-7.3.1
    refs: [s-7.2.1, s-9.4]
  s-7.3.2:
    heading: Impact of Changes on a Customer's Electric Service Agreement
    lines: 2725-2769
    topics: [new-connections]
    summary: >-
      When expected peak demand changes, a new agreement resets the contract minimum to two-thirds of it, or to the new
      kVA capacity. An increase may earn a contribution refund, and a decrease may cost a buy-down charge unless the
      investment term ends within the notice period. Above 2,000 kW, only the per-kW investment counts. A decrease needs
      1 month of notice per 30 kW, with at most 1 notice a year. Short notice means paying the lost minimum transmission
      charges, for up to 60 months. Both charges are due on accepting the buy-down proposal.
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
    was: [s-7.3.2]
    change: >-
      Payment in lieu of notice now covers only transmission charges, still for up to 60 months. The distribution
      part, of up to 24 months, is gone.
  s-7.3.3:
    heading: Changes to System Access Costs
    lines: 2771-2773
    same_as: s-7.3.3
    refs: [s-7.2.2]
  s-7.4:
    heading: Changes
    lines: 2775-2786
    same_as: s-7.4
  s-7.5:
    heading: Charges Related to Permanent Disconnection
    lines: 2788-2807
    topics: [disconnection]
    summary: >-
      A customer who disconnects for good may owe an exit charge, due on accepting the termination proposal. It adds
      any buy-down of unexpired investment (with line length on Rate 63), payment in lieu of notice and outstanding
      amounts, less net salvage value. If the customer moves to an REA, what the REA finally pays for facilities that
      FortisAlberta invested in counts as salvage.
    refs: [s-10, s-7.3.2, fees/investment, rates/63]
    was: [s-7.5]
    change: >-
      What an REA pays for the facilities now reduces the exit charge, which can be adjusted to the final price. The
      whole charge is due on acceptance, not only the buy-down and notice payments.
  s-8:
    heading: Service Connection
    lines: 2809-2809
    same_as: s-8
  s-8.1:
    heading: Customer Responsibility
    lines: 2811-2811
    same_as: s-8.1
  s-8.1.1:
    heading: Facilities Provided by the Customer
    lines: 2813-2819
    same_as: s-8.1.1
    refs: [s-9.1.2]
  s-8.1.2:
    heading: Protective Devices
    lines: 2829-2831
    same_as: s-8.1.2
  s-8.1.3:
    heading: Service Calls
    lines: 2833-2835
    summary: A customer who calls FortisAlberta out pays the actual cost if the fault is in their own equipment.
    refs: [fees/service-charges]
    was: [s-8.1.3]
  s-8.1.4:
    heading: Standards for Connection
    lines: 2837-2839
    same_as: s-8.1.4
  s-8.1.5:
    heading: Compliance with Government Directives
    lines: 2841-2843
    same_as: s-8.1.5
  s-8.1.6:
    heading: Interference with FortisAlberta's Facilities
    lines: 2845-2857
    same_as: s-8.1.6
  s-8.1.7:
    heading: Effluent
    lines: 2859-2861
    same_as: s-8.1.7
  s-8.2:
    heading: Facilities Provided by FortisAlberta
    lines: 2863-2878
    same_as: s-8.2
  s-8.3:
    heading: Unauthorized Use or Unsafe Conditions
    lines: 2880-2882
    same_as: s-8.3
  s-8.4:
    heading: New Multi-Unit Residential Buildings
    lines: 2884-2886
    summary: >-
      Each unit of a new apartment or condominium building has its own meter and bill, unless FortisAlberta agrees
      otherwise. Units go on the residential rate and common areas on a general service rate.
    was: [s-8.4]
    change: FortisAlberta may now agree to an exception to metering each unit separately.
    slips:
      - >-
        The exception is given to "the Company", which is not defined. The next sentence still requires separate
        meters with no exception.
  s-8.5:
    heading: Frequency and Voltage Levels
    lines: 2888-2890
    same_as: s-8.5
    slips:
      - It names a Metering and Service Guide, which other clauses call the Service and Metering Guide.
  s-8.6:
    heading: Minimum Charges
    lines: 2892-2894
    same_as: s-8.6
  s-9:
    heading: Meters
    lines: 2903-2903
    same_as: s-9
  s-9.1:
    heading: Installation of Meters
    lines: 2905-2905
    same_as: s-9.1
  s-9.1.1:
    heading: Provision and Ownership
    lines: 2907-2915
    same_as: s-9.1.1
  s-9.1.2:
    heading: Responsibility of Customer
    lines: 2917-2919
    same_as: s-9.1.2
    refs: [s-8.1.1]
  s-9.2:
    heading: Location
    lines: 2921-2934
    same_as: s-9.2
  s-9.3:
    heading: Access to Meters
    lines: 2936-2940
    topics: [access]
    summary: >-
      FortisAlberta may read, inspect, remove or test a meter at any reasonable time. If access is blocked or unsafe,
      it may have hazards removed and charge a No Access fee. After notice and a fair chance to fix the problem, it
      may move the meter at the customer's cost.
    refs: [fees/service-charges]
    was: [s-9.3]
  s-9.4:
    heading: Changes to Metering Equipment
    lines: 2942-2946
    summary: >-
      At the customer's request and cost, FortisAlberta may swap an interval meter for a demand meter. The contract
      minimum must be under 333 kW (operating demand under 500 kW), or the connection must be physically changing.
      Opting out of automated meter reading takes a written request, the retailer's backing and FortisAlberta's
      approval. The retailer is billed for the other meter and for manual readings.
    refs: [fees/service-charges]
    was: [s-9.4]
    change: Adds a way to ask for a meter that is not read automatically, with its costs billed to the retailer.
  s-9.5:
    heading: Meter Reading
    lines: 2955-2959
    summary: >-
      FortisAlberta tries to take real meter readings on its schedule. A retailer pays a fee for an off-cycle reading,
      and extra metering services may cost more.
    refs: [fees/service-charges]
    was: [s-9.5]
  s-9.6:
    heading: Record
    lines: 2961-2963
    same_as: s-9.6
  s-9.7:
    heading: Metering Signals
    lines: 2965-2967
    summary: A customer or retailer can get pulse or analogue signals from the meter. Whoever asks pays the fee.
    refs: [fees/service-charges]
    was: [s-9.7]
  s-9.8:
    heading: Customer Usage Information
    lines: 2969-2985
    summary: >-
      On request, FortisAlberta must give up to the last 12 months of usage history to an agent who has the customer's
      written permission, or to the retailer for the time it served that customer. Extra reports may cost a fee.
    refs: [fees/service-charges]
    was: [s-9.8]
  s-9.9:
    heading: Estimated Consumption and Demand
    lines: 2987-3014
    same_as: s-9.9
  s-9.10:
    heading: Meter Testing
    lines: 3016-3018
    topics: [meter-tests]
    summary: >-
      A customer or retailer can have a meter checked on site and, if needed, tested by Measurement Canada or an
      accredited agency, for a fee. If the meter is wrong, FortisAlberta refunds the fee and corrects the bills. If it
      is right, FortisAlberta keeps the fee.
    refs: [fees/service-charges]
    was: [s-9.10]
  s-9.11:
    heading: Adjustments for Faulty Metering or Energy Theft
    lines: 3020-3039
    same_as: s-9.11
    refs: [s-11.8]
  s-10:
    heading: Service Disconnection and Reconnection
    lines: 3041-3041
    same_as: s-10
  s-10.1:
    heading: Disconnection by Customer
    lines: 3043-3045
    same_as: s-10.1
  s-10.1.1:
    heading: Temporary Disconnection For Safety and Maintenance
    lines: 3047-3049
    same_as: s-10.1.1
  s-10.1.2:
    heading: Idle Service Charges
    lines: 3051-3053
    same_as: s-10.1.2
  s-10.1.3:
    heading: Right to Remove Meter
    lines: 3055-3059
    topics: [access]
    summary: >-
      The customer must let FortisAlberta take out the meter during a temporary shut-off. If they do not, they or
      their retailer may be charged for an extra meter reading.
    refs: [fees/service-charges]
    was: [s-10.1.3]
  s-10.1.4:
    heading: Permanent Disconnection
    lines: 3069-3075
    same_as: s-10.1.4
    refs: [s-10.1.2, s-7.5]
  s-10.2:
    heading: De-Energize at Request of Retailer
    lines: 3077-3081
    same_as: s-10.2
    refs: [s-10.1.4, terms/retailer#sch-a]
  s-10.3:
    heading: Disconnection by FortisAlberta
    lines: 3091-3091
    same_as: s-10.3
  s-10.3.1:
    heading: Disconnection Without Notice
    lines: 3093-3112
    same_as: s-10.3.1
    refs: [s-10.4]
  s-10.3.2:
    heading: Disconnection With Notice
    lines: 3114-3124
    same_as: s-10.3.2
  s-10.4:
    heading: Reconnect Service
    lines: 3126-3145
    topics: [reconnection]
    summary: >-
      Before power is restored, the customer or retailer must pay all that is owed to FortisAlberta, even written-off
      debts, plus a reconnection fee. Within 12 months of disconnection, the fee also covers minimum monthly charges.
      Any safety or interference problem must first be fixed at the customer's cost.
    refs: [fees/service-charges]
    was: [s-10.4]
  s-10.5:
    heading: Removal of Facilities upon Disconnection of Service
    lines: 3147-3149
    same_as: s-10.5
  s-11:
    heading: Billing
    lines: 3151-3151
    same_as: s-11
  s-11.1:
    heading: General
    lines: 3153-3170
    same_as: s-11.1
    refs: [s-11.6, s-4.5.3, s-16.2]
  s-11.2:
    heading: Determination of Applicable Rates
    lines: 3172-3176
    same_as: s-11.2
    refs: [s-7]
  s-11.3:
    heading: Minimum Charges
    lines: 3178-3180
    same_as: s-11.3
  s-11.4:
    heading: Consumption Period
    lines: 3182-3195
    same_as: s-11.4
  s-11.5:
    heading: Billing Period
    lines: 3197-3199
    same_as: s-11.5
  s-11.6:
    heading: Late Payment Charges
    lines: 3201-3203
    topics: [late-payment]
    summary: >-
      A bill not paid within 1 month of its date draws a late charge of 1.5% a month (19.56% a year). There is a short
      grace period if the customer shows that they paid on time at their bank. A bounced payment may cost a fee.
    refs: [fees/service-charges]
    was: [s-11.6]
  s-11.7:
    heading: Collections
    lines: 3205-3207
    same_as: s-11.7
    refs: [s-11.6]
  s-11.8:
    heading: Adjustments of Bills in the Event of a Billing Error
    lines: 3209-3209
    was: [s-11.8]
    change: >-
      Split into separate clauses for customers on and off the regulated rate. Overcharge refunds go from 12 months to
      8 years.
  s-11.8.1:
    heading: For Points of Service with the Regulated Rate Option Provider
    lines: 3211-3233
    topics: [billing-errors]
    summary: >-
      If a customer under the Regulated Rate Option Regulation was overbilled, FortisAlberta works out the refund for
      up to 8 years before the month the error was found. If underbilled, it goes back at most 11 months. The
      corrected bill goes to the retailer, without interest. Errors include misreadings, meter tampering and clerical
      mistakes.
    was: [s-11.8]
    change: >-
      States limits for regulated rate customers that were left to the regulation: 8 years for overcharges and 11
      months for undercharges. Meter tampering is now listed as a billing error.
  s-11.8.2:
    heading: For Points of Service with the Non-Regulated Rate Option Provider
    lines: 3235-3263
    topics: [billing-errors]
    summary: >-
      If a customer outside the Regulated Rate Option Regulation was overbilled, FortisAlberta works out the refund for
      up to 8 years before the month the error was found. If underbilled, it goes back at most 11 months. The retailer
      gets the corrected bill and must pass on the refund or charge. Errors include misreadings, meter tampering and
      clerical mistakes. A meter error of unclear length follows the faulty metering rule instead.
    refs: [s-9.11]
    was: [s-11.8]
    change: >-
      Overcharge refunds go from 12 months to 8 years, and back-billing for undercharges from 12 months to 11. Meter
      tampering is now listed as a billing error. The clause no longer rules out interest or puts the refund on the
      next bill.
  s-12:
    heading: Specific Provisions Relating to DG Customers
    lines: 3265-3265
    same_as: s-12
  s-12.1:
    heading: General
    lines: 3267-3273
    same_as: s-12.1
  s-12.2:
    heading: Interconnection
    lines: 3283-3306
    same_as: s-12.2
  s-12.3:
    heading: Continuity, Interruption or Disconnection of Service
    lines: 3308-3318
    same_as: s-12.3
    refs: [s-16.6]
  s-12.4:
    heading: Approvals
    lines: 3320-3343
    same_as: s-12.4
  s-12.5:
    heading: Metering
    lines: 3345-3365
    same_as: s-12.5
  s-12.6:
    heading: DG Customer Charges/Credits
    lines: 3367-3369
    same_as: s-12.6
  s-12.6.1:
    heading: Interconnection Charges
    lines: 3371-3398
    same_as: s-12.6.1
    refs: [s-12.6.2]
  s-12.6.2:
    heading: Prepaid Operation and Maintenance Charge
    lines: 3400-3402
    summary: >-
      A generator owner prepays operation and maintenance for the generator's original service life, and on later
      upgrades too. Staying connected beyond that life may cost a further prepayment.
    refs: [fees/investment]
    was: [s-12.6.2]
  s-12.6.3:
    heading: System Access Service Credits/Charges
    lines: 3404-3406
    same_as: s-12.6.3
    refs: [options/m]
  s-12.6.4:
    heading: Distribution Loss Reduction Credits / Charges
    lines: 3408-3410
    same_as: s-12.6.4
  s-12.7:
    heading: Protective Devices and Liability
    lines: 3412-3435
    same_as: s-12.7
  s-12.8:
    heading: Service Calls
    lines: 3437-3439
    same_as: s-12.8
  s-12.9:
    heading: Exchange of Information
    lines: 3441-3453
    same_as: s-12.9
  s-12.10:
    heading: Extension of Option M Credits/Charges to REAs
    lines: 3455-3463
    summary: >-
      An REA gets Option M credits or charges, to pass on, for an exporting generator on its lines that is fed through
      a FortisAlberta transmission delivery point. Micro-generators are excluded. The REA must supply the agreement or
      customer details and the meter data, and is taken to allow their use.
    refs: [s-12.5, options/m]
  s-13:
    heading: Specific Provisions Relating to Transmission Connected Services
    lines: 3473-3474
    same_as: s-13
  s-13.1:
    heading: General
    lines: 3476-3480
    same_as: s-13.1
  s-13.2:
    heading: System Access Service
    lines: 3482-3488
    same_as: s-13.2
  s-13.3:
    heading: Metering
    lines: 3490-3501
    same_as: s-13.3
  s-13.4:
    heading: Billing
    lines: 3503-3505
    same_as: s-13.4
    refs: [rates/65]
  s-13.5:
    heading: Transmission Load Customer Contributions
    lines: 3507-3509
    same_as: s-13.5
  s-13.6:
    heading: Changes to System Access Service
    lines: 3511-3517
    same_as: s-13.6
  s-13.7:
    heading: Transmission Related Exit Costs
    lines: 3519-3534
    same_as: s-13.7
  s-13.8:
    heading: Section 101(2) Release
    lines: 3536-3538
    same_as: s-13.8
  s-14:
    heading: Liability and Indemnity
    lines: 3540-3540
    same_as: s-14
  s-14.1:
    heading: FortisAlberta Liability
    lines: 3542-3554
    same_as: s-14.1
  s-14.2:
    heading: Release
    lines: 3556-3558
    same_as: s-14.2
    refs: [s-14.1]
  s-14.3:
    heading: FortisAlberta Not Liable to Customer
    lines: 3560-3578
    same_as: s-14.3
    refs: [s-14.1, s-14.2]
  s-14.4:
    heading: Responsible Party Liability
    lines: 3580-3584
    same_as: s-14.4
  s-14.5:
    heading: Force Majeure
    lines: 3586-3586
    same_as: s-14.5
  s-14.5.1:
    heading: Force Majeure Relief
    lines: 3588-3600
    same_as: s-14.5.1
  s-14.5.2:
    heading: Notice
    lines: 3602-3604
    same_as: s-14.5.2
  s-14.5.3:
    heading: Obligation to Remedy
    lines: 3606-3608
    same_as: s-14.5.3
  s-14.5.4:
    heading: Strikes and Lockouts
    lines: 3610-3612
    same_as: s-14.5.4
  s-15:
    heading: Arbitration
    lines: 3614-3614
    same_as: s-15
  s-15.1:
    heading: Resolution by FortisAlberta and Responsible Party
    lines: 3616-3628
    same_as: s-15.1
  s-15.2:
    heading: Resolution by Arbitration
    lines: 3630-3634
    same_as: s-15.2
  s-15.3:
    heading: Arbitrators
    lines: 3636-3640
    same_as: s-15.3
  s-15.4:
    heading: Refusal to Appoint an Arbitrator
    lines: 3642-3653
    same_as: s-15.4
  s-15.5:
    heading: Failure to Appoint a Third Arbitrator
    lines: 3655-3657
    same_as: s-15.5
  s-15.6:
    heading: Technical Competence
    lines: 3659-3661
    same_as: s-15.6
  s-15.7:
    heading: Compensation of Arbitrators
    lines: 3663-3665
    same_as: s-15.7
  s-15.8:
    heading: Application of the Arbitration Act
    lines: 3667-3669
    same_as: s-15.8
  s-15.9:
    heading: Decisions Binding
    lines: 3671-3673
    same_as: s-15.9
  s-15.10:
    heading: Continuity of Electric Distribution Service
    lines: 3682-3684
    same_as: s-15.10
  s-16:
    heading: Additional Provisions Relating to Electric Distribution Service
    lines: 3686-3686
    same_as: s-16
  s-16.1:
    heading: Ownership of Facilities
    lines: 3688-3692
    same_as: s-16.1
  s-16.2:
    heading: Electric Distribution Service Obtained from Retailer
    lines: 3694-3696
    same_as: s-16.2
  s-16.3:
    heading: Proper Use of Services
    lines: 3698-3700
    same_as: s-16.3
  s-16.4:
    heading: Independent System Operator or Transmission Facility Owner Requirements
    lines: 3702-3713
    same_as: s-16.4
  s-16.5:
    heading: Compliance with Applicable Legal Authorities
    lines: 3715-3717
    same_as: s-16.5
  s-16.6:
    heading: Service Interruption
    lines: 3719-3723
    same_as: s-16.6
  s-16.7:
    heading: No Assignment of Agreements and Invalidity of Contractual Provisions
    lines: 3732-3736
    same_as: s-16.7
  s-16.8:
    heading: No Waiver
    lines: 3738-3740
    same_as: s-16.8
  s-16.9:
    heading: Law
    lines: 3742-3753
    same_as: s-16.9
  s-16.10:
    heading: New Facilities and Electric Distribution Service Additions
    lines: 3755-3757
    same_as: s-16.10
  s-16.11:
    heading: Requirement to Enter into New Contracts
    lines: 3759-3761
    same_as: s-16.11
  s-16.12:
    heading: Notice
    lines: 3763-3788
    same_as: s-16.12
