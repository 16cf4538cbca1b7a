name: Retailer Distribution Service Rules
binds: retailers
summary: >-
  How a gas retailer qualifies, enrols customers, balances its gas, pays AltaGas and posts security, and what
  happens in a dispute or default.
source: {part: "Appendix 1, Part B, Retailer Distribution Service Rules", lines: 1654-2516}
not_clauses:
  - {lines: 1663-1772, why: Table of contents}
clauses:
  s-1:
    heading: Context
    lines: 1774-1774
  s-1.1:
    heading: Application
    lines: 1776-1778
    summary: Every retailer's service contract with AltaGas includes these rules.
    refs: [terms/retailer-contract]
  s-1.2:
    heading: Relationships
    lines: 1780-1782
    summary: >-
      The rules govern AltaGas's dealings with retailers, their agents and their customers, alongside the customer
      service rules. They need the Commission's approval, and bind every retailer unless it orders or approves a
      variation.
    refs: [terms/service-rules]
  s-1.3:
    heading: Customers and Agents
    lines: 1784-1786
    summary: >-
      A retailer appointed by a customer acts in the customer's place. If the retailer wants delivery billed
      separately, AltaGas may bill and collect from the customer directly, on the payment terms of the customer
      service rules.
    refs: [terms/service-rules#s-7]
  s-1.4:
    heading: Applicable Rate
    lines: 1788-1790
    summary: AltaGas assigns the rate when it accepts a service contract, following the customer service rules.
    refs: [terms/service-rules]
  s-1.5:
    heading: Definitions
    lines: 1792-1922
    summary: >-
      Defines the terms used in the rules, the rate schedule and the contract. A consumer is someone who contracts to
      buy under 2500 gigajoules a year, and a gas day runs 24 hours from 08:00 Mountain Standard Time.
    refs: [s-4.2, s-7.1, s-7.2, s-11.2, s-14]
    slips:
      - The definition of a business day cites the Interpretation Act as chapter 1-8, with a digit where the chapter's letter should be.
  s-1.6:
    heading: Conflict
    lines: 1924-1926
    summary: An express provision of a Commission order overrides these rules where they conflict.
  s-1.7:
    heading: Interpretation
    lines: 1928-1934
    summary: >-
      Singular and plural words are interchangeable as the context needs, headings do not affect meaning, and units
      follow the International System.
  s-2:
    heading: General Provisions
    lines: 1936-1936
  s-2.1:
    heading: Distribution Only
    lines: 1938-1940
    summary: >-
      The contract is for delivery alone. Retailers and customers gain no ownership of the pipes, and AltaGas gains
      none of the gas.
  s-2.2:
    heading: New Gas Distribution System or Additional Services
    lines: 1942-1944
    topics: [new-connections]
    summary: AltaGas may deal directly with a customer who asks for new facilities or extra services.
  s-2.3:
    heading: Gas Under AltaGas Utilities Inc. Control
    lines: 1946-1948
    summary: AltaGas has sole control of the gas from when it accepts it until it delivers it.
  s-2.4:
    heading: AltaGas Utilities Inc. Determines Routing
    lines: 1950-1952
    summary: >-
      No part of the system is reserved for a retailer or customer. AltaGas picks the route and facilities, and may
      change them.
  s-3:
    heading: General Obligations of the Retailers
    lines: 1954-1954
  s-3.1:
    heading: Timeliness and Due Diligence
    lines: 1956-1962
    summary: >-
      A retailer must meet its duties diligently and on time, and keep to all credit and security requirements. It
      must make every reasonable effort to see that customers know these rules and the customer service rules.
  s-3.2:
    heading: Arrangements with the Customer
    lines: 1964-1966
    topics: [liability]
    summary: >-
      The retailer alone is responsible for its contracts with customers. AltaGas does not police them, and is not
      liable if the retailer fails a customer.
  s-3.3:
    heading: Responsibility for Gas Services
    lines: 1968-1970
    summary: >-
      The retailer alone must buy the gas, get it to AltaGas's system and arrange its delivery to the customer.
  s-3.4:
    heading: Customer Authorization
    lines: 1972-1974
    summary: >-
      The retailer must have the customer's permission to enrol them, and any consents that the code of conduct and
      privacy law require.
  s-3.5:
    heading: Retailer ID
    lines: 1976-1978
    summary: Every exchange between a retailer and AltaGas must carry the retailer's identifier.
  s-3.6:
    heading: Single Retailer for Customers
    lines: 1980-1982
    summary: >-
      AltaGas need deal with only one retailer for a customer's delivery point at a time. A customer may use several,
      if one is named as the retailer for these rules.
  s-4:
    heading: Customer Inquiries and Customer Information
    lines: 1984-1984
  s-4.1:
    heading: Customer Inquiries Related to Emergency, Outage, Safety and Environmental Situations
    lines: 1986-1990
    summary: >-
      A retailer must at once transfer calls about emergencies, outages, safety or the environment to AltaGas's
      emergency line, or give out the number if it cannot. AltaGas may test how fast it responds and tell it what
      needs fixing.
  s-4.2:
    heading: Standard Requests for Customer Usage Information Pursuant to Rule 010
    lines: 1992-1994
    summary: >-
      AltaGas handles standard requests for a customer's usage history under Rule 010, once the retailer has signed a
      representation and warranty that AltaGas accepts.
  s-4.3:
    heading: Non-Standard Requests for Customer Usage Information
    lines: 1996-2000
    summary: >-
      A request for usage history outside Rule 010 needs the customer's signed consent form. It is free once a year
      for each site. AltaGas may charge actual cost for repeats within the year, or for more than the code of conduct
      requires.
    refs: [sch-a]
  s-4.4:
    heading: Provision of Customer Information to AltaGas Utilities Inc.
    lines: 2002-2018
    summary: >-
      A retailer must pass on changes to customer details as soon as practical and within 5 business days of learning
      of them, and correct a rejected update within 5 business days of being told. Updates must give the name, site
      contact, phone, site ID, and whether and why gas is critical. AltaGas may audit them and charge for work caused
      by errors, and is not liable for losses from bad details.
  s-5:
    heading: Provision of Service
    lines: 2020-2020
  s-5.1:
    heading: Request for Service
    lines: 2022-2024
    summary: >-
      AltaGas must tell an applying retailer what conditions it has to meet, and the retailer must supply the
      information reasonably asked for. AltaGas may refuse if the retailer wants non-standard terms or the facilities
      cannot give safe, adequate service.
  s-5.2:
    heading: Qualification for Service
    lines: 2026-2036
    summary: >-
      A retailer must first hand in a signed contract and credit application and meet the credit requirements. One
      that sells to consumers must also give a certified copy of its licence and a written promise to obey the Fair
      Trading Act. AltaGas may add reasonable requirements with the Commission's prior approval, or seek approval
      afterwards if its risk changes materially or the law demands them.
    refs: [s-11]
  s-5.3:
    heading: Provision of Gas Distribution Service
    lines: 2038-2040
    summary: >-
      AltaGas serves a retailer once it qualifies. Acting reasonably, it may end service on 3 business days' notice if
      the retailer no longer does.
    refs: [s-5.2]
  s-5.4:
    heading: Specific Facilities
    lines: 2042-2044
    topics: [new-connections]
    summary: A retailer may have to help pay for facilities installed specially to serve its customer.
  s-5.5:
    heading: Application for Enrolment
    lines: 2046-2058
    summary: >-
      With a service contract in place, a retailer's enrolments are handled in order of arrival, and only the first
      valid one for a site each day counts. The meter reading is normally estimated; a requested special reading gets
      one attempt, for a fee. A retailer must report a mistaken enrolment as soon as it reasonably can. AltaGas may
      cut off a customer who owes it money, but the retailer is not liable for debts from before its service began.
    refs: [fees/service-charges, rates/11, rates/12, rates/13, rates/14]
  s-6:
    heading: Measurement
    lines: 2060-2060
  s-6.1:
    heading: Provision and Ownership
    lines: 2062-2064
    summary: >-
      AltaGas supplies, installs and owns every meter. The same meter is used for its charges to the retailer and for
      the customer's billing data.
  s-6.2:
    heading: Meter Reading
    lines: 2066-2068
    summary: >-
      Bills rest on actual or estimated use. AltaGas may charge a special reading fee for a non-routine reading.
    refs: [terms/service-rules#s-5, fees/service-charges]
  s-6.3:
    heading: Statutory Standards Apply
    lines: 2070-2072
    summary: Gas must be measured as the federal Electricity and Gas Inspection Act and its regulations require.
  s-6.4:
    heading: Measuring Equipment
    lines: 2074-2076
    summary: >-
      AltaGas, its agents or others it accepts install and run the meters, which must be of a standard type approved
      by Industry Canada. A customer may add a check meter that does not interfere.
  s-6.5:
    heading: Testing Measuring Equipment
    lines: 2078-2080
    topics: [meter-tests]
    summary: >-
      Meters are checked by standard tests, including when a retailer or customer reasonably asks. AltaGas pays,
      unless a requested test finds the meter within the legal limits of error; then whoever asked pays.
  s-6.6:
    heading: Facilities Interference
    lines: 2082-2084
    summary: >-
      If a customer's or retailer's equipment prevents accurate metering, AltaGas may stop accepting gas at once,
      without notice, until it is satisfied that the cause is fixed.
  s-6.7:
    heading: Use of TCPL/ATCO Measurements
    lines: 2086-2088
    summary: >-
      Where AltaGas relies on TransCanada's or ATCO's meters at a connection with their system, that company's
      measuring and testing procedures apply.
  s-6.8:
    heading: Forecast Quantities
    lines: 2090-2092
    summary: A retailer must give AltaGas forecasts of its gas quantities for planning when asked.
  s-7:
    heading: Gas Supply
    lines: 2094-2094
  s-7.1:
    heading: Nominations
    lines: 2096-2098
    summary: >-
      AltaGas accepts the gas that a retailer offers for delivery, including its share of unaccounted-for gas. The
      total for all of the retailer's customers is its nomination quantity.
  s-7.2:
    heading: Imbalance Account
    lines: 2100-2106
    summary: >-
      AltaGas records each retailer's monthly surplus or shortfall of gas, in gigajoules, in an account. The retailer
      must keep track of it and still match its supply to what its customers take.
  s-7.3:
    heading: Settlement and Valuation of Imbalances
    lines: 2108-2115
    summary: >-
      AltaGas buys a retailer's monthly surplus, or sells it the shortfall, at that month's Canadian Gas Price
      Reporter Rate 5A plus tax. It pays or invoices by the last business day of the second month after, and may
      correct errors in later months.
  s-7.4:
    heading: Overriding Rights and Obligations
    lines: 2117-2122
    summary: >-
      AltaGas may restrict the flow of gas to fix an imbalance, as when a retailer keeps exceeding its contract demand
      without permission. Monthly settlement does not excuse a retailer from balancing, and one that persistently
      fails may be charged.
  s-7.5:
    heading: Impaired Deliveries
    lines: 2124-2128
    topics: [liability]
    summary: >-
      AltaGas may cut back or stop deliveries, without liability, when it judges that repairs or upgrades are needed.
      It will try to give reasonable notice with the expected length, fix the cause promptly, and time non-urgent work
      to limit disruption.
  s-8:
    heading: Financial Matters
    lines: 2130-2130
  s-8.1:
    heading: Retailer Pays Tariffs
    lines: 2132-2135
    summary: >-
      The retailer pays the contract's charges from the date billing starts. Force majeure excuses payment only if
      AltaGas is the one that invoked it.
  s-8.2:
    heading: Billing
    lines: 2137-2146
    topics: [billing-errors]
    summary: >-
      AltaGas bills the retailer each cycle, and may correct earlier bills with no interest either way. The retailer
      collects from customers and must tell them of a rate change with the first bill at the new rate. AltaGas may
      contact customers and bill them directly for special facilities, and may limit enrolments or end service if the
      retailer does not pay all it owes.
    refs: [s-7, s-7.3]
    slips:
      - Its last paragraph speaks of Gas Transportation Service, which these rules do not define. Elsewhere the service is Gas Distribution Service.
  s-8.3:
    heading: Payment
    lines: 2148-2152
    topics: [late-payment]
    summary: >-
      The retailer must pay in full by the 21st day after the statement is issued, in Canadian funds by cheque or
      agreed electronic transfer. It owes the money even if its customer has not paid or the bill never arrived.
  s-8.4:
    heading: Unpaid Bills
    lines: 2154-2164
    topics: [late-payment, deposits]
    summary: >-
      A retailer that pays late owes a late charge, including on earlier late charges, and gets written notice. If the
      arrears are still unpaid 3 business days after the notice date, AltaGas may take them from the security, which
      the retailer must then top up. AltaGas may skip the notice if it thinks that giving it would weaken its claim.
    refs: [terms/service-rules#s-7.13]
  s-8.5:
    heading: Unauthorized Use
    lines: 2166-2168
    summary: >-
      After tampering, an unauthorized connection, theft or fraud, AltaGas bills the retailer its estimate of the lost
      delivery charges. It may also bill for repairs, and keeps its other remedies.
  s-8.6:
    heading: Disputes
    lines: 2170-2174
    topics: [disputes, billing-errors]
    summary: >-
      A retailer must pay a disputed bill in full and on time, and is refunded whatever is found owing. Disputes must
      be in writing and can reach back 2 years from the notice. AltaGas may charge for handling one where it made no
      error.
    refs: [s-13]
  s-8.7:
    heading: Failure to Pay
    lines: 2176-2178
    topics: [late-payment]
    summary: >-
      If a bill is not fully paid within 60 days after it is due, AltaGas may suspend the retailer's service on 48
      hours' written notice until it is. The retailer's obligations continue.
  s-9:
    heading: Discontinuance of Gas Distribution Service
    lines: 2180-2182
    summary: >-
      Covers how a site is de-enrolled, whether the retailer drops the customer, AltaGas drops the retailer, or the
      retailer fails to supply or balance its gas.
    refs: [s-9.1, s-9.2, s-9.3]
  s-9.1:
    heading: Discontinuance by the Retailer
    lines: 2184-2194
    summary: >-
      To drop a site, a retailer must send a de-enrolment notice under Rule 021, update the customer's details, and
      see that the customer is told what it means. AltaGas reads or estimates the meter. The retailer stays
      responsible until another retailer or default supply takes over, or the site is permanently disconnected.
    refs: [s-4, s-4.4]
  s-9.2:
    heading: Discontinuance by AltaGas Utilities Inc.
    lines: 2196-2202
    summary: >-
      AltaGas may end or limit service to a retailer that breaks the rules or its contract, falls short on security or
      loses its licence. It gives 3 business days' electronic notice, then takes over the services that it reasonably
      can.
    refs: [s-11]
  s-9.3:
    heading: Failure of the Retailer to Provide Supply or Settle Account Imbalance
    lines: 2204-2208
    summary: >-
      AltaGas may end service to a retailer that fails to manage its imbalance account. It may end or limit service if
      a supplier refuses the retailer's gas order and the gas is not replaced on the day AltaGas gives spoken notice.
      It gives 1 business day's electronic notice, then takes over the services that it reasonably can.
    refs: [s-7]
  s-10:
    heading: Service Disconnects and Reconnect
    lines: 2210-2212
    summary: Covers how AltaGas and a retailer deal with each other when a site is physically cut off.
  s-10.1:
    heading: Disconnection of Service
    lines: 2214-2235
    topics: [disconnection]
    summary: >-
      AltaGas may cut off a customer for unpaid bills, safety violations, theft, fraud, threats, denied access or
      other breaches; after a safety cut-off, the fault must be fixed and its costs paid before reconnection, and a
      fee may apply. A retailer may ask to have its own site cut off, may be charged actual cost even for a failed
      attempt, and must ask again if it fails. It stays responsible until the site is de-enrolled, shut off or
      supplied by someone else, and must send the customer to AltaGas if pipes or equipment could be affected. AltaGas
      is not liable for acting in good faith.
    refs: [terms/service-rules#s-9, fees/service-charges]
  s-10.2:
    heading: Reconnect Service
    lines: 2237-2242
    topics: [reconnection]
    summary: >-
      A retailer must give enough notice under Rule 021 to have a site reconnected. AltaGas may charge a reconnection
      fee and any other charges that apply.
    refs: [fees/service-charges]
  s-11:
    heading: Prudential Requirements
    lines: 2244-2244
  s-11.1:
    heading: Setting of Prudential Requirements
    lines: 2246-2256
    topics: [deposits]
    summary: >-
      Before service starts, a retailer must post security as a deposit, bond, irrevocable letter of credit or
      irrevocable guarantee from a rated third party. It covers projected payments for the lesser of 75 days, or 20
      days plus the billing cycle plus the time allowed to pay. A credit rating can reduce it, and the lowest rating
      counts. AltaGas gives the amount within 20 business days of a completed application.
  s-11.2:
    heading: Maintaining Prudential Requirements
    lines: 2258-2273
    topics: [deposits]
    summary: >-
      A retailer has 5 business days to add security when asked because its charges materially exceed the projection,
      after a credit downgrade, or after its deposit is drawn on. It must report a downgrade within 2 business days. If
      it fails to pay or add security, AltaGas may halt added service, or end service on 3 business days' notice.
      Security must last until all obligations are met, and either never expire or renew for at least 1 year at a time
      unless 30 days' notice is sent by registered mail. Failing to replace it within 3 business days of AltaGas's
      notice is a default, and the full amount falls due. AltaGas may recover uncovered default costs through its
      tariff.
    refs: [s-8, s-8.4, s-9, s-11.1, s-14.1]
  s-11.3:
    heading: Confidentiality
    lines: 2275-2277
    summary: Financial information that a retailer marks as confidential is kept confidential.
  s-11.4:
    heading: Costs
    lines: 2279-2281
    topics: [deposits]
    summary: The retailer bears every cost of getting its security and meeting the credit requirements.
  s-11.5:
    heading: Interest on Security Deposits
    lines: 2283-2285
    topics: [deposits]
    summary: A retailer's cash deposit earns interest at the Residential Tenancies Act rate, credited once a year.
  s-12:
    heading: Force Majeure
    lines: 2287-2287
  s-12.1:
    heading: Effect of Force Majeure on Breach
    lines: 2289-2291
    topics: [liability]
    summary: A party that fails to perform because of force majeure is not in breach of the contract.
  s-12.2:
    heading: Meaning of Force Majeure
    lines: 2293-2306
    topics: [liability]
    summary: >-
      Force majeure is a non-financial cause that a party could not control or overcome with due care. Examples are
      natural disasters, strikes, war, epidemics, explosions, broken or blocked pipes, temporary loss of gas supply,
      frozen wells, and court or government orders.
  s-12.3:
    heading: Exceptions to Force Majeure
    lines: 2308-2315
    topics: [liability]
    summary: >-
      The Commission's ordinary rate decisions are not force majeure. Nor can a party claim it for its own sole
      negligence, a problem that it alone could have fixed promptly, a lack of money or a payment due, or without
      giving written or email notice as soon as possible.
    refs: [s-12.1, s-12.2]
    slips:
      - A bracket opened in item (2)(d) is never closed.
  s-12.4:
    heading: Notice of remedy
    lines: 2317-2321
    summary: >-
      A party that claimed force majeure must say, as soon as possible, when it is over and that it has resumed or can
      resume its duties.
  s-12.5:
    heading: Labour Disputes
    lines: 2323-2325
    summary: >-
      A party may settle its labour dispute when and how it likes, and delay does not cost it the protection of force
      majeure.
    refs: [s-12.1]
  s-13:
    heading: Dispute Resolution
    lines: 2327-2327
  s-13.1:
    heading: Resolution by AUI and the Retailer
    lines: 2329-2331
    topics: [disputes]
    summary: >-
      AltaGas and the retailer must first make all reasonable efforts, in good faith, to settle a dispute quickly and
      amicably.
  s-13.2:
    heading: Resolution by Arbitration
    lines: 2333-2335
    topics: [disputes]
    summary: >-
      A dispute still unsettled 30 days after either side gives notice goes to arbitration. Both must follow the award
      without delay.
    refs: [s-13.1, s-13.3, s-13.11]
  s-13.3:
    heading: Arbitrators
    lines: 2337-2339
    topics: [disputes]
    summary: >-
      Unless they agree on a single arbitrator, each side names one and those name a third. Matters about a Commission
      order, or that only the Commission may decide, go to the Commission.
  s-13.4:
    heading: Failure to Concur
    lines: 2341-2343
    topics: [disputes]
    summary: >-
      The parties are taken to have disagreed on a single arbitrator if none is appointed within 15 days after one of
      them serves notice asking for it.
  s-13.5:
    heading: Refusal to Appoint an Arbitrator
    lines: 2345-2347
    topics: [disputes]
    summary: >-
      If one side has not named its arbitrator 15 days after being served notice, the side that has may ask a Queen's
      Bench judge to name one, on notice to the other.
  s-13.6:
    heading: Failure to Appoint a Third Arbitrator
    lines: 2349-2351
    topics: [disputes]
    summary: >-
      If the arbitrators have not picked a third within 15 days after the later appointment, either side may, on
      notice, ask a Queen's Bench judge to do it.
  s-13.7:
    heading: Technical Competence
    lines: 2353-2355
    topics: [disputes]
    summary: >-
      Whoever appoints an arbitrator must consider that person to have the technical or other skills that the dispute
      calls for.
  s-13.8:
    heading: Compensations of Arbitrators
    lines: 2357-2359
    topics: [disputes]
    summary: Each side pays for its own arbitrator, and they split the third's costs evenly.
  s-13.9:
    heading: Application of the Arbitration Act (Alberta)
    lines: 2361-2363
    topics: [disputes]
    summary: Alberta's Arbitration Act governs an arbitration, except where these rules differ.
  s-13.10:
    heading: Decisions Binding
    lines: 2365-2367
    topics: [disputes]
    summary: The ruling of a single arbitrator, or of a majority of the panel, is final and binds both sides.
  s-13.11:
    heading: Continuity of Service
    lines: 2369-2371
    topics: [disputes]
    summary: >-
      Both sides keep performing and paying during a dispute. Money found owing bears interest from a date set in the
      proceedings until paid, at the Residential Tenancies Act rate but no less than 2.5%.
  s-14:
    heading: Termination on Default
    lines: 2373-2373
  s-14.1:
    heading: Events of Default
    lines: 2375-2382
    summary: >-
      Either party is in default if it enters bankruptcy or insolvency, assigns its assets for creditors, or seeks or
      accepts a receiver. It is also in default if it misses a payment or another major duty, including security, and
      does not fix that within 3 business days of getting written notice.
    refs: [s-11]
  s-14.2:
    heading: Rights Upon Default
    lines: 2384-2386
    summary: >-
      After a default, the other party may use any legal remedy and end the contract, with no liability beyond
      obligations that had already arisen. It must give written notice of the default and of its intent to end
      service.
  s-14.3:
    heading: Recourse to Security Upon the Retailer Default
    lines: 2388-2390
    topics: [deposits]
    summary: >-
      When a retailer defaults, other than on a payment covered by the billing regulation, AltaGas may claim its whole
      security. It holds the money against the retailer's obligations and returns what is left to the security's
      issuer.
    refs: [s-11]
  s-15:
    heading: Notice
    lines: 2392-2392
  s-15.1:
    heading: Notice in Writing
    lines: 2394-2396
    summary: >-
      Unless the rules say otherwise, notices, requests and bills must be written and sent to the address in the
      contract.
  s-15.2:
    heading: Delivery of Notice
    lines: 2398-2406
    summary: >-
      A mailed notice counts as received after 4 business days, a fax or electronic one after 1 business day, and a
      hand-delivered one on receipt. A phone notice counts from the call, if a letter, fax or electronic message
      follows at once.
  s-15.3:
    heading: Disruption of Mail
    lines: 2408-2410
    summary: >-
      When the mail is disrupted, payments must be delivered and notices and bills sent in one of the other allowed
      ways.
    refs: [s-15.2]
  s-16:
    heading: Miscellaneous Matters
    lines: 2412-2412
  s-16.1:
    heading: Indemnity
    lines: 2414-2418
    topics: [liability]
    summary: >-
      The retailer covers AltaGas for claims and losses tied to the retailer's acts, omissions or defaults. AltaGas
      covers the retailer only for its own gross negligence or wilful misconduct, and is never liable to a retailer or
      customer for lost profits, replacement gas or other consequential loss.
  s-16.2:
    heading: Retailer Distribution Service Rules Prevail
    lines: 2420-2422
    summary: A promise that conflicts with these rules has no effect without the Commission's approval.
  s-16.3:
    heading: General Laws Apply
    lines: 2424-2426
    summary: >-
      The rules and the contract yield to all present and future laws and to the orders of authorities with
      jurisdiction.
  s-16.4:
    heading: No Waiver
    lines: 2428-2430
    summary: Excusing one default does not excuse a later one.
  s-16.5:
    heading: No Assignment
    lines: 2432-2434
    summary: >-
      Either side needs any required regulatory approval and the other's prior written consent, not unreasonably
      withheld, to assign its rights or duties; otherwise the assignment is void. It stays bound until the assignee
      takes over. AltaGas needs no consent to assign to a successor to substantially all its assets that agrees in
      writing to be bound.
  s-16.6:
    heading: Applicable Laws
    lines: 2436-2438
    summary: The contract and rules are read under Alberta law and the federal law that applies.
  sch-a:
    heading: Consent for Collection, Use, and Release of Customer Information
    lines: 2440-2456
    summary: >-
      A form on which a customer lets AltaGas collect and use their personal information and release it to a retailer
      or others. The completed form is faxed to AltaGas.
    refs: [s-4.3]
  sch-a-1:
    heading: AltaGas Utilities Inc. Customer Account Information
    lines: 2458-2476
    summary: The customer fills in the site ID, name and service address as on the bill, with contact details.
  sch-a-2:
    heading: Content of Customer Information To Be Released
    lines: 2478-2485
    summary: >-
      Besides account details, the customer chooses whether to release 12 months of usage, payment history and billing
      amounts, or anything else.
  sch-a-3:
    heading: Authorized Recipient of Customer Information
    lines: 2487-2493
    summary: >-
      The customer names the retailer, energy management company or other party that may receive the information.
  sch-a-4:
    heading: Customer Information Release Date to Specified Persons
    lines: 2495-2500
    summary: >-
      The customer gives the first and last dates on which the consent is valid. These are not the dates of the usage
      history.
  sch-a-5:
    heading: Customer Authorization
    lines: 2502-2515
    summary: The customer signs and dates the consent, and faxes it to AltaGas's regulatory affairs office.
