name: Natural Gas Utility Service Rules
binds: customers
summary: >-
  The rules for AltaGas's gas customers, from signing up and paying for a new line to bills, deposits and when the
  gas can be cut off.
source: {part: "Appendix 1, Part B, Natural Gas Utility Service Rules", lines: 859-1653}
notes:
  - Rules are numbered afresh in each Part, and in each of the three sections of Part 3. Rule 13 of Part 7 is shown here as 7.13.
  - One printed heading often covers several rules. The later rules, and those whose heading is a long sentence, have headings of our own.
  - The Special Charges Schedule and the contact page have no letters in the filing. The letters in their addresses are ours.
not_clauses:
  - {lines: 866-880, why: Table of contents}
  - {lines: 1119, why: The heading of the next rule}
clauses:
  s-1:
    heading: What these Rules are about
    lines: 884-884
  s-1.1:
    heading: We run the system that brings natural gas to you
    lines: 888-888
    printed: 1
    summary: >-
      AltaGas Utilities delivers natural gas. Its utility service is either delivery alone, or delivery together with
      its own default supply of gas.
  s-1.2:
    heading: You need to know what type of services you can receive
    lines: 892-894
    printed: 2
    summary: >-
      Someone who buys gas from AltaGas is a default supply customer. Someone with a written, spoken or electronic
      contract to buy from a retailer is a retail supply customer.
  s-1.3:
    heading: AltaGas always delivers
    own_heading: true
    lines: 895-895
    printed: 3
    summary: AltaGas delivers the gas, whoever sells it to the customer.
  s-1.4:
    heading: Free choice of supplier
    own_heading: true
    lines: 896-896
    printed: 4
    summary: >-
      Customers may pick default supply or a retailer, and get delivery either way. The Utilities Consumer Advocate
      can explain the choices.
  s-1.5:
    heading: Who the rules cover
    own_heading: true
    lines: 897-897
    printed: 5
    summary: A rule covers default supply and retail customers alike, unless it says otherwise.
  s-1.6:
    heading: Everyone shares the cost
    own_heading: true
    lines: 901-901
    printed: 6
    summary: >-
      All customers share what it costs to build and run the system, so rules are needed to keep it safe, reliable and
      cheap.
  s-1.7:
    heading: These Rules govern the relationship between us
    lines: 905-905
    printed: 7
    summary: >-
      These rules are part of every customer's agreement with AltaGas. The agreement exists once service starts, even
      if nothing was signed.
  s-1.8:
    heading: No side deals
    own_heading: true
    lines: 906-906
    printed: 8
    summary: An agreement cannot set aside or change a rule without the Commission's approval.
  s-1.9:
    heading: These Rules are approved by the Alberta Utilities Commission
    lines: 910-910
    printed: 9
    summary: >-
      The rules bind both the customer and AltaGas once the Commission approves them, and any change needs its
      approval too.
  s-1.10:
    heading: Commission orders come first
    own_heading: true
    lines: 911-911
    printed: 10
    summary: A specific direction in a Commission order overrides a rule that conflicts with it.
  s-1.11:
    heading: Italicized terms are defined at the end of these Rules
    lines: 915-915
    printed: 11
    summary: Words printed in italics carry the special meanings in the list of definitions.
    refs: [s-11]
  s-1.12:
    heading: Access to these Rules
    lines: 919-919
    printed: 12
    summary: Anyone can read the rules on AltaGas's website or ask its general inquiry line for them.
  s-2:
    heading: Signing up for gas distribution service
    lines: 921-921
  s-2.1:
    heading: Signing up
    own_heading: true
    lines: 925-925
    printed: 1
    topics: [new-connections]
    summary: >-
      A default supply customer must ask AltaGas to start service. It may wait for a signed application, or written
      confirmation that the customer takes on the account.
  s-2.2:
    heading: Signing up with a retailer
    own_heading: true
    lines: 926-933
    printed: 2
    topics: [new-connections]
    summary: >-
      A retail customer who needs new or changed lines should go straight to AltaGas. Otherwise the retailer can sign
      the customer up, if it supplies the information that AltaGas needs.
  s-2.3:
    heading: Service depends on the lines
    own_heading: true
    lines: 934-934
    printed: 3
    summary: >-
      Whether AltaGas can serve a site depends on the customer's needs and on the lines and equipment in place.
  s-2.4:
    heading: Information needed at sign-up
    own_heading: true
    lines: 938-938
    printed: 4
    summary: >-
      At sign-up AltaGas needs to know how much gas will be used and for what, and an emergency contact. It may also
      ask for credit information.
  s-2.5:
    heading: Keeping details up to date
    own_heading: true
    lines: 939-941
    printed: 5
    summary: >-
      Customers must report changes to their details as soon as they reasonably can. Default supply customers tell
      AltaGas; retail customers tell their retailer, who passes it on.
  s-2.6:
    heading: Our agreement starts when we start providing gas distribution service
    lines: 945-947
    printed: 6
    summary: >-
      The agreement begins when AltaGas has been asked for service and either starts delivering gas or starts the work
      needed to do so.
  s-2.7:
    heading: An application is not an agreement
    own_heading: true
    lines: 948-948
    printed: 7
    summary: >-
      Handing in an application for a new service, or a cash deposit, does not by itself oblige AltaGas to serve a
      default supply customer.
  s-2.8:
    heading: A retail contract is not an agreement
    own_heading: true
    lines: 954-954
    printed: 8
    summary: Signing with a retailer does not by itself oblige AltaGas to serve the customer.
  s-2.9:
    heading: There is a fee to assume service
    lines: 958-961
    printed: 9
    summary: >-
      A default supply customer who takes over an existing service pays the account activation fee, and a retail
      customer may, depending on the work. There is no such fee when new lines and equipment are installed.
    refs: [fees/service-charges]
  s-2.10:
    heading: Where the fees are listed
    own_heading: true
    lines: 962-962
    printed: 10
    summary: The Special Charges Schedule gives the activation fee and the other special charges.
    refs: [fees/service-charges]
  s-2.11:
    heading: Special agreements may be required
    lines: 966-966
    printed: 11
    summary: A customer on demand general service must sign the contract for that service.
    refs: [terms/demand-contract]
  s-2.12:
    heading: Agreements for special needs
    own_heading: true
    lines: 967-967
    printed: 12
    summary: >-
      AltaGas may require a customer with unusual needs to sign a special agreement, which can add duties beyond these
      rules.
  s-2.13:
    heading: These Rules always apply
    lines: 971-971
    printed: 13
    summary: However the agreement was made, the rules count as if they were written into a signed contract.
  s-2.14:
    heading: You let us use your land to serve you
    lines: 975-975
    printed: 14
    topics: [access]
    summary: >-
      AltaGas needs rights to use the parcel of land that holds the building or thing it serves. If the agreement is
      unclear about what that site is, AltaGas may name one that fits its intent.
  s-2.15:
    heading: Land rights are free of charge
    own_heading: true
    lines: 980-980
    printed: 15
    topics: [access]
    summary: >-
      The customer gives AltaGas, free, the reasonable land rights needed to serve the site, including easements on
      any of the customer's land and the right to enter and dig. AltaGas tries to limit damage and reasonably restores
      the land. It may ask for help getting rights from others, and may be unable to serve without them.
  s-3:
    heading: Installing or changing your gas distribution service
    lines: 982-982
  s-3.1:
    heading: Connecting you to our system
    lines: 984-984
  s-3.1.1:
    heading: No reconnection fee for a new occupant
    own_heading: true
    lines: 988-988
    printed: 1
    topics: [reconnection]
    summary: >-
      There is normally no fee to turn the gas back on after a temporary shut-off, unless you are the customer who
      caused the shut-off.
    refs: [s-6.15]
  s-3.1.2:
    heading: We do all work on our system
    lines: 992-992
    printed: 2
    summary: >-
      For safety, only AltaGas's staff and agents may install, alter, connect or disconnect any part of its system,
      unless it gives someone else written permission.
  s-3.1.3:
    heading: You are responsible for getting permits and/or inspections
    lines: 996-996
    printed: 3
    topics: [new-connections]
    summary: >-
      The customer must get any permits and inspections that the law requires for a new service or for changed piping
      or appliances. AltaGas may hold off until they are done, and may stop service if a required permit is missing.
  s-3.1.4:
    heading: Your application for installing your gas distribution service may be rejected
    lines: 1004-1008
    printed: 4
    topics: [new-connections]
    summary: >-
      AltaGas may turn down an applicant who lacks a good payment history with it, applies improperly, will not sign a
      required special agreement, or has needs that would stop it serving anyone safely, reliably and economically.
  s-3.1.5:
    heading: We will schedule installation after all requirements have been met
    lines: 1012-1012
    printed: 5
    topics: [new-connections]
    summary: >-
      Installation is booked once the customer has met the application and contribution requirements and has all
      permits, inspections and approvals, and AltaGas has accepted the application.
  s-3.1.6:
    heading: Installation may have to wait
    own_heading: true
    lines: 1016-1016
    printed: 6
    topics: [new-connections]
    summary: >-
      AltaGas tries to install promptly, but starts only when it thinks the timing is sensible. Frozen ground is one
      reason to wait.
  s-3.1.7:
    heading: You pay to install and remove temporary gas distribution service
    lines: 1020-1020
    printed: 7
    topics: [new-connections]
    summary: >-
      For a service that AltaGas thinks is temporary, the customer pays up front for putting it in and taking it out.
      If it should last under 6 months, the estimated cost of service may have to be prepaid too.
  s-3.1.8:
    heading: Service that costs more than it brings in
    own_heading: true
    lines: 1024-1024
    printed: 8
    topics: [new-connections]
    summary: >-
      AltaGas will not connect a site unless it thinks the benefit to the system is worth the cost. A customer who
      objects to being asked for an extra non-refundable contribution can ask the Commission to order service.
  s-3.2:
    heading: Placing the lines and equipment
    lines: 1026-1026
  s-3.2.1:
    heading: We decide where to place the lines and equipment
    lines: 1030-1030
    printed: 1
    summary: >-
      Before service starts, AltaGas decides what equipment goes in, where it goes and how much room must be kept
      clear around it.
  s-3.2.2:
    heading: A suitable location is needed
    own_heading: true
    lines: 1031-1031
    printed: 2
    summary: There is no service unless the customer provides a suitable spot for the lines and equipment.
  s-3.2.3:
    heading: We may allow a different location
    lines: 1035-1035
    printed: 3
    summary: >-
      AltaGas will put or move equipment where the customer prefers only if it finds that spot safe and serviceable.
  s-3.2.4:
    heading: We will pick the best place for the meter
    lines: 1039-1039
    printed: 4
    summary: >-
      AltaGas chooses where the meter goes, nearly always outdoors. An indoor meter goes as near as possible to where
      the line comes in, and the customer may be charged for the extra pipe.
  s-3.2.5:
    heading: More than one delivery point
    own_heading: true
    lines: 1043-1043
    printed: 5
    summary: >-
      A site has a single delivery point, the meter outlet, unless there is a special agreement. The customer pays the
      added cost of any others.
  s-3.3:
    heading: Charges for installing or changing the lines and equipment
    lines: 1045-1045
  s-3.3.1:
    heading: A contribution may be required
    own_heading: true
    lines: 1049-1049
    printed: 1
    topics: [new-connections]
    summary: >-
      AltaGas may ask a customer for a non-refundable contribution to the cost of the new lines and equipment that
      will serve them.
  s-3.3.2:
    heading: Non-refundable contributions can be standard or non-standard
    lines: 1057-1057
    printed: 2
    topics: [new-connections]
    summary: >-
      The standard contribution is the least a customer pays, and varies with the site's location. Where the job costs
      more than the standard allows for, the customer pays an extra non-refundable amount.
    refs: [sch-c]
  s-3.3.3:
    heading: The Commission approves the way we calculate non-refundable contributions
    lines: 1061-1061
    printed: 3
    topics: [new-connections]
    summary: >-
      AltaGas files its standard contributions with the Commission whenever it sets or changes them. The current list
      is available on its website or by phone.
  s-3.3.4:
    heading: Working out a non-standard contribution
    own_heading: true
    lines: 1062-1062
    printed: 4
    topics: [new-connections]
    summary: >-
      Any extra contribution is worked out by a method that the Commission has approved, described in the Special
      Charges Schedule.
    refs: [sch-c]
  s-3.3.5:
    heading: The contribution in force at installation applies
    own_heading: true
    lines: 1066-1066
    printed: 5
    topics: [new-connections]
    summary: >-
      If contributions change after the customer applies, the customer pays the amount in force when the line is
      installed.
  s-3.3.6:
    heading: Notice of the contribution
    own_heading: true
    lines: 1070-1070
    printed: 6
    topics: [new-connections]
    summary: >-
      AltaGas tells applicants the standard contribution when they apply, and tells them in writing if a non-standard
      one is needed.
  s-3.3.7:
    heading: Contribution to a gas main
    own_heading: true
    lines: 1074-1074
    printed: 7
    topics: [new-connections]
    summary: A customer may have to help pay for a gas main that must be built or enlarged to serve them.
  s-3.3.8:
    heading: Refund of a contribution to a main
    own_heading: true
    lines: 1078-1078
    printed: 8
    topics: [new-connections]
    summary: >-
      If AltaGas estimates that a new main's long-term benefit exceeds its cost, it may refund part of the
      contribution over time; if the cost is greater, nothing is refunded. The customer is asked to sign an agreement
      showing the advance payment and the refundable part.
  s-3.3.9:
    heading: Should costs change, you will be advised
    lines: 1086-1086
    printed: 9
    topics: [new-connections]
    summary: >-
      If a revised cost estimate calls for a larger contribution, AltaGas says so in writing before going ahead. The
      customer may then postpone, cancel or carry on.
  s-3.3.10:
    heading: Notice before needs change
    own_heading: true
    lines: 1090-1090
    printed: 10
    summary: >-
      A customer must tell AltaGas before changing their service needs, such as how much gas they use or what for.
  s-3.3.11:
    heading: Notice from a default supply customer
    own_heading: true
    lines: 1091-1091
    printed: 11
    summary: Default supply customers can give that notice through AltaGas's general inquiry contacts.
  s-3.3.12:
    heading: Notice from a retail customer
    own_heading: true
    lines: 1092-1092
    printed: 12
    summary: A retail customer's retailer or other authorized agent may give that notice for them.
  s-3.3.13:
    heading: Permission to change needs
    own_heading: true
    lines: 1093-1093
    printed: 13
    summary: >-
      AltaGas accepts changed needs only if the system can meet them safely, reliably and economically, and tells the
      customer of any added cost before doing the work. The customer must wait for permission, and is responsible for
      damage to the system from going ahead without it.
  s-3.3.14:
    heading: We may contact you about changes in service requirements
    lines: 1097-1097
    printed: 14
    summary: >-
      If gas use changes or AltaGas needs to know more, it may contact the customer directly about present and planned
      use.
  s-3.3.15:
    heading: If you want a different location, you pay the extra costs
    lines: 1101-1101
    printed: 15
    topics: [new-connections]
    summary: >-
      A customer who gets the equipment installed somewhere other than AltaGas's chosen spot may be charged the extra
      cost.
  s-3.3.16:
    heading: Moving a meter or line
    own_heading: true
    lines: 1102-1102
    printed: 16
    summary: >-
      If AltaGas agrees to move a meter or other installed equipment, the customer who asked pays for the move.
  s-4:
    heading: Rights and responsibilities once gas distribution service begins
    lines: 1104-1104
  s-4.1:
    heading: You are responsible for reporting problems and preventing waste
    lines: 1108-1108
    printed: 1
    summary: >-
      Customers must use gas properly and help avoid waste. They must tell AltaGas at once about a leak on its
      equipment or any other service problem.
  s-4.2:
    heading: Call before you dig
    own_heading: true
    lines: 1112-1117
    printed: 2
    summary: >-
      AltaGas maintains its lines, and the customer must take reasonable care of them: call Alberta One-Call at least
      2 full working days before digging, and do not dig until the lines are marked, even if marking is late. Report
      damage at once, by calling the emergency number or the fire department from a safe place, and stay away from a
      leak.
  s-4.3:
    heading: Building or planting near the lines
    own_heading: true
    lines: 1121-1127
    printed: 3
    topics: [access]
    summary: >-
      The customer needs written consent for anything that could hinder upkeep of the lines, such as a building, tree
      or dugout on or near them. AltaGas does not answer for damage to things put in its way, and may charge the added
      costs that such changes cause.
  s-4.4:
    heading: We can enter when necessary and use force in an emergency
    lines: 1131-1131
    printed: 4
    topics: [access]
    summary: >-
      AltaGas may come onto the land or into the site at any reasonable time to run or repair its system. It may read
      meters, turn gas on or off, inspect equipment, check how gas is used, and dig.
  s-4.5:
    heading: Forced entry in an emergency
    own_heading: true
    lines: 1132-1132
    printed: 5
    topics: [access]
    summary: AltaGas may use reasonable force to get in whenever it believes there is an emergency.
  s-4.6:
    heading: We will try to provide you advance notice
    lines: 1136-1136
    printed: 6
    topics: [access]
    summary: >-
      Where it can, AltaGas gives warning of work on the property, directly or through newspaper ads or bill messages.
      It may give none for emergencies or routine visits such as meter reading.
  s-4.7:
    heading: You pay for any damage that's not our fault
    lines: 1140-1140
    printed: 7
    topics: [liability]
    summary: >-
      The customer pays for damage to the lines and equipment caused by their own acts or negligence, or by anyone
      working for them, even off the property. Normal wear and damage caused by AltaGas are excepted.
  s-4.8:
    heading: We own the lines and equipment
    lines: 1144-1144
    printed: 8
    summary: >-
      The lines and equipment belong to AltaGas, which may take any of them away at any time. When service ends it may
      leave them in place if they are safe.
  s-4.9:
    heading: Paying does not give ownership
    own_heading: true
    lines: 1145-1145
    printed: 9
    summary: A customer who pays a contribution or other charge does not come to own any of the equipment.
  s-5:
    heading: Measuring use and charges
    lines: 1147-1147
  s-5.1:
    heading: We can use actual or estimated usage when determining our charges
    lines: 1151-1156
    printed: 1
    summary: >-
      Bills use an actual or an estimated meter reading. An estimate may draw on the period's length, past use at the
      site, the weather, the customer's appliances and other relevant facts.
  s-5.2:
    heading: We will read the meter when necessary
    lines: 1160-1160
    printed: 2
    summary: AltaGas decides how often the meter is read.
  s-5.3:
    heading: You pay for special meter readings
    lines: 1164-1164
    printed: 3
    topics: [access]
    summary: >-
      If AltaGas cannot reach the meter, it asks the customer to let it in when it is reading other meters nearby.
  s-5.4:
    heading: Fee for an off-schedule reading
    own_heading: true
    lines: 1165-1165
    printed: 4
    summary: >-
      A special meter reading fee applies when the customer or retailer asks for a reading outside the normal
      schedule.
    refs: [fees/service-charges]
  s-5.5:
    heading: Phoning in your own reading
    own_heading: true
    lines: 1169-1169
    printed: 5
    summary: >-
      To avoid an estimate, a customer may phone in the meter reading. They must tell AltaGas beforehand and keep to
      its schedule.
  s-5.6:
    heading: A faulty meter
    own_heading: true
    lines: 1173-1173
    printed: 6
    topics: [billing-errors, meter-tests]
    summary: >-
      When a meter goes wrong, AltaGas estimates use for the time it believes the fault lasted and may correct past
      bills, as may a retailer. If it cannot tell when the fault began, it bills as the law and the Commission direct.
  s-5.7:
    heading: Disputing the meter
    own_heading: true
    lines: 1177-1177
    printed: 7
    topics: [meter-tests]
    summary: >-
      The customer, the retailer or AltaGas may take a meter dispute to the federal government. A customer or retailer
      who does so pays the fee for removing the meter for testing only if it proves to be within the legal limits of
      error. If it is outside them, the bill is adjusted, whoever raised the dispute.
    refs: [fees/service-charges]
  s-6:
    heading: Service charges
    lines: 1179-1179
  s-6.1:
    heading: The Commission decides all our rates and charges
    lines: 1183-1183
    printed: 1
    topics: [disputes]
    summary: >-
      The Commission approves all of AltaGas's rates and fees. A customer who finds one unfair should raise it with
      AltaGas, and can then complain to the Commission.
  s-6.2:
    heading: Retail gas prices
    own_heading: true
    lines: 1184-1184
    printed: 2
    summary: >-
      A retail customer's gas price is set by the contract with the retailer. Neither AltaGas nor the Commission sets
      it.
  s-6.3:
    heading: To change your gas distribution service rate class, talk to us
    lines: 1188-1188
    printed: 3
    summary: >-
      AltaGas tells a customer if it thinks another rate class would suit them better, but moves them only with their
      agreement. On request it gives information to help them choose.
  s-6.4:
    heading: One change of rate class a year
    own_heading: true
    lines: 1189-1189
    printed: 4
    summary: A customer may have their rate class changed once in any 12 months in a row.
  s-6.5:
    heading: Using natural gas for irrigation pumping requires a special rate class
    lines: 1193-1193
    printed: 5
    summary: A site that burns gas to pump irrigation water can only be on the irrigation pumping rate.
    refs: [rates/4, rates/14]
  s-6.6:
    heading: Demand General Service billing demands can change
    lines: 1197-1197
    printed: 6
    summary: >-
      Not every customer has a billing demand. On demand general service it can change, in the way that the rate
      schedule sets out.
    refs: [rates/3, rates/13]
  s-6.7:
    heading: When the minimum charge starts
    own_heading: true
    lines: 1201-1201
    printed: 7
    summary: The minimum charge starts within 3 months after the lines are installed, even if no gas has been used.
  s-6.8:
    heading: Minimum charge on default supply
    own_heading: true
    lines: 1202-1202
    printed: 8
    summary: AltaGas bills the minimum charge straight to a default supply customer.
  s-6.9:
    heading: Minimum charge on retail supply
    own_heading: true
    lines: 1203-1203
    printed: 9
    summary: A retail customer gets the minimum charge on the retailer's bill.
  s-6.10:
    heading: Turning the gas off for a while
    own_heading: true
    lines: 1207-1207
    printed: 10
    topics: [disconnection]
    summary: >-
      A customer may give notice to have the gas shut off temporarily, though AltaGas need not do so against these
      rules. During any temporary shut-off, requested or not, the minimum charge continues for up to 12 months.
    refs: [s-9]
  s-6.11:
    heading: A temporary disconnection can become a permanent disconnection
    lines: 1211-1211
    printed: 11
    topics: [disconnection]
    summary: After 12 months a temporary shut-off counts as permanent, and the minimum charge stops.
  s-6.12:
    heading: Restoring service within three years
    own_heading: true
    lines: 1212-1212
    printed: 12
    topics: [reconnection]
    summary: >-
      To get gas back within 3 years of a permanent disconnection, the customer signs up again and pays for the
      original disconnection, any removal of equipment and the restoration.
    refs: [s-2]
  s-6.13:
    heading: Restoring service after three years
    own_heading: true
    lines: 1213-1213
    printed: 13
    topics: [reconnection]
    summary: >-
      More than 3 years after a permanent disconnection, a request to restore gas is handled as a new application.
  s-6.14:
    heading: A temporary disconnection can extend for more than one year
    lines: 1217-1219
    printed: 14
    topics: [disconnection]
    summary: >-
      A customer who wants a shut-off to stay temporary beyond 12 months must say so beforehand, and keeps paying the
      minimum charge throughout.
  s-6.15:
    heading: Reconnection fee
    own_heading: true
    lines: 1223-1223
    printed: 15
    topics: [reconnection]
    summary: >-
      The customer pays a reconnection fee each time gas is turned back on after a shut-off that they or their
      retailer requested, or that followed a breach of the rules, plus costs such as putting the meter back. AltaGas
      may keep the gas off until these and all other debts to it are paid.
    refs: [fees/service-charges]
  s-6.16:
    heading: Turning irrigation gas on and off
    own_heading: true
    lines: 1227-1227
    printed: 16
    topics: [reconnection]
    summary: >-
      An irrigation site's first turn-on of the season and its turn-off at season's end are free. Any other turn-on or
      turn-off costs the irrigation fee.
    refs: [fees/service-charges]
  s-6.17:
    heading: Minimum charge in the irrigation season
    own_heading: true
    lines: 1228-1228
    printed: 17
    summary: The minimum charge continues while gas is temporarily off during the irrigation season.
  s-7:
    heading: Paying your bills
    lines: 1230-1230
  s-7.1:
    heading: Who you purchase your gas from will determine who bills you
    lines: 1234-1234
    printed: 1
    summary: AltaGas bills default supply customers for both the gas and its delivery.
  s-7.2:
    heading: Retail customers' bills
    own_heading: true
    lines: 1235-1235
    printed: 2
    summary: A retail customer's retailer bills for both the gas and its delivery.
  s-7.3:
    heading: We bill you for contributions and alteration costs
    lines: 1239-1239
    printed: 3
    summary: The bill for new lines and equipment, or for changes to the system, comes straight from AltaGas.
  s-7.4:
    heading: Payment terms depend on who bills you
    lines: 1243-1243
    printed: 4
    topics: [late-payment]
    summary: >-
      The payment terms that follow in this Part are for default supply customers only. A retail customer's terms are
      in the retail contract.
  s-7.5:
    heading: Our budget payment plan allows equal monthly payments
    lines: 1247-1247
    printed: 5
    summary: >-
      Most default supply customers can ask for equal monthly payments. AltaGas estimates the cost from July to June
      and divides it by 11, leaving the last month to settle the difference.
  s-7.6:
    heading: Who cannot join the budget plan
    own_heading: true
    lines: 1248-1248
    printed: 6
    summary: Customers on the irrigation pumping or demand general service rates cannot use the budget plan.
  s-7.7:
    heading: Adjusting the budget payment
    own_heading: true
    lines: 1252-1252
    printed: 7
    summary: >-
      AltaGas reviews the budget payment to avoid a large balance in June. It combines the shortfall or surplus so far
      with a fresh estimate for the rest of the plan year, and spreads that over all the remaining months but the
      last.
  s-7.8:
    heading: Settling the budget plan in June
    own_heading: true
    lines: 1256-1256
    printed: 8
    summary: >-
      The June bill charges or credits the gap between actual costs and budget payments. A credit is usually refunded
      only if it is large.
  s-7.9:
    heading: Customers can join our budget payment plan at any time
    lines: 1264-1264
    printed: 9
    summary: >-
      A customer may ask to join the budget plan in any month, after paying off any balance. The monthly amount
      depends on when they join.
  s-7.10:
    heading: Your participation in our plan will end on certain conditions
    lines: 1268-1272
    printed: 10
    summary: >-
      A customer leaves the budget plan by giving at least 5 full working days' notice, ending service, switching to a
      retailer, or failing to make full monthly payments on time.
  s-7.11:
    heading: We bill regularly
    lines: 1276-1276
    printed: 11
    topics: [late-payment]
    summary: >-
      Bills come monthly and are due 21 days after the statement date. A late payment charge applies to whatever has
      not reached AltaGas by then.
  s-7.12:
    heading: Payments go to arrears first
    own_heading: true
    lines: 1277-1277
    printed: 12
    topics: [late-payment]
    summary: A bill may carry forward unpaid charges, and payments go to those first.
  s-7.13:
    heading: We will apply a late payment charge to overdue amounts
    lines: 1281-1281
    printed: 13
    topics: [late-payment]
    summary: >-
      Paying late adds 1.5% of the overdue balance to the next bill. The balance includes earlier late charges that
      are still unpaid.
    refs: [fees/service-charges]
  s-7.14:
    heading: We may correct a previous bill
    lines: 1285-1285
    printed: 14
    topics: [billing-errors]
    summary: >-
      AltaGas corrects a bill that it finds to be wrong, whether it overcharged or undercharged, but need not correct
      bills more than 2 years old.
  s-7.15:
    heading: We may need to have a security deposit from you
    lines: 1289-1289
    printed: 15
    topics: [deposits]
    summary: >-
      AltaGas may require a security deposit, or other security that it accepts, before turning on the gas. If it
      turns the gas on and the deposit is not paid when expected, it may cut the gas off, where the rules allow.
  s-7.16:
    heading: Security deposit after service starts
    own_heading: true
    lines: 1295-1295
    printed: 16
    topics: [deposits]
    summary: >-
      AltaGas may also ask for a security deposit later, if the customer lacks a good payment history or has been cut
      off for paying late.
    refs: [s-11]
  s-7.17:
    heading: Amount and refund of a security deposit
    own_heading: true
    lines: 1297-1297
    printed: 17
    topics: [deposits]
    summary: >-
      A security deposit cannot exceed the estimated total of the 3 highest monthly bills in a row in any 12 months.
      It is refunded with interest once the customer has a good payment history. Any old debt to AltaGas for utility
      service, however old, must be paid before gas is turned on.
    refs: [s-11]
  s-7.18:
    heading: We can use your security deposit to pay your unpaid bills
    lines: 1301-1301
    printed: 18
    topics: [deposits]
    summary: >-
      AltaGas may pay an overdue bill out of the security deposit, and the customer must top it up at once. When the
      customer ends service or switches to a retailer, the deposit is refunded with interest, less anything owed.
  s-7.19:
    heading: We pay interest on security deposits
    lines: 1305-1305
    printed: 19
    topics: [deposits]
    summary: >-
      A security deposit earns interest at no less than the provincial rate for the deposits of residential and mobile
      home site tenants.
  s-7.20:
    heading: When deposit interest is paid
    own_heading: true
    lines: 1309-1315
    printed: 20
    topics: [deposits]
    summary: >-
      Interest is paid as soon as the deposit is returned or applied to the account, AltaGas sends notice that it is
      no longer needed, or the customer ends service or switches to a retailer.
  s-7.21:
    heading: You pay if there are problems with your payments
    lines: 1319-1319
    printed: 21
    topics: [late-payment]
    summary: >-
      There is a fee for a bounced cheque or a refused pre-authorized withdrawal, and another if a cheque has to be
      certified.
    refs: [fees/service-charges]
  s-7.22:
    heading: We will not accept unusual forms of payment
    lines: 1323-1323
    printed: 22
    summary: >-
      AltaGas takes currency within Bank of Canada rules, cheques on ordinary bank forms, and certain credit cards,
      which it lists online and by phone.
  s-8:
    heading: Arranging your gas supply
    lines: 1325-1325
  s-8.1:
    heading: Starting on default supply
    own_heading: true
    lines: 1329-1329
    printed: 1
    summary: A new customer with no retail contract starts out buying default supply gas from AltaGas.
  s-8.2:
    heading: Starting with a retailer
    own_heading: true
    lines: 1330-1330
    printed: 2
    summary: A customer whose retailer has already arranged delivery to the site starts out on retail supply.
  s-8.3:
    heading: Moving, on default supply
    own_heading: true
    lines: 1334-1334
    printed: 3
    summary: A default supply customer must tell AltaGas before moving into or out of a site on its system.
  s-8.4:
    heading: Ending service at a site
    own_heading: true
    lines: 1335-1335
    printed: 4
    summary: To end service at a site, the customer must follow the Part on stopping service.
    refs: [s-9]
  s-8.5:
    heading: Moving, on retail supply
    own_heading: true
    lines: 1339-1339
    printed: 5
    summary: A retail customer who is moving in or out must tell the retailer, which then tells AltaGas.
  s-8.6:
    heading: Moving to a site that needs new lines
    own_heading: true
    lines: 1343-1343
    printed: 6
    summary: Gas may take longer to start at a new address that needs new lines and equipment.
  s-8.7:
    heading: If you change gas services providers, we need to know
    lines: 1347-1347
    printed: 7
    summary: To leave default supply, a customer first needs a contract with a retailer. The retailer tells AltaGas.
  s-8.8:
    heading: Switching retailers
    own_heading: true
    lines: 1348-1348
    printed: 8
    summary: When a customer changes retailers, the new one tells AltaGas.
  s-8.9:
    heading: Going back to default supply
    own_heading: true
    lines: 1349-1349
    printed: 9
    summary: A customer who wants to return to default supply must tell their retailer, which tells AltaGas.
  s-8.10:
    heading: Disagreements about retailer services are between you and your retailer
    lines: 1353-1353
    printed: 10
    topics: [disputes]
    summary: >-
      AltaGas usually stays out of a dispute about retail supply. It is for the customer and retailer to settle, and
      customers should understand their contract.
  s-9:
    heading: Stopping utility services or gas distribution service
    lines: 1355-1355
  s-9.1:
    heading: Stopping gas distribution service for an emergency
    lines: 1359-1361
    printed: 1
    summary: >-
      To have gas shut off in an emergency, call AltaGas's emergency number at once from a safe place, or call the
      fire department.
  s-9.2:
    heading: Stopping service on default supply
    own_heading: true
    lines: 1365-1365
    printed: 2
    summary: A default supply customer who no longer wants gas at a site must tell AltaGas to stop it.
  s-9.3:
    heading: When service ends
    own_heading: true
    lines: 1366-1366
    printed: 3
    summary: >-
      Unless a contract says otherwise, service ends on the date the customer names or within 5 working days after
      AltaGas gets the notice, whichever is later.
  s-9.4:
    heading: Reasons to stop service
    own_heading: true
    lines: 1372-1372
    printed: 4
    summary: >-
      Service may be stopped for a move, a relocation of the lines, renovations or a permanent end to gas use, among
      other reasons.
  s-9.5:
    heading: How to give notice
    own_heading: true
    lines: 1373-1373
    printed: 5
    summary: Notice to stop service goes to AltaGas's general inquiry contacts.
  s-9.6:
    heading: Responsible until notice is given
    own_heading: true
    lines: 1374-1374
    printed: 6
    summary: >-
      The customer keeps every duty until AltaGas gets proper notice. Someone who moves out without telling it goes on
      paying for service at the old address.
  s-9.7:
    heading: Stopping service on retail supply
    own_heading: true
    lines: 1378-1378
    printed: 7
    summary: When a retail customer no longer wants gas at a site, the customer or the retailer must tell AltaGas.
  s-9.8:
    heading: Whom a retail customer should tell
    own_heading: true
    lines: 1379-1381
    printed: 8
    summary: >-
      If stopping affects the lines, as with relocating them, renovating or giving up gas for good, the customer
      should contact AltaGas. Otherwise, as with a move, the customer tells the retailer, which gives AltaGas the end
      date.
  s-9.9:
    heading: Retailer responsible until notice is given
    own_heading: true
    lines: 1382-1382
    printed: 9
    summary: >-
      The retailer keeps every duty until it gives AltaGas proper notice. It goes on paying for delivery even if the
      customer moved out without telling it.
  s-9.10:
    heading: We continue to bill during a temporary disconnection
    lines: 1390-1390
    printed: 10
    topics: [disconnection]
    summary: Bills keep coming while the gas is temporarily off. They end only when service is stopped for good.
  s-9.11:
    heading: Ending service on a non-working day
    own_heading: true
    lines: 1394-1394
    printed: 11
    summary: >-
      Service is normally ended on a working day. If AltaGas agrees to another day, it charges the actual cost of the
      work.
  s-9.12:
    heading: You may request a permanent disconnection from our system
    lines: 1398-1398
    printed: 12
    topics: [disconnection, landlords-and-tenants]
    summary: >-
      Unless a contract says otherwise, a customer who gives proper notice can have the gas shut off for good, where
      the rules allow. A customer who is not the owner needs the owner's written permission. AltaGas may remove its
      equipment or leave it.
  s-9.13:
    heading: Restoring service after a permanent disconnection
    own_heading: true
    lines: 1399-1399
    printed: 13
    topics: [reconnection]
    summary: >-
      Within 3 years of a permanent disconnection, a customer who wants gas back pays for the disconnection, any
      removal of equipment and the restoration. After 3 years it is handled as a new application.
  s-9.14:
    heading: We can stop gas distribution service in emergencies
    lines: 1403-1403
    printed: 14
    topics: [disconnection]
    summary: >-
      AltaGas may cut off gas at once, with no notice, if it thinks delivery is hazardous or that people or property
      need protecting in a fire, flood or other emergency.
  s-9.15:
    heading: Other reasons for cutting off gas
    own_heading: true
    lines: 1407-1429
    printed: 15
    topics: [disconnection]
    summary: >-
      AltaGas may cut off gas, for a time or for good, on 48 hours' notice for late bills, an unpaid deposit,
      insolvency, unsafe or unlawful piping or appliances, misuse or misreported use, an improper application,
      threatening or obstructing its staff, or no access to the meter for 4 or more months in a row. It may also do so
      for a lack of gas, repairs, the safety of people or property, or when the customer moves out, stops using gas or
      has service ended under another rule.
    refs: [s-9.18, s-9.19]
  s-9.16:
    heading: No notice in an emergency
    own_heading: true
    lines: 1431-1431
    printed: 16
    topics: [disconnection]
    summary: >-
      No notice is needed to shut off gas in an emergency, or when AltaGas thinks that delivering it would be
      hazardous.
  s-9.17:
    heading: Cut-off at a retailer's request
    own_heading: true
    lines: 1435-1435
    printed: 17
    topics: [disconnection]
    summary: >-
      AltaGas cuts off a retail customer when the retailer asks, unless that would break these rules or the retailer
      rules.
    refs: [terms/retailer-rules#s-10.1]
  s-9.18:
    heading: Service disconnections between November 1 and April 14
    lines: 1439-1441
    printed: 18
    topics: [disconnection, landlords-and-tenants]
    summary: >-
      AltaGas cannot cut off gas in winter, from November 1 to April 14, to a home or commercial residential property,
      including apartment buildings. The exceptions are an emergency, a hazard or the owner's written request.
    refs: [s-9.20]
  s-9.19:
    heading: Service disconnections between April 15 and October 31
    lines: 1447-1449
    printed: 19
    topics: [disconnection, landlords-and-tenants]
    summary: >-
      From April 15 to October 31, AltaGas cannot cut off gas to a home or commercial residential property, including
      apartment buildings, if the overnight temperature is forecast to fall below 0 degrees Celsius in the next 24
      hours. The exceptions are an emergency, a hazard or the owner's written request.
    refs: [s-9.20]
  s-9.20:
    heading: Vacant homes are not protected
    own_heading: true
    lines: 1451-1451
    printed: 20
    topics: [disconnection]
    summary: >-
      The winter and cold-weather bans on cutting off gas do not protect a property that is vacant or abandoned at the
      time.
    refs: [s-9.18, s-9.19]
  s-9.21:
    heading: Final meter reading
    own_heading: true
    lines: 1455-1455
    printed: 21
    summary: >-
      AltaGas may ask a default supply customer who is ending service to take the last meter reading and report it.
  s-9.22:
    heading: Notice of service interruption or termination
    lines: 1459-1459
    printed: 22
    topics: [disconnection]
    summary: >-
      AltaGas may give notice of a shut-off or termination by mail, fax, email or phone, in person, on the bill, or by
      leaving it at the site.
  s-9.23:
    heading: Land use rights outlive the service
    lines: 1463-1463
    printed: 23
    topics: [access]
    summary: AltaGas keeps its rights to use the land after service stops, until they are ended under these rules.
  s-9.24:
    heading: Continuous supply
    lines: 1467-1467
    printed: 24
    topics: [liability]
    summary: AltaGas makes all reasonable efforts to keep gas flowing, but does not guarantee it.
  s-10:
    heading: Liability, responsibility and other legal matters
    lines: 1469-1469
  s-10.1:
    heading: Alberta law governs our contract
    lines: 1473-1473
    printed: 1
    summary: Every service agreement includes these rules and falls under Alberta law.
  s-10.2:
    heading: The gas is only for use at the service site
    lines: 1477-1477
    printed: 2
    summary: Without AltaGas's written consent, gas delivered to a site cannot be used anywhere else or resold.
  s-10.3:
    heading: Verbal agreements don't apply
    lines: 1481-1481
    printed: 3
    summary: >-
      A promise that conflicts with these rules has no effect, even if an employee or someone claiming to speak for
      AltaGas made it.
  s-10.4:
    heading: You need our consent to transfer your agreement
    lines: 1485-1485
    printed: 4
    summary: >-
      A customer needs written consent to hand the agreement to someone else. It does extend to anyone who legally
      stands in the customer's place.
  s-10.5:
    heading: You are responsible for your property, and we are for ours
    lines: 1489-1489
    printed: 5
    topics: [liability]
    summary: >-
      Each side installs, maintains and runs its own property. The customer covers AltaGas's costs from claims for
      injury, death or damage arising from the customer's property, unless AltaGas's negligence was the cause.
  s-10.6:
    heading: Neither of us has to pay for disruptions beyond our control
    lines: 1493-1493
    printed: 6
    topics: [liability]
    summary: >-
      The customer cannot claim damages when gas stops through something beyond AltaGas's control, such as severe
      weather, a labour dispute, fire, breakdown, shortage or government order. Nor can AltaGas claim against a
      customer who cannot take gas then. Both resume once it is over.
  s-11:
    heading: List of definitions
    lines: 1495-1532
    topics: [deposits]
    summary: >-
      Defines the terms used in the rules. A good payment history means that in the past 12 months the account was 60
      days overdue no more than once, and 30 days overdue no more than twice. The delivery point is the meter outlet.
  sch-a:
    heading: Special Charges Schedule
    lines: 1534-1558
    printed: none
    fees: service-charges
    summary: >-
      Lists the fees for opening an account, meter tests, special readings, reconnection, putting back a meter,
      bounced or certified cheques and late payment. Where a fee is actual cost, it means direct labour, materials,
      services and equipment plus overheads.
  sch-b:
    heading: Service Guarantee for Customers Who Purchase Default Supply
    lines: 1563-1581
    printed: none
    topics: [disconnection]
    summary: >-
      AltaGas credits a default supply customer $75 if it wrongly cuts them off, wrongly refers them to a credit
      agency, or wrongly sends written warning of either. There is no credit if the mistake was someone else's, if a
      correct notice crossed with the payment or went uncollected or undelivered, or if the customer tried to pay a
      worker who came for a proper cut-off and could not take payment.
  sch-c:
    heading: Non-Refundable Contributions
    lines: 1587-1620
    printed: none
    topics: [new-connections]
    summary: >-
      Every application for service needs a non-refundable contribution, usually the standard one, whose amounts are
      not printed here. Winter construction adds frost charges. An uneconomic service pays enough extra to make the
      present value of its revenue match that of its costs. Sites are classed as town, rural subdivision, rural other,
      or other.
  sch-d:
    heading: Contact Information
    lines: 1622-1652
    printed: none
    summary: >-
      Gives the phone numbers of the time for AltaGas's inquiries, collections, meter readings and emergencies, and
      contacts for Alberta One-Call and the Utilities Consumer Advocate.
