name: Retailer Terms and Conditions of Electric Distribution Service
binds: retailers
summary: >-
  What a retailer must do to sell power over FortisAlberta's wires: qualify, post security, enrol customers and pay
  invoices. It also sets when a retailer can have a customer cut off.
source: {part: "Appendix 6", lines: 3792-5158}
notes:
  - The fee schedule, which was an appendix in 2013, is printed separately as Appendix 4 of the decision.
not_clauses:
  - {lines: 3803-3940, why: Table of contents}
clauses:
  s-1:
    heading: Introduction to Retailer Terms and Conditions
    lines: 3952-3962
    summary: >-
      These terms govern how retailers and their agents use FortisAlberta's wires to sell power to customers, and pair
      with the customer terms. A customer may be their own retailer. Questions and complaints can go to FortisAlberta
      or the Alberta Utilities Commission.
    was: [s-1]
  s-2:
    heading: Definitions and Interpretation
    lines: 3972-3972
    same_as: s-2
  s-2.1:
    heading: Definitions
    lines: 3974-4193
    summary: >-
      Defines the terms used, such as retailer of record and the 9-digit retailer ID. Metered demand is the kW reading
      or 90% of the kVA reading, and operating demand averages the 7 highest of the last 12 months. Minimum demand is
      the contract minimum or two-thirds of expected peak demand, whichever is more. Leaving to join a rural
      electrification association (REA) counts as a permanent disconnection.
    was: [s-2.1]
    change: >-
      Permanent disconnection now includes leaving FortisAlberta to join an REA. Adds definitions of rural lands and
      the regulated rate option provider, and expected peak demand is also called expected peak capacity.
    slips:
      - >-
        Minimum Demand and Contract Minimum Demand are each defined by the other. Contract kilometres are said to be
        measured in metres.
  s-2.2:
    heading: Conflicts
    lines: 4195-4199
    same_as: s-2.2
  s-2.3:
    heading: Headings
    lines: 4201-4203
    same_as: s-2.3
  s-2.4:
    heading: Extended Meanings
    lines: 4205-4207
    same_as: s-2.4
  s-2.5:
    heading: Appendix and Schedule
    lines: 4209-4215
    summary: >-
      The attached disconnection policy and the fee schedule on FortisAlberta's website, as updated from time to time,
      count as part of these terms.
    refs: [fees/service-charges, sch-a]
    was: [s-2.5]
    change: >-
      The fee schedule is now a separate document that still forms part of the terms. The disconnection policy moves
      from Appendix B to Appendix A.
  s-3:
    heading: General Provisions
    lines: 4225-4225
    same_as: s-3
  s-3.1:
    heading: Commission Approval
    lines: 4227-4229
    same_as: s-3.1
  s-3.2:
    heading: Distribution Tariff
    lines: 4231-4233
    same_as: s-3.2
  s-3.3:
    heading: Amendments to the Terms and Conditions
    lines: 4235-4239
    same_as: s-3.3
  s-3.4:
    heading: Applicability of Terms and Conditions
    lines: 4241-4255
    same_as: s-3.4
    slips:
      - It uses Responsible Person, where the defined term is Responsible Parties.
  s-3.5:
    heading: Retailer Guidebook
    lines: 4257-4261
    same_as: s-3.5
  s-3.6:
    heading: Timeliness, Due Diligence and Security Requirements of Retailer
    lines: 4263-4265
    same_as: s-3.6
  s-3.7:
    heading: Retailer Arrangements with Customers
    lines: 4267-4269
    same_as: s-3.7
  s-3.8:
    heading: Responsibility of the Retailer for Electric Purchases
    lines: 4271-4273
    same_as: s-3.8
  s-3.9:
    heading: Retailer Authorization
    lines: 4285-4287
    same_as: s-3.9
  s-3.10:
    heading: Retailer Identification Number
    lines: 4289-4291
    same_as: s-3.10
  s-3.11:
    heading: Single Retailer for Point of Service
    lines: 4293-4295
    same_as: s-3.11
  s-3.12:
    heading: Fees and Other Charges
    lines: 4297-4299
    summary: >-
      Standard service is covered by the tariff. Extra services to a retailer or its customers cost a separate fee,
      such as those in the fee schedule.
    refs: [fees/service-charges]
    was: [s-3.12]
    change: Points to the fee schedule for extra charges, instead of the rate schedules.
  s-4:
    heading: Customer Inquiries and Information
    lines: 4301-4301
    same_as: s-4
  s-4.1:
    heading: Customer Inquiries
    lines: 4303-4318
    same_as: s-4.1
  s-4.2:
    heading: Customer Inquiries Related to Emergency Situations and Outages
    lines: 4320-4322
    same_as: s-4.2
  s-4.3:
    heading: Provision of Customer Information to Retailer
    lines: 4324-4326
    same_as: s-4.3
  s-4.4:
    heading: Provision of Information between FortisAlberta and Retailer
    lines: 4328-4334
    summary: >-
      A retailer must promptly report changes in customer details, and each side must supply the data that the other
      reasonably needs. Some requests cost a fee. FortisAlberta is not liable for losses from a retailer's bad or
      stale details, and may charge for the extra work.
    refs: [fees/service-charges]
    was: [s-4.4]
    slips:
      - It says that "Changes" in the fee schedule apply, where charges seem to be meant.
  s-5:
    heading: Provision of Service
    lines: 4344-4344
    same_as: s-5
  s-5.1:
    heading: Retailer Qualification for Electric Distribution Service
    lines: 4346-4369
    same_as: s-5.1
    refs: [s-6]
  s-5.2:
    heading: Application for Enrolment of Customers of the Retailer
    lines: 4371-4393
    same_as: s-5.2
  s-6:
    heading: Prudential Requirements
    lines: 4395-4395
    same_as: s-6
  s-6.1:
    heading: General
    lines: 4397-4429
    topics: [deposits]
    summary: >-
      Before enrolling any site, a retailer must post, at its own cost, security equal to 45 days of its projected
      payments. It can be a cash deposit, a bond, or an irrevocable letter of credit or guarantee; a guarantor other
      than a bank must be rated BBB- or better. The retailer's own rating of BBB- or better cuts the amount by
      $10,000,000, rising to $15,000,000 at A-, $20,000,000 at AA- and $25,000,000 at AAA-. FortisAlberta may review it
      and ask for more.
    was: [s-6.1]
    change: A retailer's security falls from 60 days to 45 days of projected payments.
  s-6.2:
    heading: Additional Security
    lines: 4431-4456
    same_as: s-6.2
    refs: [s-6.1]
  s-7:
    heading: Discontinuance of Electric Distribution Service
    lines: 4458-4458
    same_as: s-7
  s-7.1:
    heading: Discontinuance by Retailer
    lines: 4460-4480
    same_as: s-7.1
  s-7.2:
    heading: Discontinuance by FortisAlberta
    lines: 4482-4490
    same_as: s-7.2
    refs: [s-6]
  s-8:
    heading: Service Disconnection and Reconnection
    lines: 4492-4494
    same_as: s-8
  s-8.1:
    heading: De-energization of Service by a Retailer
    lines: 4496-4518
    same_as: s-8.1
    refs: [s-8.2.4, sch-a]
  s-8.2:
    heading: Disconnection at the Request of the Customer
    lines: 4520-4522
    same_as: s-8.2
  s-8.2.1:
    heading: Temporary Disconnection for Safety and Maintenance
    lines: 4524-4526
    same_as: s-8.2.1
  s-8.2.2:
    heading: Idle Service Charges
    lines: 4536-4538
    same_as: s-8.2.2
  s-8.2.3:
    heading: Right to Remove Meter
    lines: 4540-4542
    binds: both
    topics: [access]
    summary: >-
      The customer must let FortisAlberta take out the meter during a temporary shut-off. If they do not, they or
      their retailer may be charged for an extra meter reading.
    refs: [fees/service-charges]
    was: [s-8.2.3]
  s-8.2.4:
    heading: Permanent Disconnection
    lines: 4544-4550
    same_as: s-8.2.4
    refs: [s-8.2.2, terms/customer#s-7.5]
  s-8.3:
    heading: Disconnection by FortisAlberta
    lines: 4560-4562
    same_as: s-8.3
    refs: [terms/customer#s-10]
  s-8.4:
    heading: Reconnect Service
    lines: 4564-4573
    topics: [reconnection]
    summary: >-
      Before power is restored, the customer or retailer must pay all that is owed to FortisAlberta, even written-off
      debts, plus a reconnection fee. Within 12 months of disconnection, the fee also covers minimum monthly charges.
      Any safety or interference problem must first be fixed at the customer's cost.
    refs: [fees/service-charges]
    was: [s-8.4]
  s-8.5:
    heading: Removal of Facilities upon Disconnection of Service
    lines: 4575-4577
    same_as: s-8.5
  s-9:
    heading: Billing
    lines: 4587-4587
    same_as: s-9
  s-9.1:
    heading: Wholesale Billing
    lines: 4589-4597
    same_as: s-9.1
  s-9.2:
    heading: Determination of Applicable Rates
    lines: 4599-4603
    same_as: s-9.2
    refs: [terms/customer#s-7]
  s-9.3:
    heading: Minimum Charges
    lines: 4613-4615
    same_as: s-9.3
  s-9.4:
    heading: Consumption Period
    lines: 4617-4623
    same_as: s-9.4
  s-9.5:
    heading: Billing Period
    lines: 4625-4629
    same_as: s-9.5
  s-9.6:
    heading: Billing Information
    lines: 4631-4652
    same_as: s-9.6
  s-9.7:
    heading: Payment of Account
    lines: 4654-4658
    same_as: s-9.7
  s-9.8:
    heading: Dispute of Amounts Owing
    lines: 4660-4664
    same_as: s-9.8
  s-9.9:
    heading: Late Payment
    lines: 4674-4681
    topics: [late-payment]
    summary: >-
      A retailer that has not paid within 10 days of the invoice date, or by the next business day if that day is not
      one, is charged 1.5% a month (19.56% a year). A bounced payment may cost a fee.
    refs: [fees/service-charges]
    was: [s-9.9]
  s-9.10:
    heading: Collections
    lines: 4683-4685
    same_as: s-9.10
    refs: [s-9.9]
  s-9.11:
    heading: Adjustment of Bills in Event of a Billing Error
    lines: 4687-4687
    was: [s-9.11]
    change: >-
      Split into separate clauses for customers on and off the regulated rate. Overcharge refunds go from 12 months to
      8 years.
  s-9.11.1:
    heading: For the Regulated Rate Option Provider
    lines: 4689-4710
    topics: [billing-errors]
    summary: >-
      If a customer under the Regulated Rate Option Regulation was overbilled, FortisAlberta works out the refund for
      up to 8 years before the month the error was found. If underbilled, it goes back at most 11 months. The
      corrected bill goes to the retailer, without interest. Errors include misreadings, meter tampering and clerical
      mistakes.
    was: [s-9.11]
    change: >-
      States limits for regulated rate customers that were left to the regulation: 8 years for overcharges and 11
      months for undercharges. Meter tampering is now listed as a billing error.
    slips:
      - The item on undercharges is missing its opening "if".
  s-9.11.2:
    heading: For the Non-Regulated Rate Option Provider
    lines: 4712-4737
    topics: [billing-errors]
    summary: >-
      For customers outside the Regulated Rate Option Regulation, FortisAlberta refunds an overbilled retailer for up to
      8 years before the month the error was found, and bills an underbilled one for up to 11 months. Neither carries
      interest, and the retailer must pass the correction on. Errors include misreadings, meter tampering and clerical
      mistakes. A meter error of unclear length follows the faulty metering rule instead.
    refs: [s-10.6]
    was: [s-9.11]
    change: >-
      Overcharge refunds go from 12 months to 8 years, and back-billing for undercharges from 12 months to 11. Meter
      tampering is now listed as a billing error. The refund is no longer promised for the next bill.
  s-9.12:
    heading: Collection of Other Charges
    lines: 4739-4741
    same_as: s-9.12
  s-9.13:
    heading: Cessation of Distribution Tariff charges relating to Oil and Gas Service
    lines: 4743-4763
    summary: >-
      At the regulated rate provider's request, FortisAlberta may stop charging for a rural oil and gas site whose
      connection the landowner of the time neither asked for nor approved. The provider must have asked to shut it off
      as vacant and confirmed in writing, after checking, that no eligible customer is there. Charges stop only once
      FortisAlberta finds all this is so, and it may remove its equipment from 12 months after the request.
  s-10:
    heading: Metering
    lines: 4765-4765
    same_as: s-10
  s-10.1:
    heading: Meter Reading
    lines: 4767-4771
    summary: >-
      FortisAlberta tries to take real meter readings on its schedule. A retailer pays a fee for an off-cycle reading,
      and extra metering services may cost more.
    refs: [fees/service-charges]
    was: [s-10.1]
  s-10.2:
    heading: Record
    lines: 4773-4775
    same_as: s-10.2
  s-10.3:
    heading: Metering Signals
    lines: 4777-4779
    summary: A customer or retailer can get pulse or analogue signals from the meter. Whoever asks pays the fee.
    refs: [fees/service-charges]
    was: [s-10.3]
  s-10.4:
    heading: Estimated Consumption and Demand
    lines: 4781-4805
    same_as: s-10.4
  s-10.5:
    heading: Meter Testing
    lines: 4807-4809
    topics: [meter-tests]
    summary: >-
      A customer or retailer can have a meter checked on site and, if needed, tested by Measurement Canada or an
      accredited agency, for a fee. If the meter is wrong, FortisAlberta refunds the fee and corrects the bills. If it
      is right, FortisAlberta keeps the fee.
    refs: [fees/service-charges]
    was: [s-10.5]
  s-10.6:
    heading: Adjustments for Faulty Metering or Energy Theft
    lines: 4811-4829
    same_as: s-10.6
    refs: [s-9.11]
  s-11:
    heading: Load Settlement
    lines: 4831-4831
    same_as: s-11
  s-11.1:
    heading: Load Settlement Information
    lines: 4833-4847
    summary: >-
      FortisAlberta must report the hourly total load of a retailer's customers to it and to the system operator, for
      settlement. A retailer may ask in writing, giving its purpose, for more data on its own customers, and
      FortisAlberta then quotes the work, timing and fee.
    refs: [fees/service-charges]
    was: [s-11.1]
  s-11.2:
    heading: No Liability for Estimating Errors
    lines: 4849-4851
    same_as: s-11.2
  s-12:
    heading: Liability and Indemnity
    lines: 4853-4853
    same_as: s-12
  s-12.1:
    heading: FortisAlberta Liability
    lines: 4855-4857
    same_as: s-12.1
  s-12.2:
    heading: Release
    lines: 4867-4869
    same_as: s-12.2
    refs: [s-12.1]
  s-12.3:
    heading: FortisAlberta Not Liable to Customer
    lines: 4871-4878
    same_as: s-12.3
    refs: [s-12.1, s-12.2]
  s-12.4:
    heading: Responsible Party Liability
    lines: 4888-4888
    same_as: s-12.4
  s-12.4.1:
    heading: General
    lines: 4890-4894
    same_as: s-12.4.1
  s-12.4.2:
    heading: Indemnification by Retailer to FortisAlberta for Third Party Claims
    lines: 4896-4929
    same_as: s-12.4.2
  s-12.5:
    heading: Force Majeure
    lines: 4931-4931
    same_as: s-12.5
  s-12.5.1:
    heading: Force Majeure Relief
    lines: 4933-4935
    same_as: s-12.5.1
  s-12.5.2:
    heading: Notice
    lines: 4937-4939
    same_as: s-12.5.2
  s-12.5.3:
    heading: Obligation to Remedy
    lines: 4941-4943
    same_as: s-12.5.3
  s-12.5.4:
    heading: Strikes and Lockouts
    lines: 4953-4955
    same_as: s-12.5.4
  s-12.6:
    heading: Events of Default
    lines: 4957-4966
    same_as: s-12.6
    refs: [s-6]
  s-13:
    heading: Arbitration
    lines: 4970-4970
    same_as: s-13
  s-13.1:
    heading: Resolution by FortisAlberta and Responsible Party
    lines: 4972-4974
    topics: [disputes]
    summary: Both sides must first try in good faith to settle a dispute quickly and amicably.
    was: [s-13.1]
  s-13.2:
    heading: Resolution by Arbitration
    lines: 4976-4980
    same_as: s-13.2
  s-13.3:
    heading: Arbitrators
    lines: 4982-4986
    same_as: s-13.3
    slips:
      - It calls the panel a Commission of Arbitrators. The customer terms call it a Board of Arbitrators.
  s-13.4:
    heading: Refusal to Appoint an Arbitrator
    lines: 4996-4998
    same_as: s-13.4
  s-13.5:
    heading: Failure to Appoint a Third Arbitrator
    lines: 5000-5002
    same_as: s-13.5
  s-13.6:
    heading: Technical Competence
    lines: 5004-5006
    same_as: s-13.6
  s-13.7:
    heading: Compensation of Arbitrators
    lines: 5008-5010
    same_as: s-13.7
  s-13.8:
    heading: Application of the Arbitration Act (Alberta)
    lines: 5012-5014
    same_as: s-13.8
  s-13.9:
    heading: Decisions Binding
    lines: 5016-5018
    same_as: s-13.9
  s-13.10:
    heading: Continuity of Electric Distribution Service
    lines: 5024-5026
    same_as: s-13.10
  s-14:
    heading: Additional Provisions Relating to Electric Distribution Services
    lines: 5028-5028
    same_as: s-14
  s-14.1:
    heading: Ownership of Facilities
    lines: 5030-5034
    same_as: s-14.1
  s-14.2:
    heading: Proper Use of Services
    lines: 5036-5038
    same_as: s-14.2
  s-14.3:
    heading: New Facilities and Electric Distribution Service Additions
    lines: 5040-5042
    same_as: s-14.3
  s-14.4:
    heading: Service Interruption
    lines: 5044-5056
    same_as: s-14.4
  s-14.5:
    heading: Independent System Operator or Transmission Facility Owner Requirements
    lines: 5058-5060
    same_as: s-14.5
  s-14.6:
    heading: Compliance with Applicable Legal Authorities
    lines: 5062-5064
    same_as: s-14.6
  s-14.7:
    heading: No Assignment of Agreements and Invalidity of Contractual Provisions
    lines: 5066-5080
    same_as: s-14.7
  s-14.8:
    heading: No Waiver
    lines: 5082-5084
    same_as: s-14.8
  s-14.9:
    heading: Law
    lines: 5086-5088
    same_as: s-14.9
  s-14.10:
    heading: Requirement to Enter into New Contracts
    lines: 5098-5100
    same_as: s-14.10
  s-14.11:
    heading: Notice
    lines: 5102-5117
    same_as: s-14.11
  sch-a:
    heading: Disconnect of a Point of Service
    printed: Appendix A
    lines: 5129-5131
    same_as: sch-b
  sch-a-1:
    heading: Customer details
    own_heading: true
    lines: 5133-5133
    same_as: sch-b-1
  sch-a-2:
    heading: Notice from the retailer
    own_heading: true
    lines: 5134-5134
    same_as: sch-b-2
  sch-a-3:
    heading: Days and hours
    own_heading: true
    lines: 5135-5138
    same_as: sch-b-3
  sch-a-4:
    heading: Warning the customer
    own_heading: true
    lines: 5139-5139
    same_as: sch-b-4
  sch-a-5:
    heading: Faulty requests
    own_heading: true
    lines: 5140-5140
    same_as: sch-b-5
  sch-a-6:
    heading: Danger to life or property
    own_heading: true
    lines: 5150-5150
    same_as: sch-b-6
  sch-a-7:
    heading: Winter and cold weather
    own_heading: true
    lines: 5151-5153
    same_as: sch-b-7
  sch-a-8:
    heading: Retailer stays responsible
    own_heading: true
    lines: 5154-5156
    same_as: sch-b-8
  sch-a-9:
    heading: Sites reported vacant
    own_heading: true
    lines: 5157-5157
    same_as: sch-b-9
  sch-a-10:
    heading: Leaving equipment in place
    own_heading: true
    lines: 5158-5158
    same_as: sch-b-10
