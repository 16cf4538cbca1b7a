name: Distribution Tariff Policies
binds: both
summary: >-
  How EPCOR applies its tariff to standby sites, inherited demand ratchets, combined demand, hard to read meters, shared
  feeders, and customers who want to deal directly with the system operator.
source: {part: "Appendix 4, Part D", lines: 14331-14931}
notes:
  - The filing calls the utility EDTI, for EPCOR Distribution & Transmission Inc.
  - It replaced a version of January 1, 2012, which the archive does not hold.
  - The flow charts in Schedules A and B are not in the copy held.
slips:
  - The page headers give April 1, 2013 as the effective date, while each policy says January 1, 2013.
not_clauses:
  - {lines: 14343-14358, why: Table of contents}
clauses:
  s-1:
    heading: Introduction to Policies
    lines: 14366-14378
    topics: [disputes]
    summary: >-
      These policies are part of EPCOR's approved public tariff and guide how its rates and terms are applied.
      Questions and complaints may go to EPCOR or the Alberta Utilities Commission. No deal can vary them without the
      Commission's prior approval, and approved changes are posted online.
    slips:
      - It says once that the Board regulates the service, and elsewhere names the Commission.
  s-2:
    heading: Definitions and Interpretation
    lines: 14380-14380
  s-2.1:
    heading: Definitions
    lines: 14382-14492
    summary: >-
      Defines the words used; others mean what they do elsewhere in the tariff. A standby site is a backup to a main
      site, designated by EPCOR. Commissioning means approved start-up work under a written agreement lasting up to 3
      months, or another agreed period.
  s-2.2:
    heading: Conflicts
    lines: 14500-14506
    summary: >-
      Commission orders and the access and connection terms override these policies. The policies override any
      agreement with a retailer.
    refs: [terms/access, terms/connection]
  s-2.3:
    heading: Extended Meanings
    lines: 14508-14510
    summary: >-
      Singular includes plural, any gender includes the others, and a person includes a business or association.
  s-3:
    heading: Policies
    lines: 14512-14512
  s-3.1:
    heading: Policies
    lines: 14514-14523
    summary: >-
      Lists the attached policies: standby service for distribution and for transmission, ratchets for new customers,
      combined transmission demand, hard to read meters and shared feeders.
    refs: [sch-a, sch-b, sch-c, sch-d, sch-e, sch-f]
    slips:
      - The list leaves out Schedule G, and gives Schedule F a different title from the one that it bears.
  sch-a:
    heading: Distribution Access Service Tariff Treatment of Standby Services Policy
    lines: 14531-14548
    binds: customers
    summary: >-
      Sets how distribution charges apply to backup (standby) sites in the commercial and industrial classes from 150
      to under 5,000 kVA, including primary service.
    refs: [sch-b, rates/das-tou, rates/das-toup]
  sch-a-1:
    heading: Scope
    own_heading: true
    lines: 14550-14550
    binds: customers
    summary: The policy is about what standby sites pay under the distribution tariff.
  sch-a-2:
    heading: Billing by site
    own_heading: true
    lines: 14551-14551
    binds: customers
    summary: Distribution charges are worked out for each site separately.
  sch-a-3:
    heading: Waiver of demand charges
    own_heading: true
    lines: 14552-14552
    binds: customers
    summary: >-
      A standby site is for occasional use while the main site is down. If they never carry load at the same time, its
      demand charges are waived.
  sch-a-4:
    heading: Switching at EPCOR's request
    own_heading: true
    lines: 14553-14553
    binds: customers
    summary: Demand charges on a standby site are waived when EPCOR makes the customer switch to it.
  sch-a-5:
    heading: Penalty for misuse
    own_heading: true
    lines: 14560-14562
    binds: customers
    summary: >-
      A standby site must not be used to dodge peaks or split load: alone or together with the main site, it must stay
      within the main site's earlier peak. Each misuse costs $10 per kW of the standby peak less the main site's
      billing demand.
  sch-a-6:
    heading: Flow chart
    own_heading: true
    lines: 14564-14564
    binds: customers
    summary: Points to a chart of how standby sites are charged, which is not in the copy held.
  sch-a-7:
    heading: Waiver is presumed
    own_heading: true
    lines: 14568-14568
    binds: customers
    summary: >-
      Every standby site gets the waiver at first, and loses it only if EPCOR later finds that it did not qualify.
  sch-a-8:
    heading: Reviews
    own_heading: true
    lines: 14569-14569
    binds: customers
    summary: EPCOR checks standby sites for misuse from time to time, and its finding is final.
  sch-a-9:
    heading: No changes after final settlement
    own_heading: true
    lines: 14570-14570
    binds: customers
    summary: A waiver is not adjusted once final settlement has passed.
  sch-a-10:
    heading: Effective date
    own_heading: true
    lines: 14571-14571
    binds: customers
    summary: The policy replaces the earlier distribution standby policy from January 1, 2013.
  sch-b:
    heading: Transmission Access Tariff Treatment of Standby Services Policy
    lines: 14579-14596
    binds: customers
    summary: >-
      Sets how transmission charges apply to backup (standby) sites in the commercial and industrial classes from 150
      to under 5,000 kVA and over 5,000 kVA.
    refs: [sch-a]
  sch-b-1:
    heading: Scope
    own_heading: true
    lines: 14598-14598
    binds: customers
    summary: The policy is about what standby sites pay under the transmission tariff.
  sch-b-2:
    heading: Charges flow through
    own_heading: true
    lines: 14599-14599
    binds: customers
    summary: EPCOR's transmission tariff is built to pass on the system operator's charges.
  sch-b-3:
    heading: Why a waiver is allowed
    own_heading: true
    lines: 14600-14600
    binds: customers
    summary: >-
      The system operator's tariff is silent on standby sites, but EPCOR considers that waiving their demand charges
      in some cases still fits with passing costs through.
  sch-b-4:
    heading: Permission and waiver
    own_heading: true
    lines: 14608-14617
    binds: customers
    summary: >-
      A customer needs the EPCOR operator's permission at least 24 hours before a planned use of a standby site, may
      be refused or rescheduled, and must switch back at once when told. Demand charges are waived if both sites share
      a delivery point; if not, only when the customer had permission and followed instructions.
  sch-b-5:
    heading: Penalty for misuse
    own_heading: true
    lines: 14618-14620
    binds: customers
    summary: >-
      A standby site must not be used to dodge peaks or split load, and its peak must stay within the main site's.
      Each misuse costs $10 per kW of the standby peak less the main site's billing demand.
  sch-b-6:
    heading: Switching at EPCOR's request
    own_heading: true
    lines: 14622-14622
    binds: customers
    summary: Transmission demand charges on a standby site are waived when EPCOR makes the customer switch to it.
  sch-b-7:
    heading: Flow chart
    own_heading: true
    lines: 14630-14630
    binds: customers
    summary: Points to a chart of how standby sites are charged for transmission, which is not in the copy held.
  sch-b-8:
    heading: Waiver is presumed
    own_heading: true
    lines: 14634-14634
    binds: customers
    summary: >-
      Every standby site gets the transmission waiver at first, and loses it only if EPCOR later finds that it did not
      qualify.
  sch-b-9:
    heading: Reviews
    own_heading: true
    lines: 14635-14635
    binds: customers
    summary: EPCOR checks standby sites for misuse from time to time, and its finding is final.
  sch-b-10:
    heading: No changes after final settlement
    own_heading: true
    lines: 14636-14636
    binds: customers
    summary: A transmission waiver is not adjusted once final settlement has passed.
  sch-b-11:
    heading: Effective date
    own_heading: true
    lines: 14637-14637
    binds: customers
    summary: The policy replaces the earlier transmission standby policy from January 1, 2013.
  sch-c:
    heading: Applicability of Existing Site Demand Ratchets to New Customers Policy
    lines: 14645-14659
    summary: >-
      Sets whether a site's past demand peaks keep driving its charges after a new customer moves in. It covers every
      distribution and transmission rate with a ratchet.
  sch-c-1:
    heading: EPCOR does not track occupants
    own_heading: true
    lines: 14661-14661
    summary: Retailers keep the customer records, and EPCOR does not watch for a change of customer at a site.
  sch-c-2:
    heading: The system operator's ratchets
    own_heading: true
    lines: 14662-14662
    summary: >-
      The system operator does not reset EPCOR's transmission ratchets when customers change. It may waive a peak only
      in the few cases that its own terms list.
  sch-c-3:
    heading: Transmission ratchets carry over
    own_heading: true
    lines: 14663-14678
    summary: >-
      A new customer inherits the site's transmission ratchet, unless the peak came from commissioning, transmission
      repairs, scheduled distribution repairs, restoring load after an outage or emergency, force majeure or an
      emergency dispatch. A reset needs proof of the cause and the system operator's own waiver.
  sch-c-4:
    heading: Distribution ratchets carry over
    own_heading: true
    lines: 14680-14688
    summary: >-
      A new customer inherits the site's distribution ratchet, unless the peak came from commissioning, distribution
      repairs, restoring load after an outage or emergency, force majeure or an emergency dispatch. A reset needs
      proof of the cause that satisfies EPCOR.
  sch-c-5:
    heading: Retailers' own arrangements
    own_heading: true
    lines: 14690-14698
    summary: The policy governs only what EPCOR charges retailers, not their deals with customers.
  sch-c-6:
    heading: Effective date
    own_heading: true
    lines: 14700-14700
    summary: The policy replaces the earlier ratchet policy from January 1, 2013.
  sch-d:
    heading: Totalization of Transmission Demand Policy
    lines: 14708-14724
    binds: customers
    summary: >-
      Sets when commercial and industrial sites over 5,000 kVA on EPCOR's distribution system may have their demands
      combined for transmission billing.
  sch-d-1:
    heading: Who qualifies
    own_heading: true
    lines: 14726-14726
    binds: customers
    summary: >-
      A customer in the class over 5,000 kVA qualifies if it has 2 or more sites on the same transmission delivery
      point.
  sch-d-2:
    heading: Choosing to combine
    own_heading: true
    lines: 14727-14727
    binds: customers
    summary: >-
      A qualifying customer may ask to have its sites' demands combined, and is then locked in for at least 5 years.
      It is treated as its own delivery point and loses the average diversity benefit that other sites get.
  sch-d-3:
    heading: A single ratchet
    own_heading: true
    lines: 14728-14738
    binds: customers
    summary: >-
      The sites' old ratchets become a single ratchet, worked out by the system operator's method from the customer's
      share of the delivery point's peak over 5 years of history. It gets no diversity benefit.
  sch-d-4:
    heading: Contract demand
    own_heading: true
    lines: 14740-14740
    binds: customers
    summary: >-
      The customer must contract for its capacity, and raise the contract if needed so that combined demand never tops
      it by more than 10%. It is billed for at least 90% of contract demand.
  sch-d-5:
    heading: No advice
    own_heading: true
    lines: 14741-14741
    binds: customers
    summary: Combining demand may not save money, and EPCOR need not work that out or advise on it.
  sch-d-6:
    heading: Effective date
    own_heading: true
    lines: 14742-14742
    binds: customers
    summary: The policy replaces the earlier policy on combining demand from January 1, 2013.
  sch-e:
    heading: Hard to Read Meter Policy
    lines: 14750-14766
    binds: customers
    topics: [access]
    summary: >-
      EPCOR must get a bi-monthly meter reading. Where a home has a hard to read meter, this policy sets when EPCOR
      fits a remote read meter or cuts off the power.
    refs: [terms/connection#s-6.2, rates/das-r]
  sch-e-1:
    heading: What a hard to read meter is
    own_heading: true
    lines: 14768-14768
    binds: customers
    topics: [access]
    summary: >-
      A meter is hard to read if anything blocks or hinders the regular reading, such as a locked building or yard,
      debris or dogs.
  sch-e-2:
    heading: Record of attempts
    own_heading: true
    lines: 14769-14769
    binds: customers
    summary: EPCOR logs every visit on which it could not get at the meter to read it.
  sch-e-3:
    heading: Repeat visits
    own_heading: true
    lines: 14770-14776
    binds: customers
    summary: >-
      After a missed reading in the 1st month, EPCOR tries again the next working day, skips the 2nd month, and tries
      in the 3rd on the regular date and the next working day. It then keeps trying on regular dates, and more often
      as it sees fit.
  sch-e-4:
    heading: Contacting the customer
    own_heading: true
    lines: 14778-14778
    binds: customers
    summary: >-
      While trying to get a meter reading, EPCOR makes reasonable attempts to reach the customer by phone, mail or a
      note at the site.
  sch-e-5:
    heading: Written notice
    own_heading: true
    lines: 14779-14779
    binds: customers
    topics: [access]
    summary: >-
      With no reading by the 4th month, EPCOR leaves a notice in the mailbox. It says that the law requires a reading
      every 2 months, that EPCOR has a right of access, how to arrange a visit, and that the power may be cut off.
  sch-e-6:
    heading: Access or a remote read meter
    own_heading: true
    lines: 14780-14780
    binds: customers
    topics: [access, disconnection]
    summary: >-
      If EPCOR reaches the customer before the 5th month with no meter reading, it books a visit and offers a choice:
      regular access or a remote read meter. A customer who allows neither by the 5th month may be cut off, and is
      warned that reconnection may cost a fee and needs a remote meter.
  sch-e-7:
    heading: Registered letter
    own_heading: true
    lines: 14781-14781
    binds: customers
    topics: [access, disconnection]
    summary: >-
      With no contact or appointment by the 5th month without a meter reading, EPCOR sends a registered letter giving 1
      month from its date to allow regular access or a remote read meter. It warns that after a cut-off, reconnection
      may cost a fee and needs a remote meter.
  sch-e-8:
    heading: Reconnection
    own_heading: true
    lines: 14782-14782
    binds: customers
    topics: [reconnection]
    summary: A customer cut off under this policy gets power back only after a remote read meter is fitted.
    refs: [sch-e-6, sch-e-7]
  sch-e-9:
    heading: Disconnection is a last resort
    own_heading: true
    lines: 14783-14783
    binds: customers
    topics: [disconnection]
    summary: EPCOR cuts off power over a hard to read meter only as a last resort, where it thinks that fitting.
  sch-e-10:
    heading: Effective date
    own_heading: true
    lines: 14784-14784
    binds: customers
    summary: The policy replaces the earlier version from January 1, 2013.
  sch-f:
    heading: Allocation of Shared Feeder Costs for Site Specific Customers Policy
    lines: 14792-14809
    binds: customers
    summary: >-
      Sets how a customer with site-specific charges pays for a feeder, ducts, manholes and transformers that others
      also use. It covers commercial and industrial service over 5,000 kVA, and any other class served by a shared
      feeder.
    refs: [rates/das-cs]
  sch-f-1:
    heading: Charges follow the feeder's cost
    own_heading: true
    lines: 14811-14811
    binds: customers
    summary: A site-specific customer's feeder charges come from the cost of its own feeder, as EPCOR works it out.
  sch-f-2:
    heading: Dedicated feeders
    own_heading: true
    lines: 14812-14812
    binds: customers
    summary: A customer with a feeder to itself pays that feeder's whole cost.
  sch-f-3:
    heading: Shared feeders
    own_heading: true
    lines: 14813-14829
    binds: customers
    summary: >-
      On a shared feeder, the customer pays the feeder's full cost times the capacity that it needs, divided by the
      feeder's maximum capacity.
  sch-f-4:
    heading: Nominated capacity
    own_heading: true
    lines: 14831-14831
    binds: customers
    summary: >-
      On request the customer must name the capacity that it needs, or EPCOR sets it. The customer must sign a service
      agreement for that capacity for 15 years.
  sch-f-5:
    heading: Going over the contract
    own_heading: true
    lines: 14832-14834
    binds: customers
    summary: >-
      If EPCOR finds the contracted capacity too low, it may fit a load limiter at the customer's cost, or charge $9
      for each kVA over the contract every time it is exceeded.
  sch-f-6:
    heading: Allocation
    lines: 14836-14882
    binds: customers
    summary: >-
      Ducts are shared by the customer's cables over the ducts in use, manholes by its share of the cables, and feeder
      cable by its peak load over the cable's capacity. That cable share also applies to ducts, manholes, poles and
      other feeder equipment. A downtown network transformer is shared by the customer's peak over its design peak
      load.
    slips:
      - Item (b) says to divide all cables by the customer's cables, but its example divides the other way (2 / 12).
      - Item (c) prints mVA for MVA.
  sch-f-7:
    heading: Effective date
    own_heading: true
    lines: 14884-14884
    binds: customers
    summary: The shared feeder policy applies from January 1, 2013.
  sch-g:
    heading: Request under Section 101(2) of the Act Policy
    lines: 14892-14928
    binds: customers
    summary: >-
      From January 1, 2013, EPCOR lets a transmission-connected customer contract directly with the system operator
      only if it proves a materially lower rate, due to EPCOR's distribution charges (other than metering and
      billing), combining demand at 2 or more delivery points, or an industrial system designation. Avoided municipal
      fees and differences in timing do not count. EPCOR may still bill for local access fees, riders and charges from
      earlier service.
    refs: [terms/connection#s-15.11]
