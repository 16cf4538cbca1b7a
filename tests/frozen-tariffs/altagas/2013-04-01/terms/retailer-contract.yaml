name: Retailer Distribution Service Contract
binds: retailers
summary: >-
  The standard contract that a gas retailer signs with AltaGas. It takes in the rate schedule and the retailer
  rules, and lists the retailer's promises.
source: {part: "Appendix 1, Part B, Retailer Distribution Service Contract", lines: 2517-2678}
notes:
  - The contract is a blank form and prints no effective date of its own.
  - The text that we hold jumps from clause 7.2 to a retailer's address block and clause 9.3. Article 8 and the start of Article 9 are missing from it, so they are not summarised.
clauses:
  s-1:
    heading: Rate Schedule and Retailer Distribution Service Rules
    lines: 2555-2557
  s-1.1:
    heading: The rate schedule is part of the contract
    own_heading: true
    lines: 2559-2559
    summary: >-
      The retailer confirms that it has AltaGas's rate schedule, which is part of the contract along with later
      approved changes.
    refs: [sch-a]
  s-1.2:
    heading: The retailer rules are part of the contract
    own_heading: true
    lines: 2560-2560
    summary: >-
      The retailer confirms that it has the retailer rules, which are part of the contract along with later approved
      changes.
    refs: [sch-b, terms/retailer-rules]
  s-2:
    heading: Definitions
    lines: 2562-2563
  s-2.1:
    heading: Meaning of terms
    own_heading: true
    lines: 2565-2565
    summary: >-
      Words mean what they do in the Gas Utilities Act and the retailer rules, unless the context calls for something
      else.
    refs: [terms/retailer-rules#s-1.5]
  s-3:
    heading: Retailer Representations
    lines: 2567-2568
  s-3.1:
    heading: The retailer's promises
    own_heading: true
    lines: 2570-2570
    summary: The retailer makes the promises that follow for the whole life of the contract.
  s-3.1.1:
    heading: Conditions are met
    own_heading: true
    lines: 2571-2571
    summary: The retailer has met, and is meeting, every condition of service in the contract.
    refs: [s-4]
  s-3.1.2:
    heading: Authority to act for customers
    own_heading: true
    lines: 2572-2572
    summary: >-
      Each customer, other than one who signs as its own retailer, has appointed the retailer as agent with full power
      over its gas arrangements.
  s-3.1.3:
    heading: Supply is arranged
    own_heading: true
    lines: 2573-2573
    summary: The retailer has made all the deals needed to get the gas services that the contract requires of it.
  s-3.1.4:
    heading: Backup supply
    own_heading: true
    lines: 2576-2576
    summary: If its gas supply is disrupted, the retailer must line up another at once.
  s-3.1.5:
    heading: Failure to supply
    own_heading: true
    lines: 2577-2577
    summary: The retailer rules govern what happens if the retailer fails to supply gas as they require.
    refs: [terms/retailer-rules#s-9.3]
  s-4:
    heading: Conditions
    lines: 2579-2579
  s-4.1:
    heading: Conditions of service
    own_heading: true
    lines: 2581-2581
    summary: >-
      AltaGas need not deliver gas to the extent that the retailer breaks the Gas Utilities Act's conditions, the
      retailer rules or the conditions that follow.
  s-4.1.1:
    heading: Customer information
    own_heading: true
    lines: 2582-2582
    summary: The retailer must send accurate, timely customer details electronically, under Rule 021.
  s-4.1.2:
    heading: Changes to customer information
    own_heading: true
    lines: 2583-2583
    summary: >-
      The retailer must report a change in a customer's details as soon as practical, and within 5 business days of
      learning of it.
  s-4.1.3:
    heading: Permitted use
    own_heading: true
    lines: 2584-2584
    summary: >-
      The retailer may use the delivery service only for itself and the customers it has identified to AltaGas.
  s-4.1.4:
    heading: Reporting misuse
    own_heading: true
    lines: 2585-2585
    summary: >-
      The retailer must tell AltaGas at once if it learns that a customer's use breaks the rules, could endanger
      safety, health or the environment, or could damage the system.
  s-4.1.5:
    heading: No tampering
    own_heading: true
    lines: 2586-2586
    summary: >-
      The retailer must not damage or tamper with the system, and must report at once any problem or defect that it
      learns of.
  s-4.1.6:
    heading: Billing and collection
    own_heading: true
    lines: 2587-2589
    summary: >-
      AltaGas does not bill or collect for the retailer without a separate contract. The retailer must pay AltaGas in
      full despite any dispute with a customer.
  s-4.1.7:
    heading: Security
    own_heading: true
    lines: 2591-2591
    topics: [deposits]
    summary: >-
      The retailer must meet the credit and security requirements of the retailer rules and the gas billing
      regulation.
    refs: [terms/retailer-rules#s-11]
  s-4.1.8:
    heading: Customers' bills
    own_heading: true
    lines: 2592-2592
    summary: The retailer's bills must follow the gas billing regulation and show AltaGas's emergency phone number.
  s-4.1.9:
    heading: Continuing compliance
    own_heading: true
    lines: 2593-2593
    summary: The retailer must go on meeting all these conditions and those of the Gas Utilities Act.
    refs: [s-4.1]
  s-5:
    heading: Receipt Points
    lines: 2595-2595
  s-5.1:
    heading: How gas reaches AltaGas
    own_heading: true
    lines: 2597-2599
    summary: >-
      The retailer picks a single way to hand over its gas: a NOVA inventory transfer on TransCanada, or an ATCO
      Pipelines account transfer.
  s-5.2:
    heading: Other receipt locations
    own_heading: true
    lines: 2600-2600
    summary: If any other method is used, AltaGas sets the receipt locations after consulting the retailer.
  s-6:
    heading: Gas Supply
    lines: 2602-2602
  s-6.1:
    heading: Balancing
    own_heading: true
    lines: 2604-2604
    summary: The retailer must always balance its gas as the retailer rules require.
    refs: [terms/retailer-rules#s-7]
  s-7:
    heading: Price
    lines: 2606-2606
  s-7.1:
    heading: Invoices
    own_heading: true
    lines: 2608-2608
    summary: >-
      AltaGas invoices the retailer or self-retailer for the rates, charges and taxes in its approved rate schedule,
      and the retailer must pay as the retailer rules require.
  s-7.2:
    heading: Payment terms
    own_heading: true
    lines: 2609-2609
    topics: [late-payment]
    summary: The retailer rules set when and how invoices are paid.
    refs: [terms/retailer-rules#s-8.3]
  s-9.3:
    heading: Change of address
    own_heading: true
    lines: 2621-2621
    summary: Either side can change its address by telling the other in writing.
  s-10:
    heading: General
    lines: 2623-2623
  s-10.1:
    heading: Confidentiality
    own_heading: true
    lines: 2625-2625
    summary: >-
      Neither side may reveal business, financial or commercial information or trade secrets gained under the contract
      without the other's prior written consent.
  s-10.2:
    heading: Disclosure required by law
    own_heading: true
    lines: 2626-2628
    summary: >-
      Confidential information may go to a government, court or regulator that lawfully demands it. The disclosing
      side must seek confidential treatment where available, and first give the other prompt notice and, where
      allowed, a chance to be heard.
    refs: [s-10.1]
  s-10.3:
    heading: Successors and assignment
    own_heading: true
    lines: 2629-2629
    summary: >-
      The contract binds successors and assignees. A party that assigns it stays bound unless the other releases it in
      writing, which cannot be unreasonably refused.
  s-10.4:
    heading: Invalid provisions
    own_heading: true
    lines: 2636-2636
    summary: If part of the contract is found invalid or unenforceable, the rest stays in force.
  sch-a:
    heading: Rate Schedule
    lines: 2671-2673
    summary: A cover page for attaching AltaGas's rate schedule. Nothing is printed under it.
    refs: [s-1.1]
  sch-b:
    heading: Retailer Distribution Service Rules
    lines: 2675-2677
    summary: A cover page for attaching the retailer rules. Nothing is printed under it.
    refs: [s-1.2, terms/retailer-rules]
