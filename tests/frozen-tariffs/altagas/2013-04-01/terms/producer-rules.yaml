name: Producer Transportation Service Rules
binds: producers
summary: >-
  The terms on which AltaGas carries a producer's gas through its pipelines, including gas quality, measurement,
  payment and default.
source: {part: "Appendix 1, Part B, Producer Transportation Service Rules", lines: 2679-3291}
not_clauses:
  - {lines: 2689-2773, why: Table of contents}
clauses:
  s-1:
    heading: Context
    lines: 2775-2775
  s-1.1:
    heading: Application
    lines: 2777-2779
    summary: Every transportation contract with AltaGas includes these rules.
  s-1.2:
    heading: Relationships
    lines: 2781-2783
    summary: >-
      The rules are part of AltaGas's tariff and need the Commission's approval. They bind every producer, unless the
      Commission approves an agreement that varies them.
  s-1.3:
    heading: Applicable Rate
    lines: 2785-2787
    summary: AltaGas assigns the rate when it accepts a transportation contract.
    refs: [rates/10a, rates/10b, rates/10c]
  s-1.4:
    heading: Definitions
    lines: 2789-2872
    summary: >-
      Defines the terms used in the rules, the rate schedule and the contract. Contract demand is the most gas AltaGas
      must accept in 24 hours, a gas day starts at 08:00 Mountain Standard Time, and volumes are stated at 15°C and
      101.325 kPa.
    refs: [s-5.4]
  s-1.5:
    heading: Interpretation
    lines: 2874-2878
    summary: >-
      Singular and plural words are interchangeable as the context needs, headings do not affect meaning, and units
      follow the International System.
  s-2:
    heading: General Provisions
    lines: 2880-2880
  s-2.1:
    heading: Transportation Only
    lines: 2882-2884
    summary: >-
      The contract is for carrying gas alone. The producer gains no ownership of the pipelines, and AltaGas gains none
      of the gas.
  s-2.2:
    heading: Request for Service
    lines: 2886-2888
    summary: >-
      AltaGas must tell an applying producer what conditions it has to meet, and the producer must supply the
      information reasonably asked for. AltaGas may refuse the request.
  s-2.3:
    heading: Need for a Contract
    lines: 2890-2892
    summary: No gas is carried until the producer signs a transportation contract.
  s-2.4:
    heading: Land Use
    lines: 2894-2896
    topics: [access]
    summary: >-
      The producer must give AltaGas, free, the rights that the service needs on land the producer owns or controls.
  s-2.5:
    heading: Right of Entry
    lines: 2898-2904
    topics: [access]
    summary: >-
      AltaGas may enter the producer's premises at any reasonable time to work on its facilities and meters or to
      start, run or end service. The producer must see that it can reach its equipment there.
  s-2.6:
    heading: Gas Under AUI Control
    lines: 2906-2908
    summary: AltaGas has sole control of the gas from when it accepts it until it delivers it.
  s-2.7:
    heading: AUI Determines Routing
    lines: 2910-2912
    summary: >-
      No part of the system is reserved for a producer. AltaGas picks the route and facilities, and may change them.
  s-2.8:
    heading: Gas May be Commingled
    lines: 2914-2921
    summary: >-
      AltaGas may mix or swap the gas with other gas, or strip out some hydrocarbons, which then become its property.
      It need not deliver gas of the same make-up or heating value, but makes the compensating adjustments that are
      warranted.
  s-2.9:
    heading: Producer Confirms Right to Transport
    lines: 2923-2925
    summary: Both sides agree that the producer will have the right to ship all the gas it hands to AltaGas.
  s-2.10:
    heading: Commitment to Maintain Systems
    lines: 2927-2929
    summary: >-
      Each side must run its pipelines safely and without interfering with the other's. It must consult before
      building or starting anything likely to affect the other, and make practical changes on request.
  s-2.11:
    heading: Specific Facilities
    lines: 2931-2933
    topics: [new-connections]
    summary: A producer may have to help pay for extra facilities needed to serve it.
  s-3:
    heading: Quality of Gas
    lines: 2935-2935
  s-3.1:
    heading: Gas Must be of Merchantable Quality
    lines: 2937-2957
    summary: >-
      Gas must be marketable and free of harmful impurities, with a hydrocarbon dew point no higher than -10°C at 5500
      kPa and a temperature no higher than 50°C. Each cubic metre may hold at most 6 mg of hydrogen sulphide, 5 mg of
      mercaptan sulphur, 23 mg of total sulphur and 64 mg of water vapour, and must give at least 36.5 MJ unless
      AltaGas first agrees in writing to less. The limits by volume are 2% carbon dioxide and 0.4% oxygen. AltaGas may
      refuse substandard gas without notice, and install quality controls at the producer's cost.
  s-3.2:
    heading: Quality on Delivery
    lines: 2959-2961
    summary: Delivered gas has whatever quality and heating value result from mixing in AltaGas's system.
  s-3.3:
    heading: Notice on Change in Input Quality
    lines: 2963-2965
    summary: >-
      The producer must tell AltaGas as soon as it can about any drop that it can detect in the quality of the gas
      going in.
  s-3.4:
    heading: Notice on Change in Output Quality
    lines: 2967-2969
    summary: >-
      AltaGas must tell the producer as soon as it can about any drop that it finds in the quality of the gas coming
      out.
  s-4:
    heading: Measurement
    lines: 2971-2971
  s-4.1:
    heading: Statutory Standards Apply
    lines: 2973-2975
    summary: Gas is measured as the federal Electricity and Gas Inspection Act and its regulations require.
  s-4.2:
    heading: Measuring Equipment
    lines: 2977-2979
    summary: >-
      AltaGas, its agents or others it accepts install and run the meters, which must be of a standard type approved
      by Industry Canada. The producer may add a check meter that does not interfere.
  s-4.3:
    heading: Testing of Measuring Equipment
    lines: 2981-2985
    topics: [meter-tests]
    summary: >-
      Meters are tested under Industry Canada guidelines, when AltaGas chooses or when the producer reasonably asks.
      The producer gets notice so it can attend, and the results stand until the next test if it does not. AltaGas
      pays, unless a test that the producer asked for finds an error of 2% or less.
  s-4.4:
    heading: Inspection of Records and Equipment
    lines: 2987-2989
    summary: >-
      Each side may inspect the other's meters and data in business hours, but only the side that supplied a meter may
      read or adjust it. Original records are kept at least 6 years, unless they agree otherwise.
  s-4.5:
    heading: Units Used
    lines: 2991-2995
    summary: >-
      Gas is measured in cubic metres and billed by the gigajoule, using its heating value. Atmospheric pressure is
      treated as constant and rounded to the nearest 1/100 of a kPa.
  s-4.6:
    heading: Method of Measurement
    lines: 2997-3023
    topics: [meter-tests, billing-errors]
    summary: >-
      Gas is metered with approved devices by American Gas Association methods, sampled at reasonable intervals, and
      corrected for pressure and temperature. A meter that is out by more than 2%, or another agreed amount, is
      adjusted at once and its readings corrected for the known or agreed period; failing that, for 16 days or half
      the time since the last test, whichever is shorter. If a meter stops, the quantity comes from a check meter or,
      as a last resort, an estimate.
  s-4.7:
    heading: Gross Heating Value
    lines: 3025-3027
    summary: >-
      Heating value is tested with a chromatograph, a recording calorimeter or another approved device, and is used to
      work out the gigajoules carried.
  s-4.8:
    heading: Composition
    lines: 3029-3035
    summary: >-
      AltaGas tests the make-up of the gas by chromatograph monthly, or at other intervals if past results justify it.
      A result applies from the start of sampling until the next test, and the first applies from the first delivery.
  s-4.9:
    heading: Gas Characteristics
    lines: 3037-3042
    summary: >-
      Heating value, density, nitrogen and carbon dioxide are found from continuous recorders, averaged for each day,
      or by laboratory analysis of representative samples.
  s-4.10:
    heading: Pulsation Dampening
    lines: 3044-3046
    summary: >-
      Where there are compressors before the receipt point or after the delivery point, the producer must see that
      pulsation is damped enough to protect AltaGas's operations.
  s-4.11:
    heading: Facilities Interference
    lines: 3048-3050
    summary: >-
      If the producer's equipment prevents accurate metering, AltaGas may stop accepting gas at once, without notice,
      until it is satisfied that the cause is fixed.
  s-4.12:
    heading: Use of TCPL or Other Measurements
    lines: 3052-3054
    summary: >-
      Where AltaGas relies on TransCanada's meters at a connection with that system, TransCanada's procedures apply.
      At other points, AltaGas and the producer agree on the procedures.
  s-4.13:
    heading: Forecast Volumes
    lines: 3056-3058
    summary: The producer must give forecasts of monthly volumes for planning when AltaGas reasonably asks.
  s-5:
    heading: Gas Delivery
    lines: 3060-3060
  s-5.1:
    heading: Matching Receipts and Deliveries
    lines: 3062-3064
    summary: >-
      AltaGas accepts gas up to the contract demand, but need not take more than 1/20th of it in an hour unless the
      rate schedule says otherwise. It delivers the same amount of energy, less the producer's share of
      unaccounted-for gas and compressor fuel.
  s-5.2:
    heading: Overriding Rights and Obligations
    lines: 3066-3068
    summary: >-
      AltaGas may restrict the flow to keep or restore a balance, or if the producer keeps exceeding its contract
      demand without permission.
  s-5.3:
    heading: Inability to Exchange
    lines: 3070-3082
    summary: >-
      Delivery into another company's pipeline may depend on swapping gas. If the swap fails or volumes or capacity
      change, that is force majeure, and AltaGas gives written options: share the cost of upgrades, ship less, or
      deliver elsewhere. The producer must choose in writing within 30 days, or may end the contract and pay its share
      of the undepreciated value of the special facilities, plus all costs of abandoning or removing them.
    refs: [s-7]
  s-5.4:
    heading: Minimum and Maximum Contract Pressures
    lines: 3084-3091
    summary: >-
      AltaGas sets the minimum and maximum pressure at the receipt point, and may relax the minimum until it gives
      written notice. The producer must supply gas at the pressure required, up to the maximum, and gets it back at
      whatever pressure the system has.
  s-5.5:
    heading: Lost Gas
    lines: 3093-3095
    topics: [liability]
    summary: >-
      Subject to its indemnity for gross negligence or wilful misconduct, AltaGas does not answer for gas lost in a
      rupture, explosion, fire or similar disaster. It must give the producer a record of its share of the loss and
      cooperate with its insurers.
    refs: [s-10.1]
  s-5.6:
    heading: Allocations
    lines: 3097-3109
    summary: >-
      Before gas flows, the parties agree by letter how daily flows are split among contracts; other owners of gas at
      the location must agree in writing too. A change must be requested 30 days ahead. AltaGas may choose the method
      if it and the producer cannot agree.
  s-5.7:
    heading: Impaired Transportation
    lines: 3111-3115
    topics: [liability]
    summary: >-
      AltaGas may cut back or stop transportation, without liability, when it judges that repairs or upgrades are
      needed. It will try to give reasonable notice with the expected length, fix the cause promptly, and time
      non-urgent work to limit disruption.
  s-6:
    heading: Financial Matters
    lines: 3117-3117
  s-6.1:
    heading: Producer Pays Tariffs
    lines: 3119-3128
    summary: >-
      The producer pays the contract's charges from the date billing starts, and is excused only if AltaGas has
      invoked force majeure.
    refs: [s-7]
  s-6.2:
    heading: Billing
    lines: 3130-3135
    topics: [billing-errors]
    summary: >-
      By the 25th of each month AltaGas may bill for the month before, showing the amount due and the gas's volume,
      heating value and energy. It corrects earlier statements as soon as it reasonably can.
  s-6.3:
    heading: Payment
    lines: 3137-3140
    topics: [late-payment]
    summary: >-
      The producer must pay in full by the 21st day after the statement is issued, in Canadian funds by cheque or
      agreed electronic transfer.
  s-6.4:
    heading: Unpaid Bills
    lines: 3142-3144
    topics: [late-payment]
    summary: >-
      A late charge of 1.5% applies to any balance left from an earlier month's statement, including unpaid late
      charges. Payments go to arrears first.
  s-6.5:
    heading: Disputes
    lines: 3146-3148
    topics: [disputes]
    summary: A producer must pay a bill in full and on time even while disputing it.
  s-6.6:
    heading: Failure to Pay
    lines: 3150-3154
    topics: [late-payment, disconnection]
    summary: >-
      If a bill is not fully paid within 60 days after it is due, AltaGas may stop taking and delivering the gas until
      it is. The producer's obligations continue.
  s-6.7:
    heading: Letter of Credit
    lines: 3156-3162
    topics: [deposits]
    summary: >-
      The producer must give credit information on reasonable request. AltaGas may require an irrevocable letter of
      credit, or other security it accepts, for the most payable for 90 days of service plus the cost of installing
      special facilities. It may draw on it for the previous month's overdue charges, and returns it, less anything
      owed, within 30 days after the contract ends.
    refs: [s-6.3]
  s-7:
    heading: Force Majeure
    lines: 3164-3164
  s-7.1:
    heading: Effect of Force Majeure on Breach
    lines: 3166-3168
    topics: [liability]
    summary: A party that fails to perform because of force majeure is not in breach of the contract.
  s-7.2:
    heading: Meaning of Force Majeure
    lines: 3170-3183
    topics: [liability]
    summary: >-
      Force majeure is a non-financial cause that a party could not control or overcome with due care. Examples are
      natural disasters, strikes, war, epidemics, explosions, broken or blocked pipes, temporary loss of gas supply,
      frozen wells, and court or government orders.
  s-7.3:
    heading: Exceptions to Force Majeure
    lines: 3185-3194
    topics: [liability]
    summary: >-
      The Commission's ordinary rate decisions are not force majeure. Nor can a party claim it for its own sole
      negligence, a problem that it alone could have fixed promptly, a lack of money or a payment due, or without
      giving written or electronic notice as soon as possible.
    refs: [s-7.1, s-7.2]
  s-7.4:
    heading: Notice of Remedy
    lines: 3196-3198
    summary: >-
      A party that claimed force majeure must say, as soon as possible, when it is over and that it has resumed or can
      resume its duties.
  s-7.5:
    heading: Labour Disputes
    lines: 3200-3202
    summary: >-
      A party may settle its labour dispute when and how it likes, and delay does not cost it the protection of force
      majeure.
    refs: [s-7.1]
  s-8:
    heading: Termination on Default
    lines: 3204-3204
  s-8.1:
    heading: Non-Defaulting Party May Terminate
    lines: 3206-3208
    summary: If one side fails in any duty under the contract, the other may end it by taking the steps that follow.
  s-8.2:
    heading: Notice of Intent
    lines: 3210-3212
    summary: The side that wants to end the contract must give written notice that describes the default and says so.
  s-8.3:
    heading: Time to Remedy
    lines: 3214-3216
    summary: >-
      The side in default has 90 days from getting the notice to put things right. If it satisfies the other, the
      notice lapses and the contract goes on.
    refs: [s-8.2]
  s-8.4:
    heading: Producer’s Failure to Remedy
    lines: 3218-3224
    summary: >-
      If the producer has not fixed its default in 90 days, AltaGas may end the contract and keeps its other remedies.
      The producer then owes the charges for special facilities and the present value of the tariffs to the contract's
      end, discounted at AltaGas's approved after-tax weighted average cost of capital.
  s-8.5:
    heading: AUI's Failure to Remedy
    lines: 3226-3229
    summary: >-
      If AltaGas has not fixed its default in 90 days, the producer may end the contract. Other rights and duties then
      cease, but the producer keeps its legal remedies.
    slips:
      - Item (2) prints "effect" where the matching words of clause 8.4 have "affect".
  s-9:
    heading: Notice
    lines: 3231-3231
  s-9.1:
    heading: Notice in Writing
    lines: 3233-3235
    summary: Notices, requests and bills must be written and delivered to the address in the contract.
  s-9.2:
    heading: Delivery of Notice
    lines: 3237-3243
    summary: >-
      A mailed notice counts after 4 business days and a fax after 24 hours, leaving out weekends and statutory
      holidays. Hand delivery counts on receipt. Notice by phone or other electronic means counts from the call, if a
      letter or fax follows at once.
  s-9.3:
    heading: Disruption of Mail
    lines: 3245-3247
    summary: >-
      When the mail is disrupted, payments must be delivered in person and notices and bills sent in one of the other
      allowed ways.
    refs: [s-9.2]
  s-10:
    heading: Miscellaneous Matters
    lines: 3249-3249
  s-10.1:
    heading: Indemnity
    lines: 3251-3258
    topics: [liability]
    summary: >-
      The producer covers AltaGas for claims and losses tied to the producer's acts, omissions or defaults. AltaGas
      covers the producer only for its own gross negligence or wilful misconduct. Neither is liable to the other for
      lost profits, replacement gas or other consequential loss.
  s-10.2:
    heading: Producer Transportation Service Rules Prevail
    lines: 3260-3262
    summary: A promise that conflicts with these rules has no effect without the Commission's approval.
  s-10.3:
    heading: General Laws Apply
    lines: 3264-3266
    summary: The contract yields to all present and future laws and to the orders of authorities with jurisdiction.
  s-10.4:
    heading: Commitment to Performance
    lines: 3268-3270
    summary: Each side must do and sign whatever else is reasonably needed to carry out the contract and the rules.
  s-10.5:
    heading: No Waiver
    lines: 3272-3274
    summary: Excusing one default does not excuse a later one.
  s-10.6:
    heading: Application to All Receipt Points
    lines: 3276-3278
    summary: >-
      The contract and rules apply, with the necessary changes, to each receipt point and its matching delivery point.
  s-10.7:
    heading: Application to Successors
    lines: 3280-3282
    summary: >-
      The contract binds successors and assignees. A party that assigns it stays bound unless the other releases it in
      writing, which cannot be unreasonably refused.
  s-10.8:
    heading: Use as Security
    lines: 3284-3286
    summary: Either side may pledge or mortgage its rights under the contract to secure its debts.
  s-10.9:
    heading: Applicable Laws
    lines: 3288-3290
    summary: The contract is read under Alberta law and the federal law that applies.
