name: Customer Terms and Conditions
binds: customers
status: final
summary: >-
  How to get an ENMAX connection and who pays for it, what customers must allow and look after, and the rules on
  bills, meters, disconnection and disputes.
source: {part: Appendix 4, lines: "993-2996, 4385-4524"}
notes:
  - The filing calls ENMAX Power Corporation "EPC". Its margin notes do not affect the meaning and are not summarised.
  - The Investment Level Schedule and the Fee Schedule belong to these terms. They are printed as Appendices 6 and 7, and are held as fee sheets.
  - The two schedules have no letters in the filing. The letters in their addresses are ours.
not_clauses:
  - {lines: 1003-1179, why: Table of contents}
  - {lines: "1458, 2201", why: Margin notes}
clauses:
  s-intro:
    heading: Introduction
    lines: 1183-1270
    printed: none
    summary: >-
      ENMAX Power delivers electricity in and around Calgary but does not sell it. Taking service means accepting
      these terms, which no employee can change; complaints can go to ENMAX or the Alberta Utilities Commission.
      Amendments need the Commission's approval: within 60 days of a notice it either accepts them, so that they start
      on the 61st day after filing, or sets a process.
    refs: [terms/retailer, fees/service-charges, fees/investment]
  s-a:
    heading: "Part A: Connection Services"
    lines: 1274-1278
    printed: none
    summary: >-
      This Part covers getting, keeping and losing a connection. A connected customer who wants electricity must buy
      it from a retailer or the rate of last resort provider.
  s-1:
    heading: Applying for Connection Services
    lines: 1282-1282
  s-1.1:
    heading: Connection Services
    lines: 1286-1288
    summary: >-
      Once it agrees to serve a customer, ENMAX makes reasonable efforts to deliver power at a nominal 60 Hertz and
      the voltage available there, following Alberta's utility code.
  s-1.2:
    heading: Eligibility
    lines: 1292-1296
    topics: [new-connections, landlords-and-tenants]
    summary: >-
      An owner or tenant who meets ENMAX's credit and other requirements may apply for service. A retailer or anyone
      else applying for them needs a signed, dated authorization that names the customer and the location.
  s-1.3:
    heading: Application
    lines: 1300-1315
    topics: [new-connections]
    summary: >-
      ENMAX may require its own application form. The connection requirements, posted on its website, differ inside
      and outside the area that it calls the Network.
  s-1.4:
    heading: Required Information
    lines: 1317-1337
    topics: [new-connections]
    summary: >-
      An applicant may have to give the address, credit information, a diagram of the connected load, supply
      preferences and date, site and grading plans, and whatever else ENMAX's guidelines call for or it reasonably
      needs.
  s-1.5:
    heading: Your Connection Services
    lines: 1339-1353
    topics: [new-connections]
    summary: >-
      Unless it rejects the application, ENMAX says what service it can offer and on what conditions. New residential
      developments are served underground. For single-family projects the customer picks a pre-qualified contractor;
      for multi-family and some non-residential projects the customer may do so.
  s-1.6:
    heading: Cost Estimate
    lines: 1355-1379
    topics: [new-connections]
    summary: >-
      The customer gets a written estimate of the cost, ENMAX's investment and the customer's share, and must accept
      it in writing before work starts. Where ENMAX manages the work, it itemizes estimates over $25,000, and issues a
      new one if the customer's share rises by more than 10% or the scope changes. A change of scope needs written
      acceptance too.
  s-1.7:
    heading: Initial Payment
    lines: 1383-1393
    topics: [new-connections]
    summary: >-
      ENMAX may ask for the estimated cost of early engineering and design up front. Unused money goes toward the next
      phase, or is refunded on cancellation. A customer who stops after the design is charged or refunded the
      difference from actual cost.
  s-1.8:
    heading: Pre-payment, Credit and Security Requirements
    lines: 1395-1405
    topics: [deposits, new-connections]
    summary: >-
      After the design stage, ENMAX may require the whole estimated cost of the work in advance, or else a guarantee,
      an irrevocable letter of credit or a deposit. It may refuse credit as it sees fit.
  s-1.9:
    heading: Cancelling or withdrawing a request
    own_heading: true
    lines: 1409-1417
    topics: [new-connections]
    summary: >-
      A customer who cancels after work has begun pays all of ENMAX's related costs. The invoice allows for any
      initial payment or security already given.
  s-2:
    heading: You Are Responsible for Obtaining All Permits
    lines: 1419-1419
  s-2.1:
    heading: Permits, Certificates and Licenses
    lines: 1423-1430
    topics: [new-connections]
    summary: >-
      The customer must get all permits, inspections and right-of-way agreements that the connection needs, and show
      copies or proof if asked. ENMAX will not start or continue until these, and its own and the authorities'
      requirements, are met.
  s-3:
    heading: We May Reject Your Application
    lines: 1432-1432
  s-3.1:
    heading: Rejection of Application
    lines: 1438-1448
    topics: [new-connections, deposits]
    summary: >-
      ENMAX may refuse an applicant who misses a requirement, has poor credit, owes it money, gives no acceptable
      deposit or letter of credit, or lies on the application. It may also refuse if that service is not offered in
      the area, the load could harm other customers' service or anyone's safety, or there is too little room for its
      equipment.
  s-4:
    heading: Billing and Collection
    lines: 1450-1450
  s-4.1:
    heading: Fees and Other Charges
    lines: 1454-1456
    summary: >-
      Standard service is charged at the customer's rate. Extra services, including those in the Fee Schedule, are
      charged separately.
    refs: [fees/service-charges]
  s-4.2:
    heading: Bills
    lines: 1460-1476
    topics: [late-payment]
    summary: >-
      Bills normally come from the electricity seller, but ENMAX may bill contributions and extra services directly.
      Its bill must be paid in full by the due date, even if it is disputed or never arrived, or a late charge
      applies. A bounced payment brings a fee, and a late charge too if not made good by the due date.
    refs: [fees/service-charges, s-19]
  s-4.3:
    heading: Collections
    lines: 1478-1498
    topics: [late-payment]
    summary: >-
      Without notice, ENMAX may chase an unpaid bill by letter, phone, collection agency, lawsuit or any other lawful
      step. It may demand prepayment or withhold service. Failing to pay does not count as a dispute under the dispute
      process.
    refs: [s-19]
  s-4.4:
    heading: Billing by your electricity seller
    own_heading: true
    lines: 1500-1506
    summary: >-
      ENMAX bills its charges, local access fees and taxes to the customer's electricity seller, which then bills the
      customer. Use is read from the meter or estimated, and each point of service is billed separately.
    refs: [s-4.1]
  s-4.5:
    heading: Availability of Rates
    lines: 1512-1520
    summary: >-
      ENMAX picks the rate from what the customer tells it about the site, and tries to apply the most favourable one
      that the customer qualifies for.
  s-4.6:
    heading: Rate Changes
    lines: 1522-1528
    summary: >-
      If a site's operations change, the customer may ask in writing for a different rate, giving reasons, once in any
      12 months unless the owner or occupant has changed. A switch may mean paying a contribution or getting part of
      one back. The difference on past bills is never refunded.
    refs: [s-14.9]
  s-4.7:
    heading: Billing Period
    lines: 1534-1538
    summary: >-
      One bill is issued for each period between meter readings or estimates, usually 27 to 35 days. The customer or
      seller may ask for a reading at any other time, and ENMAX may charge a fee.
    refs: [fees/service-charges]
  s-4.8:
    heading: Billing Period Change
    lines: 1542-1544
    summary: >-
      ENMAX may change a billing period. During the changeover, charges that do not depend on electricity use are
      based on the number of days in it.
  s-4.9:
    heading: Billing Adjustments
    lines: 1548-1556
    topics: [billing-errors]
    summary: >-
      ENMAX corrects overcharges and undercharges going back up to 24 months before the billing period in which the
      error was found or reported, and further only if the law or an authority requires. No interest is paid or
      charged on its own errors.
    refs: [terms/retailer#s-6.8]
  s-5:
    heading: Your Obligations and Responsibilities
    lines: 1560-1562
    summary: Introduces the duties that a customer takes on with a connection.
  s-5.1:
    heading: Access to Your Property
    lines: 1567-1573
    topics: [access]
    summary: >-
      By taking service, the customer gives ENMAX, free, the easements and rights of entry that its equipment needs,
      and lets it register them on the land title. A customer who has the equipment moved, where ENMAX finds that
      feasible, pays the whole cost.
  s-5.2:
    heading: Right to Enter Your Property
    lines: 1579-1593
    topics: [access]
    summary: >-
      ENMAX may enter the property, without paying, for anything reasonably related to its equipment there, and must
      not be hindered; customers with generation or storage must let it reach that too. It tries to give 48 hours'
      notice, except for front yards, public areas, emergencies, meter work, load limiters, and turning power off or
      on. If it agrees to come outside 7:00 a.m. to 4:00 p.m. on weekdays, it may charge an off-hours fee.
    refs: [fees/service-charges]
  s-5.3:
    heading: Interference with Facilities
    lines: 1597-1612
    topics: [access, disconnection]
    summary: >-
      A customer must not build or plant anything that could hinder ENMAX in finding, reaching or running its
      equipment, or that breaks a law or code. ENMAX may cut off power until the customer removes it at their own
      cost.
  s-5.4:
    heading: Management of vegetation
    lines: 1614-1620
    topics: [access]
    summary: >-
      The customer must let ENMAX trim or remove trees and plants to keep them clear of its equipment, and ENMAX makes
      a reasonable effort to give notice. Keeping them clear of the customer's own equipment is the customer's job,
      and ENMAX will turn off the power for that on request.
  s-5.5:
    heading: Cooperation with Governmental Directions
    lines: 1622-1624
    summary: >-
      Customers must cooperate as reasonably asked when ENMAX has to follow a regulator's or government's order,
      including an emergency order.
  s-5.6:
    heading: Installation of Meters and Facilities
    lines: 1632-1652
    summary: >-
      Only ENMAX's staff and contractors may work on its meters and equipment, and it decides where they go; a
      customer pays the extra cost of another agreed spot. Neither the customer nor their electrician may install,
      move, unseal, alter or bypass them, apart from approved developer work on equipment other than meters. A
      customer who does so pays for any damage and for restoring, testing and inspection.
  s-5.7:
    heading: Protection of Facilities
    lines: 1657-1667
    summary: >-
      The customer must provide and maintain, at their own cost and to code, the space, housings, fences, barriers and
      foundations that protect ENMAX's equipment, without blocking access. If they do not, ENMAX may do it and charge
      them.
  s-5.8:
    heading: Relocation of Meters or Facilities
    lines: 1669-1671
    summary: >-
      The customer pays for moving a meter or other equipment when they ask for the move or caused a violation that
      makes it necessary. ENMAX may want the estimated cost in advance.
  s-5.9:
    heading: Unauthorized Use of Electricity or Connection Services
    lines: 1675-1696
    topics: [disconnection]
    summary: >-
      After tampering, theft, fraud, unauthorized reconnection or other unpaid or unsafe use, ENMAX may take
      corrective steps, cut off or end service, charge the customer, retailer or agent for its losses and costs, and
      sue outside the dispute process. It may also bill for its estimate of the electricity that went unmetered.
    refs: [s-19]
  s-5.10:
    heading: Installation, Maintenance and Repair of Your Equipment
    lines: 1698-1702
    summary: >-
      Customers must install, maintain and repair their own equipment. ENMAX may inspect it at a site with generation,
      storage or primary metering, and the customer must cooperate and pay for the inspection and any repairs.
    refs: [fees/service-charges]
  s-5.11:
    heading: Damage to Our Facilities on Your Property
    lines: 1704-1716
    topics: [liability]
    summary: >-
      The customer answers for damage to ENMAX's equipment on the property caused by their negligence or wilful
      misconduct, or that of anyone they are legally responsible for. If their own equipment does the damage, they
      must fix the cause and pay for repair or replacement.
  s-5.12:
    heading: Protective Devices
    lines: 1718-1720
    summary: >-
      It is up to the customer to decide on, install, maintain and pay for any devices that protect their own
      equipment, including protection against losing a phase.
  s-5.13:
    heading: Installation of Your Equipment and Devices
    lines: 1722-1724
    summary: >-
      The customer's installation must meet the electrical codes, ENMAX's connection and power quality standards, and
      anything else that ENMAX finds necessary for safe, reliable service.
  s-5.14:
    heading: Suitability and Operation of Your Equipment
    lines: 1732-1746
    summary: >-
      The customer's equipment must meet the codes and ENMAX's standards, must not disturb the system or other
      customers, and must keep a power factor of at least 90%. Fixes are at the customer's cost. Running a generator
      in parallel with the grid needs written consent, and wiring may not cross the property line.
  s-6:
    heading: You May Make Changes to Your Connection Services
    lines: 1750-1750
  s-6.1:
    heading: Changes to Requirements for Connection Services
    lines: 1754-1760
    summary: >-
      Before changing their load, generation, storage or other service needs, a customer must give written notice and
      get written permission. ENMAX sets the notice period, which can be a year or more. A customer who goes ahead
      without permission is liable for all resulting damage to the system, direct or not.
  s-6.2:
    heading: Costs for Modifications of Facilities
    lines: 1762-1782
    topics: [new-connections]
    summary: >-
      When ENMAX alters its equipment for a customer's changed needs, the customer pays the estimated cost of removal
      and new installation, any other related costs, and 20% of the estimated cost of optional facilities for upkeep.
      Salvage value and ENMAX's investment in new load are deducted.
    slips:
      - The sentence that introduces the formula has a stray "all" before "pay".
  s-7:
    heading: We Will Make Reasonable Efforts to Supply Electricity to You
    lines: 1784-1784
  s-7.1:
    heading: No Guarantee of Uninterrupted Connection Services
    lines: 1790-1794
    topics: [liability]
    summary: >-
      ENMAX makes reasonable efforts to supply power at a nominal 60 Hertz and the available voltage, and to keep
      outages few and short. It does not guarantee unbroken service, and the right to compensation for an outage is
      limited.
    refs: [s-8.13, s-17.1]
  s-8:
    heading: De-Energization
    lines: 1798-1802
    topics: [disconnection]
    summary: >-
      A customer may ask to have power shut off for a time or for good. ENMAX may also cut off or limit power without
      being asked, in the cases that follow.
    refs: [s-8.1, s-8.2, s-8.5, s-8.6, s-8.8]
  s-8.1:
    heading: Requests for Temporary De-Energization
    lines: 1806-1811
    topics: [disconnection]
    summary: >-
      ENMAX shuts off power temporarily when the customer or their electricity seller asks. Any amounts due must be
      paid before it is turned back on, and after 18 months the shut-off counts as permanent.
    refs: [s-8.2, s-8.11]
  s-8.2:
    heading: Requests for Permanent De-Energization
    lines: 1815-1817
    topics: [disconnection]
    summary: >-
      A customer ends service for good through their electricity seller, and ENMAX disconnects as soon as it
      reasonably can. There is a final bill, and ENMAX may charge for the part of its investment that it has not yet
      recovered.
  s-8.3:
    heading: Billing of De-Energized Sites
    lines: 1823-1825
    topics: [disconnection]
    summary: Charges begin when service does, and ENMAX may keep billing until the site is permanently disconnected.
  s-8.4:
    heading: Removal of Our Facilities from Your Property
    lines: 1829-1831
    topics: [access]
    summary: After a permanent disconnection, ENMAX may come onto the property and take away its equipment.
  s-8.5:
    heading: De-Energization Based on Conditions at Your Property
    lines: 1835-1867
    topics: [disconnection, reconnection]
    summary: >-
      ENMAX may cut off or refuse power without notice for an undisclosed generator, or if it reasonably believes
      there is a hazard, tampering, unlawful use, a code breach, or a risk of damage or disturbance to its system. It
      tries to explain afterwards. Power returns once the problem is fixed to its satisfaction, its costs are paid and
      the customer's equipment is approved by the proper authority.
  s-8.6:
    heading: De-Energization for Safety or Operational reasons
    lines: 1869-1880
    topics: [disconnection, reconnection]
    summary: >-
      ENMAX may cut off or limit power for safety, reliability, construction, repairs or inspection, at the word of
      the system operator, police or fire department, or for any other reason, such as an emergency or overload. It
      restores power once the cause is resolved.
  s-8.7:
    heading: Notice of De-Energization for Safety or Operational Reasons
    lines: 1882-1892
    topics: [disconnection]
    summary: >-
      ENMAX makes reasonable efforts to warn of a shut-off for safety or operations, but may not always manage to.
    slips:
      - The word "do" is missing from its last phrase.
  s-8.8:
    heading: De-Energization for Other Reasons
    lines: 1894-1906
    topics: [disconnection]
    summary: >-
      ENMAX may cut off or limit power if the customer denies requested access to the meter, changes service needs
      without permission, gives wrong information, uses power fraudulently or without authority, or otherwise breaks the
      tariff. It may also do so when the electricity seller asks because of unpaid bills, missing billing information or
      an apparently vacant property. This is subject to the rule on limiting a home's power in winter and cold weather.
    refs: [s-8.10]
  s-8.9:
    heading: Notice of De-Energization for Other Reasons
    lines: 1916-1918
    topics: [disconnection]
    summary: >-
      ENMAX or the retailer makes reasonable efforts to give at least 48 hours' spoken or written notice before cutting
      off or limiting power for a breach of the terms or at the electricity seller's request. No notice is needed after
      wrong information, fraud or unauthorized use.
    refs: [s-8.8]
  s-8.10:
    heading: Load Limiting Device
    lines: 1920-1922
    topics: [disconnection]
    summary: >-
      The rate of last resort provider or default supplier may ask ENMAX to cut off a home for unpaid bills. In
      winter, from October 15 to April 15, or when the forecast for the next 24 hours is below 0 degrees Celsius,
      ENMAX may limit the home's power instead of cutting it off.
    refs: [rates/d100, terms/retailer#s-7.4]
    slips:
      - The clause says that ENMAX "may" use a load limiter instead, while its margin note and the retailer terms say that it will not cut off a home at these times.
      - It covers failing to pay a retailer, but leaves the retailer out of those who may ask for the cut-off.
  s-8.11:
    heading: Re-Energization of a Site
    lines: 1924-1937
    topics: [reconnection]
    summary: >-
      After a cut-off or limit for unpaid bills or another breach, power is restored only when the customer has paid
      all arrears to ENMAX and the electricity seller, arranged to pay anything else owing, and fixed any other cause.
      The main breaker must be off or the resident or owner present, and there is a reconnection fee.
    refs: [s-8.8, fees/service-charges]
  s-8.12:
    heading: Liability for Distribution Tariff Charges
    lines: 1939-1941
    topics: [disconnection]
    summary: >-
      While power is temporarily off or limited, for whatever reason, the customer still pays all tariff charges and
      the local access fee.
  s-8.13:
    heading: No Liability for De-Energization or Disconnection
    lines: 1943-1953
    topics: [liability, disconnection]
    summary: >-
      ENMAX and those who act for it are not liable for any loss or injury from cutting off or reducing power, or from
      a missing or faulty notice of it.
  s-9:
    heading: Meters and Metering
    lines: 1957-1957
  s-9.1:
    heading: Meter Services
    lines: 1961-1963
    summary: >-
      ENMAX does all the metering in its area. It is accredited by Measurement Canada and installs only equipment
      which that agency has approved.
  s-9.2:
    heading: Ownership of Meters
    lines: 1967-1977
    summary: >-
      ENMAX owns, installs and seals every meter, even one that the customer paid for, and may change it at any time.
      A customer may add a private meter on their own side, but may not use it to bill others without ENMAX's
      authorization.
  s-9.3:
    heading: Metering of Sites
    lines: 1981-1983
    summary: ENMAX alone decides whether a site gets a meter.
  s-9.4:
    heading: Request for a Non-Standard Meter
    lines: 1989-2014
    summary: >-
      A residential customer may ask in writing to opt out of the standard smart meter, if the service is 200 amperes
      or less, has no generation or storage, and has a meter that is always reachable and not grouped with others, and
      if ENMAX can get the other kind at reasonable cost. There is a one-time fee, except on a new connection, and a
      monthly reading fee. Switching back is free, and the standard meter returns when the customer leaves.
    refs: [s-9.5, fees/service-charges]
  s-9.5:
    heading: Interval Meters
    lines: 2016-2023
    summary: >-
      New sites planned for 150 kVA or more get an interval meter, as do those where the micro-generation rules
      require it. ENMAX upgrades an existing site at its own cost when demand reaches 150 kVA twice in 12 months, or
      supply is rebuilt for that capacity. The meter stays until the site is permanently disconnected.
    slips:
      - The test here is 150 kVA or more. Clause 4.2 of the retailer terms says more than 150 kVA.
  s-9.6:
    heading: Costs of Interval Meters
    lines: 2025-2039
    summary: >-
      On request, ENMAX may agree to install an interval meter at a site under 150 kVA, a communication device or
      another approved meter. The customer or retailer pays the full cost, and ENMAX owns the device.
  s-9.7:
    heading: Metering for New Service Connections
    lines: 2041-2043
    summary: Every new metered connection must follow ENMAX's Metering Standard, which is on its website.
  s-9.8:
    heading: Meter Socket
    lines: 2048-2050
    summary: >-
      The customer supplies, owns and installs the meter socket or enclosure and anything else that ENMAX needs for
      metering. Sockets must be CSA approved.
  s-9.9:
    heading: Meter Access, Reading and Testing
    lines: 2057-2071
    topics: [meter-tests, access]
    summary: >-
      A customer may ask ENMAX to test the meter, and pays a meter test fee that is refunded if the meter proves
      inaccurate; they may also dispute it through Measurement Canada. ENMAX may enter at any reasonable time, without
      notice, for meter work, and the customer must allow it. If it cannot reach the meter safely, it tries to arrange
      access.
    refs: [fees/service-charges]
  s-10:
    heading: Specific Provisions Relating to Distributed Energy Resource Customers
    lines: 2075-2077
  s-10.1:
    heading: Distributed Energy Resources
    lines: 2081-2087
    topics: [solar]
    summary: >-
      Customers who own or run generation or storage must meet this section as well as the other terms, and it wins in
      a conflict. The micro-generation and small scale generation regulations, and the Commission's and system
      operator's rules on such resources, override the terms.
  s-10.2:
    heading: Eligibility
    lines: 2091-2107
    topics: [solar]
    summary: >-
      Before connecting generation or storage, a customer must meet ENMAX's technical requirements, and both must
      follow the law, including the micro-generation rules where they apply. The customer must keep up with rule
      changes; ENMAX tells them only of its own.
  s-10.3:
    heading: Application
    lines: 2109-2113
    topics: [solar]
    summary: >-
      The customer must apply on ENMAX's or the Commission's form, which can be changed only in writing signed by
      ENMAX. On request, ENMAX explains the process and each side's duties.
  s-10.4:
    heading: Required Information
    lines: 2119-2121
    summary: >-
      The applicant must supply the information listed in ENMAX's technical interconnection requirements, which are on
      its website.
  s-10.5:
    heading: Rejection of Application
    lines: 2125-2127
    summary: >-
      Besides the usual grounds, ENMAX may refuse to connect generation or storage that might harm other customers' or
      generators' service quality, or endanger the public or its workers.
    refs: [s-3]
  s-10.6:
    heading: Provision of Service
    lines: 2131-2133
    summary: >-
      Once it approves an application, ENMAX makes reasonable efforts to take the customer's power in a way that does
      not harm power quality or the running of the grid.
  s-10.7:
    heading: Interconnection Agreement
    lines: 2137-2139
    summary: >-
      ENMAX may make the customer sign an interconnection agreement that contains the operating procedures to follow.
  s-10.8:
    heading: Suitability of Your Equipment
    lines: 2146-2152
    topics: [solar]
    summary: >-
      The customer's generation, storage and other equipment must suit the connection and must not disturb the system.
      It must be installed, run and maintained to ENMAX's standards and the micro-generation rules.
  s-10.9:
    heading: Metering
    lines: 2157-2173
    topics: [solar]
    summary: >-
      On request, ENMAX installs a two-way meter, which it owns even if the customer paid for it. It may add a
      separate meter for the resource or change meters at any time, and follows the metering regulations for community
      generators and micro-generators.
  s-10.10:
    heading: Your Meters
    lines: 2177-2179
    summary: A meter that the customer owns and installs behind ENMAX's meter stays the customer's property.
  s-10.11:
    heading: Telemetry
    lines: 2183-2193
    summary: >-
      Generation or storage of 5 MW or more must have telemetry, bought, installed and maintained at the customer's
      cost. ENMAX may require it for smaller units if it or the system operator needs it for reliability.
  s-10.12:
    heading: Interconnection Costs
    lines: 2195-2199
    topics: [new-connections, solar]
    summary: >-
      The customer pays to connect generation or storage, including design, construction, upkeep, protection and
      metering, unless the micro-generation rules make ENMAX invest. ENMAX's investment policy applies to these costs.
    refs: [s-12, s-13, s-14]
  s-10.13:
    heading: Insurance
    lines: 2203-2209
    topics: [liability, solar]
    summary: >-
      Unless the interconnection agreement says otherwise, the customer must carry and pay for the liability insurance
      that a prudent operator would, for as long as the resource is connected, and give ENMAX the certificate. It must
      waive subrogation against ENMAX. A commercial general liability policy must also name ENMAX as an insured and
      have cross liability and blanket contractual cover.
  s-10.14:
    heading: Distributed Energy Resource Liability
    lines: 2215-2217
    topics: [liability]
    summary: >-
      A customer with generation or storage is wholly responsible for using the connection properly and for the state,
      installation and fitness of their equipment.
  s-11:
    heading: Specific Provisions Relating to Transmission Connected Customers
    lines: 2221-2221
  s-11.1:
    heading: Transmission Connected Customers
    lines: 2227-2229
    summary: >-
      Customers connected to the transmission system must meet this section as well as the other terms, and it wins in
      a conflict.
  s-11.2:
    heading: System Access Service
    lines: 2236-2242
    summary: >-
      ENMAX arranges transmission service with the system operator and passes that tariff straight through, unless the
      customer is allowed to contract directly. The customer must first sign an interconnection agreement with the
      transmission owner, and give acceptable credit and commitments before ENMAX commits to new construction.
    refs: [s-11.8]
  s-11.3:
    heading: New Facilities
    lines: 2248-2250
    topics: [new-connections]
    summary: >-
      If the system operator or transmission owner wants a contribution for new facilities, the customer pays it on
      the terms of the operator's tariff.
  s-11.4:
    heading: Application of the ISO's Tariff
    lines: 2254-2258
    summary: >-
      The system operator's tariff applies to the customer as it does to ENMAX at that delivery point. ENMAX bills on
      all such amounts, including contributions, riders, fees, study costs and deferral account settlements.
    refs: [rates/d600]
  s-11.5:
    heading: Metering
    lines: 2262-2264
    summary: >-
      The meter at the transmission delivery point is the customer's meter. The customer pays for any changes needed
      for the service or to meet the system operator's metering rules.
  s-11.6:
    heading: Changes to System Access Service
    lines: 2268-2282
    summary: >-
      To change transmission service, the customer writes to ENMAX with the notice that the system operator's tariff
      requires, and ENMAX asks the operator. Both must agree. The customer pays any costs and is credited with any
      refund.
  s-11.7:
    heading: Exit Costs
    lines: 2284-2291
    summary: >-
      When transmission service ends, the customer pays all exit costs. They include the system operator's charges,
      the present value of continuing costs that ENMAX cannot otherwise recover, unrecovered contract amounts, and
      outstanding deferral, rider or Commission-ordered amounts.
  s-11.8:
    heading: Contracting Directly with the ISO for System Access Service
    lines: 2293-2303
    summary: >-
      A customer needs prior approval, which is discretionary, to contract directly with the system operator. ENMAX
      may still bill riders, approved charges and local access fees for earlier service. Its tariff stops applying
      once direct service starts and all debts are paid.
  s-12:
    heading: EPC Investment – General Provisions
    lines: 2307-2307
  s-12.1:
    heading: System Feeders on City of Calgary Property
    lines: 2311-2313
    topics: [new-connections]
    summary: >-
      When ENMAX builds a feeder line on City of Calgary land or along its roads, its investment covers the cost of
      meeting the City's standards.
  s-12.2:
    heading: Space for our Facilities
    lines: 2317-2323
    topics: [access, new-connections]
    summary: >-
      The customer must give ENMAX, free, safe and adequate space for equipment such as transformers and switchgear,
      and the easements and rights of entry needed to install and reach it.
  s-13:
    heading: EPC Investment in Residential Developments
    lines: 2325-2325
  s-13.1:
    heading: Responsibility for Residential Development Costs
    lines: 2326-2336
    topics: [new-connections]
    summary: >-
      For homes and multi-family developments, the customer pays the connection's actual cost, not the estimate, less
      ENMAX's set investment. ENMAX invests in an overhead feeder where one is needed; a customer who wants it
      underground pays its full cost less a set upgrade investment. Micro-generators are connected and metered under
      their regulation.
    refs: [s-1.6, fees/investment]
  s-13.2:
    heading: Discretion to Withhold or Reduce our Investment in new Service Connections
    lines: 2342-2349
    topics: [new-connections]
    summary: >-
      ENMAX may cut or withhold its investment in a residential connection. It must then give the customer written
      reasons and tell them of their right to appeal to the Commission, which gets a copy.
  s-14:
    heading: EPC Investment in Non-Residential Developments
    lines: 2353-2353
  s-14.1:
    heading: Meter-based and Demand-based Non-residential Investments
    lines: 2357-2363
    topics: [new-connections]
    summary: >-
      A non-residential customer who qualifies for both may choose a fixed investment for each meter or one based on
      minimum contract demand. The second needs rate D300, D310 or D410, a demand meter, and a minimum demand
      agreement for 5, 10 or 15 years.
    refs: [fees/investment, rates/d300, rates/d310, rates/d410]
  s-14.2:
    heading: EPC Standard Non-Residential Investment
    lines: 2367-2379
    topics: [new-connections]
    summary: >-
      ENMAX's standard investment depends on the development and its rate class. It can be lower in some cases or
      higher for high density sites, and never covers transmission facilities. The customer pays the rest of the
      actual cost, not the estimate.
    refs: [s-1.6, s-14.8, fees/investment]
  s-14.3:
    heading: Connection of Distributed Energy Resources
    lines: 2381-2385
    topics: [new-connections, solar]
    summary: >-
      ENMAX connects a micro-generator as the micro-generation rules require. For any other generation or storage, the
      customer pays for all the facilities needed to connect it.
  s-14.4:
    heading: Applicable Conditions
    lines: 2387-2401
    topics: [new-connections]
    summary: >-
      ENMAX invests only in new non-residential connections, or in added facilities for new load. A demand-based
      investment needs a minimum demand agreement of 5, 10 or 15 years, and a longer term earns more. The agreement
      and its billing and demand history pass to an assignee or a buyer of the property, who must find out what
      agreements apply.
    refs: [fees/investment]
  s-14.5:
    heading: Additional Investment
    lines: 2405-2407
    topics: [new-connections]
    summary: >-
      ENMAX invests more if a non-residential customer's peak load changes within 5 years of being connected, and the
      change brings added metered services or added demand that the customer will contract for.
  s-14.6:
    heading: Temporary Service Connections
    lines: 2411-2425
    topics: [new-connections]
    summary: >-
      A connection that ENMAX reasonably expects to be used for 2 years or less is temporary. It may decline to
      invest, and charge in advance the estimated cost of the equipment, installation and removal, less the value of
      reusable material.
  s-14.7:
    heading: Discretion to Withhold or Reduce our Investment in new Service Connections
    lines: 2427-2434
    topics: [new-connections]
    summary: >-
      ENMAX may cut or withhold its investment in a non-residential connection. It must then give the customer written
      reasons and tell them of their right to appeal to the Commission, which gets a copy.
  s-14.8:
    heading: High Density Developments
    lines: 2436-2446
    topics: [new-connections]
    summary: >-
      Where ENMAX finds that a dense development, such as one built to the lot line, has no room for a normal
      connection, it invests in and installs an underground feeder and related equipment. It does the same for standby
      transformers if it decides they are needed.
  s-14.9:
    heading: Changing Your Minimum Contract Demand
    lines: 2448-2458
    topics: [new-connections]
    summary: >-
      A customer may lower their minimum contract demand at any time in the term by repaying the drop in ENMAX's
      investment, prorated for the years left. ENMAX may allow a single increase within 5 years of connection, and
      then adds to its investment on the same basis.
  s-14.10:
    heading: No Refund of Customer Contributions
    lines: 2463-2477
    topics: [new-connections]
    summary: >-
      A contribution is not refunded when other customers later use the same facilities. Nor will ENMAX arrange a
      refund from one customer to another.
  s-14.11:
    heading: Minimum Demand Agreement –Deferred Effective Date
    lines: 2479-2483
    topics: [new-connections]
    summary: >-
      A customer may put off the start of a minimum demand agreement by up to 2 years, if it still starts within 5
      years of connection. ENMAX's investment is unchanged, and the end date moves back by the same time.
  s-14.12:
    heading: Customer Contribution for Optional Facilities
    lines: 2485-2489
    topics: [new-connections]
    summary: >-
      A customer pays the full cost of requested facilities that ENMAX considers optional, plus 20% at installation
      for the extra operation and upkeep.
  s-14.13:
    heading: Conversion to Secondary Metered Site
    lines: 2491-2503
    summary: >-
      A D410 customer with its own distribution system behind the meter is primary metered, and must run and maintain
      that system to code. It may be able to convert, at its own cost, to secondary metering, after which ENMAX takes
      over the equipment. ENMAX decides case by case whether to invest, considering the equipment's age, condition and
      suitability.
    refs: [rates/d410]
  s-15:
    heading: Interpretation
    lines: 2509-2509
  s-15.1:
    heading: Conflicts
    lines: 2513-2515
    summary: >-
      These terms and the rate schedules override an agreement with ENMAX where the two conflict or are unclear.
  s-15.2:
    heading: Headings and Marginal Notes
    lines: 2519-2521
    summary: Section breaks, headings and margin notes are reading aids and do not change the meaning.
  s-15.3:
    heading: Plural and Singular
    lines: 2525-2527
    summary: A singular word also covers the plural, and the reverse.
  s-15.4:
    heading: Related Forms of a Word or Phrase
    lines: 2531-2533
    summary: Other grammatical forms of a defined term carry the matching meaning.
  s-15.5:
    heading: Extended Meaning of “including”
    lines: 2537-2539
    summary: A list introduced by "including" is not a complete list.
  s-15.6:
    heading: Legislation and Rules
    lines: 2549-2551
    summary: A mention of a law, or of a Commission or system operator rule, takes in its amendments.
  s-15.7:
    heading: Governing Law
    lines: 2553-2555
    summary: >-
      Alberta law governs the terms and ENMAX's agreements, and any lawsuit must be brought in an Alberta court.
  s-15.8:
    heading: Notices
    lines: 2557-2586
    summary: >-
      Notices must be written, and go to the customer's address on file or to ENMAX's director of legal services. Mail
      counts at the end of the fourth business day, a confirmed fax on the next business day (the original must
      follow), email when sent unless it bounces, and a proven delivery on arrival. Either side may change its address
      by written notice, and general operating notices are electronic.
  s-15.9:
    heading: Default Supplier
    lines: 2588-2593
    summary: >-
      ENMAX Energy Corporation is the default supplier. It must sell electricity to a customer who is not an "eligible
      customer" in law and who loses their retailer or cannot get one.
  s-16:
    heading: Other Requirements
    lines: 2597-2597
  s-16.1:
    heading: Ownership of Our Facilities
    lines: 2601-2603
    summary: ENMAX's equipment stays its own, even when it is on or attached to the customer's property or equipment.
  s-16.2:
    heading: Cost for Service Calls
    lines: 2607-2609
    summary: >-
      A customer pays for a service call that they request if the cause lies in their own operations or equipment.
  s-16.3:
    heading: Compliance with ISO Rules
    lines: 2613-2615
    summary: >-
      ENMAX must follow the system operator's instructions and procedures, and customers must cooperate with that when
      asked.
  s-16.4:
    heading: Contractors
    lines: 2619-2621
    summary: ENMAX may have contractors do its work and carry out its duties.
  s-17:
    heading: Liability and Indemnity
    lines: 2625-2625
  s-17.1:
    heading: Limitation of Liability
    lines: 2632-2648
    topics: [liability]
    summary: >-
      ENMAX is liable to a customer only for direct property damage caused by negligence or wilful misconduct on its
      side, and only for its share of the fault. It does not pay for lost profit, production or use or other indirect
      loss, or for anything tied to a customer's deals with a retailer or others.
  s-17.2:
    heading: Release
    lines: 2650-2652
    topics: [liability]
    summary: >-
      Apart from that exception for direct property damage, the customer permanently gives up all claims against ENMAX
      and those who act for it.
    refs: [s-17.1]
  s-17.3:
    heading: Your Liability
    lines: 2654-2656
    topics: [liability]
    summary: >-
      A customer is liable for ENMAX's direct and indirect losses from a breach, negligence or wilful misconduct by
      the customer or those who act for them, in proportion to their fault.
  s-18:
    heading: Inability to Provide Services
    lines: 2660-2660
  s-18.1:
    heading: Force Majeure
    lines: 2664-2666
    topics: [liability]
    summary: >-
      When an event beyond its control disrupts service, ENMAX's affected duties are suspended until it ends and for a
      reasonable time to restore service. The customer must keep paying all applicable charges.
  s-18.2:
    heading: Notification of End of Force Majeure event
    lines: 2670-2672
    summary: ENMAX tells customers of a force majeure event, and again when it is over.
  s-18.3:
    heading: Resolution of Force Majeure event
    lines: 2676-2678
    summary: >-
      ENMAX tries to overcome the event where it reasonably can, but need not settle a strike, lockout or other labour
      dispute.
  s-19:
    heading: Dispute Resolution
    lines: 2682-2682
  s-19.1:
    heading: Disputes About AUC Orders or Directions
    lines: 2686-2688
    topics: [disputes]
    summary: >-
      A dispute about a Commission order or direction, or one that only the Commission may decide, must go to the
      Commission.
  s-19.2:
    heading: Resolution of Disputes Relating to the Terms and Conditions
    lines: 2692-2696
    topics: [disputes]
    summary: >-
      ENMAX and the customer must first try to settle a dispute, and must meet within 10 days of written notice of it.
      If it is unsettled 30 days after the meeting, they may agree on a process; failing that, either may send written
      notice of arbitration.
  s-19.3:
    heading: Arbitration by a Single Arbitrator
    lines: 2700-2702
    topics: [disputes]
    summary: >-
      A single, jointly chosen arbitrator normally hears the dispute. If none is agreed within 10 days of the
      arbitration notice, a panel of 3 hears it.
  s-19.4:
    heading: Arbitration by Three Arbitrators
    lines: 2708-2712
    topics: [disputes]
    summary: >-
      If no single arbitrator is agreed within 10 days, each side has 5 more days to name one, and those have 10 days
      after that to pick a third as chair. If a side names nobody, or the arbitrators cannot agree, a judge can be
      asked, on notice, to make the appointment.
    slips:
      - It names the Court of Queen's Bench, which had become the Court of King's Bench before these terms took effect.
  s-19.5:
    heading: Qualification of Arbitrators
    lines: 2716-2718
    topics: [disputes]
    summary: An arbitrator must have the technical or other skills needed to decide the dispute.
  s-19.6:
    heading: Date of Decision
    lines: 2722-2738
    topics: [disputes]
    summary: >-
      The arbitrators must decide within 90 days of the last appointment. If they do not, either side may cancel on 30
      days' notice and start a new arbitration or go to court.
  s-19.7:
    heading: Decision of Arbitrators is Final
    lines: 2740-2742
    topics: [disputes]
    summary: >-
      The ruling of a single arbitrator, or of a majority of the panel, binds both sides and cannot be appealed.
  s-19.8:
    heading: Arbitration Costs
    lines: 2744-2748
    topics: [disputes]
    summary: >-
      Each side pays its own costs unless the arbitrators order otherwise. They split the cost of a single or third
      arbitrator equally, and each pays for the one it named.
  s-19.9:
    heading: Application of the Arbitration Act
    lines: 2750-2752
    topics: [disputes]
    summary: Arbitrations follow the Arbitration Act, but these terms win where the two conflict.
  s-19.10:
    heading: Continuation of Obligations or Responsibilities
    lines: 2754-2756
    topics: [disputes]
    summary: Both sides must keep meeting their obligations while a dispute is being resolved.
  s-20:
    heading: Miscellaneous
    lines: 2760-2760
  s-20.1:
    heading: Compliance with Laws
    lines: 2766-2772
    summary: >-
      Both sides must obey all present and future laws and the orders of the system operator and regulators. ENMAX
      will not break them to serve a customer, and need serve only while both hold all required approvals.
  s-20.2:
    heading: Waivers to be in Writing
    lines: 2778-2780
    summary: >-
      ENMAX does not give up a right by failing to enforce it. A waiver counts only if ENMAX signs it in writing.
  s-20.3:
    heading: Assignment
    lines: 2792-2806
    summary: >-
      To pass rights or duties to anyone, even a buyer of the land, a customer needs any regulatory approvals, ENMAX's
      written consent (not unreasonably refused) and the newcomer's written agreement to be bound; otherwise the
      transfer is void. ENMAX needs no consent to assign to someone who agrees in writing to be bound, once it has any
      needed approval.
  s-20.4:
    heading: Transfer of Obligations
    lines: 2810-2816
    summary: >-
      When a service is transferred, existing duties and contracts stay in place unless ENMAX and the new customer
      make new ones. Any change in service needs must follow these terms.
  s-21:
    heading: Default
    lines: 2820-2820
  s-21.1:
    heading: Default
    lines: 2824-2832
    summary: >-
      Either side is in default if it enters bankruptcy or insolvency, assigns its assets for creditors, seeks or
      accepts a receiver, or breaks a law or code on electricity supply. It is also in default if it misses a payment
      or another duty and does not fix that within 3 business days of getting written notice.
  s-21.2:
    heading: Remedies on Default
    lines: 2836-2855
    topics: [deposits, disconnection, late-payment]
    summary: >-
      After a default, the other side may use any remedy and end the agreement by written notice, within regulatory
      limits. ENMAX may keep a defaulting or bankrupt customer's security without warning. If a payment is missed, ENMAX
      may at once suspend or end service, use the security, take credit action and charge collection costs. It may also
      suspend service if requested security is not given, including new security when it finds the customer or guarantor
      no longer creditworthy. Amounts owing stay due.
  s-glossary:
    heading: "Part C: Glossary"
    lines: 2859-2993
    printed: none
    summary: >-
      Defines the terms printed in bold. A customer includes an applicant and anyone who owns or rents the land
      served, and the Network is the area in and around downtown Calgary. A standard meter communicates remotely, and
      an interval meter records use every 60 minutes or less. A transmission connected customer is served at 69 kV or
      more, or directly from an adjoining transmission facility.
  sch-a:
    heading: Investment Level Schedule
    lines: 4389-4416
    printed: none
    fees: investment
    topics: [new-connections]
    summary: >-
      Sets how much ENMAX invests in a new connection in 2026, by rate class; the amounts change yearly. Homes get an
      amount for each service, and businesses an amount for each meter or, on the larger rates, for each kVA of
      minimum contract demand. A home with a service of 400 amperes or more must supply its own cables.
    refs: [s-13.1, s-14.2]
    slips:
      - All three demand-based levels for D410 are said to need a 15-year agreement. The levels for D300 and D310 need 15, 10 and 5 years.
  sch-b:
    heading: Fee Schedule
    lines: 4425-4524
    printed: none
    fees: service-charges
    summary: >-
      Lists ENMAX's fees for disconnection, reconnection, warning notices, extra trips, meter work, data requests,
      off-hours work, inspections, and bounced or late payments. It says that they are not refundable.
    slips:
      - The schedule calls its fees non-refundable, and charges for a meter test only if the meter is accurate. Clause 9.9 says that the fee is charged and then refunded if the meter is inaccurate.
