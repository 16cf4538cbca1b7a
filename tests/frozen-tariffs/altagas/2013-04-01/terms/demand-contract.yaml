name: Demand General Service Contract
binds: customers
summary: >-
  The standard contract for a large customer on optional Rate 3 or 13. It records the site and its contract
  demand, and takes in AltaGas's rates and rules.
source: {part: "Appendix 1, Part B, Demand General Service Contract", lines: 3292-3534}
notes:
  - The contract is a blank form and prints no effective date of its own.
not_clauses:
  - {lines: 3477, why: Signatures}
clauses:
  s-1:
    heading: Definitions
    lines: 3335-3336
  s-1.1:
    heading: Meaning of terms
    own_heading: true
    lines: 3338-3338
    summary: >-
      Words mean what they do in the Gas Utilities Act and AltaGas's customer and retailer rules, unless the contract
      or the context says otherwise.
    refs: [terms/service-rules#s-11, terms/retailer-rules#s-1.5]
  s-2:
    heading: Rate Schedule and Terms and Conditions
    lines: 3340-3341
  s-2.1:
    heading: The rate schedule is part of the contract
    own_heading: true
    lines: 3343-3343
    summary: >-
      The customer confirms that it has AltaGas's rate schedule, which is part of the contract along with later
      approved changes.
    refs: [sch-a]
  s-2.2:
    heading: The service rules are part of the contract
    own_heading: true
    lines: 3344-3344
    summary: >-
      The customer confirms that it has the customer and retailer rules, which are part of the contract along with
      later approved changes.
    refs: [sch-b, terms/service-rules, terms/retailer-rules]
  s-3:
    heading: Term
    lines: 3346-3347
  s-3.1:
    heading: Termination by AltaGas
    own_heading: true
    lines: 3349-3351
    summary: >-
      AltaGas may end the contract at any time if the customer fails a condition of service, or as the customer or
      retailer rules allow.
    refs: [s-4]
  s-3.2:
    heading: Termination by order
    own_heading: true
    lines: 3352-3352
    summary: The contract ends if a Commission order says so, on the terms of that order.
  s-3.3:
    heading: Duties that always apply
    own_heading: true
    lines: 3353-3353
    summary: >-
      Whatever else the contract says, both sides' duties on the rules, term, conditions, delivery point, service
      needs and payment apply at all times.
    refs: [s-2, s-3, s-4, s-5, s-6, s-7]
  s-4:
    heading: Conditions to Provision of Gas Distribution Service
    lines: 3355-3356
  s-4.1:
    heading: Conditions of service
    own_heading: true
    lines: 3358-3358
    summary: >-
      AltaGas has to deliver gas only while the customer meets every condition in the Gas Utilities Act, the rate
      schedule and the customer and retailer rules.
  s-5:
    heading: Delivery Points
    lines: 3360-3361
  s-5.1:
    heading: Point of Delivery
    lines: 3363-3373
    summary: Blanks for the legal and street addresses where the gas is delivered.
  s-5.2:
    heading: Customer Information
    lines: 3375-3401
    summary: Blanks for the customer's name, account and site numbers, contact person and mailing address.
  s-6:
    heading: Service Requirements
    lines: 3403-3404
  s-6.1:
    heading: Contract demand and start date
    own_heading: true
    lines: 3406-3411
    summary: Blanks for the contract demand in gigajoules and the date of first delivery.
  s-6.2:
    heading: Changing the contract demand
    own_heading: true
    lines: 3413-3413
    summary: The contract demand can be changed if the customer and AltaGas agree in writing.
  s-7:
    heading: Rate, Billing & Payment
    lines: 3415-3416
  s-7.1:
    heading: The rate
    own_heading: true
    lines: 3418-3421
    summary: The customer pays either Rate 3 or its counterpart for retail supply, Rate 13.
    refs: [rates/3, rates/13]
  s-7.2:
    heading: Payment terms
    own_heading: true
    lines: 3423-3423
    topics: [late-payment]
    summary: The customer and retailer rules set how bills are issued and paid.
    refs: [terms/service-rules#s-7, terms/retailer-rules#s-8]
  s-8:
    heading: Addresses for Notification
    lines: 3425-3426
  s-8.1:
    heading: Where notices go
    own_heading: true
    lines: 3428-3447
    summary: >-
      Notices go to AltaGas's director of customer relations in Leduc, or to the address that the customer fills in,
      unless the rates or rules require otherwise.
  s-8.2:
    heading: Change of address
    own_heading: true
    lines: 3449-3449
    summary: Either side can change its address for notices by telling the other in writing.
  s-9:
    heading: General
    lines: 3451-3452
  s-9.1:
    heading: Confidentiality
    own_heading: true
    lines: 3454-3454
    summary: >-
      Neither side may reveal business, financial or commercial information or trade secrets gained under the contract
      without the other's prior written consent.
  s-9.2:
    heading: Disclosure required by law
    own_heading: true
    lines: 3455-3458
    summary: >-
      Confidential information may go to a government, court or regulator that lawfully demands it. The disclosing
      side must seek confidential treatment if possible, and first give the other prompt notice and a reasonable
      chance to be heard.
    refs: [s-9.1]
  s-9.3:
    heading: Successors and assignment
    own_heading: true
    lines: 3459-3459
    summary: >-
      The contract binds successors and permitted assignees. The customer needs AltaGas's prior written consent to
      assign its rights; AltaGas may assign its own at any time.
  s-9.4:
    heading: Invalid provisions
    own_heading: true
    lines: 3467-3467
    summary: >-
      A provision that is found invalid, illegal or unenforceable is cut out to that extent, and the rest stands.
  s-9.5:
    heading: Amendments and waivers
    own_heading: true
    lines: 3468-3468
    summary: >-
      Apart from approved changes to the rates and rules, an amendment must be written and signed by both sides. A
      waiver must be written and signed by the side giving it, is never implied by conduct or delay, and does not
      cover continuing or later breaches.
    refs: [s-2.1, s-2.2, s-9.7]
    slips:
      - It names clause 9.7 as an exception to the rule on amendments, but that clause is about signing in counterparts.
  s-9.6:
    heading: Governing law
    own_heading: true
    lines: 3469-3469
    summary: >-
      Alberta law and applicable federal law govern the contract, which is subject to the Gas Utilities Act and to
      regulators' orders.
  s-9.7:
    heading: Signing separate copies
    own_heading: true
    lines: 3470-3470
    summary: >-
      The parties may sign separate copies, which together make one contract. Faxed or emailed signatures count as
      originals.
  sch-a:
    heading: Rate Schedule
    lines: 3520-3522
    summary: A cover page for attaching AltaGas's rate schedule. Nothing is printed under it.
    refs: [s-2.1]
  sch-b:
    heading: Terms and Conditions of Service
    lines: 3529-3531
    summary: A cover page for attaching the customer and retailer rules. Nothing is printed under it.
    refs: [s-2.2, terms/service-rules, terms/retailer-rules]
