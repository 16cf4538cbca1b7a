# Model-written without sight of the search. `right` lists the address prefixes accepted as the first result.
- query: can they shut my power off in january if i cant pay
  who: householder
  right: [topics/disconnection/, enmax/terms/customer/2026-01-01/#s-8.10, enmax/terms/retailer/2026-01-01/#s-7.4]
- query: how much warning before they cut the gas
  who: householder
  right: [topics/disconnection/, atco-gas/terms/connections/2013-04-01/#s-12.1.3, atco-gas/terms/connections/2013-04-01/#s-12.1.2]
- query: enmax cut me off paid it now how much to get lights back on
  who: householder
  right: [topics/reconnection/, enmax/fees/service-charges/, enmax/terms/customer/2026-01-01/#s-8.11]
- query: reconection fee
  who: householder
  right: [topics/reconnection/]
- query: do i have to put money down to get electricity with bad credit
  who: householder
  right: [topics/deposits/]
- query: when do i get my deposit back atco electric
  who: householder
  right: [topics/deposits/, atco-electric/terms/customer/2013-04-01/#s-4.3.4]
- query: paid my bill a week late whats the penalty
  who: householder
  right: [topics/late-payment/]
- query: enmax nsf charge $25
  who: householder
  right: [enmax/fees/service-charges/, topics/late-payment/]
- query: i think my meter is running too fast
  who: householder
  right: [topics/meter-tests/]
- query: $230 to check my meter calgary??
  who: householder
  right: [topics/meter-tests/, enmax/fees/service-charges/, enmax/terms/customer/2026-01-01/#s-9.9]
- query: they undercharged me for 2 years and now want it all
  who: householder
  right: [topics/billing-errors/]
- query: overbilled how far back can i get refund
  who: householder
  right: [topics/billing-errors/]
- query: can the power guy come in my backyard without asking
  who: householder
  right: [topics/access/]
- query: power surge fried my tv who pays
  who: householder
  right: [topics/liability/]
- query: freezer full of food spoiled in outage compensation
  who: householder
  right: [topics/liability/]
- query: who do i complain to about the utility
  who: householder
  right: [topics/disputes/, documents/utilities-consumer-advocate/, glossary/#auc]
- query: tenant moved out without paying power am i stuck with it
  who: householder
  right: [topics/landlords-and-tenants/]
- query: can my landlord get my electricity turned off
  who: householder
  right: [topics/landlords-and-tenants/]
- query: putting panels on my roof what do i need
  who: householder
  right: [topics/solar/, glossary/#micro-generation, documents/alberta-micro-generation/]
- query: building a house cost to hook up power
  who: householder
  right: [topics/new-connections/]
- query: dont want a smart meter enmax
  who: householder
  right: [enmax/terms/customer/2026-01-01/#s-9.4, enmax/fees/service-charges/]
- query: what is the thing they put on my meter so i can only run the furnace
  who: householder
  right: [glossary/#load-limiter, enmax/terms/customer/2026-01-01/#s-8.10, topics/disconnection/]
- query: whats a gj
  who: householder
  right: [glossary/#gj]
- query: what does rate rider mean on my bill
  who: householder
  right: [glossary/#rider]
- query: balancing pool alocation what is it
  who: householder
  right: [glossary/#balancing-pool]
- query: why am i paying a transmission charge
  who: householder
  right: [glossary/#transmission]
- query: local access fee edmonton
  who: householder
  right: [epcor/riders/local-access-fee/, places/edmonton/]
- query: airdrie franchise fee
  who: householder
  right: [places/airdrie/, fortisalberta/riders/franchise-fee/, atco-gas/riders/south-a/]
- query: who delivers power in okotoks
  who: householder
  right: [places/okotoks/]
- query: grand prairie utilities
  who: householder
  right: [places/grande-prairie/]
- query: moving to st albert who is the gas and electric company
  who: householder
  right: [places/st-albert/]
- query: fort mcmurry power
  who: householder
  right: [places/fort-mcmurray/]
- query: ponoka electricity
  who: householder
  right: [places/ponoka/, documents/ponoka-electrical/]
- query: calgary home electricity delivery charges 2026
  who: householder
  right: [enmax/rates/d100/, places/calgary/]
- query: epcor residental rate
  who: householder
  right: [epcor/rates/das-r/, epcor/rates/sas-r/]
- query: fortis daily charge for a house
  who: householder
  right: [fortisalberta/rates/11/]
- query: atco cheaper power at night for homes
  who: householder
  right: [atco-electric/rates/d13/]
- query: atco gas fixed charge per day house in edmonton
  who: householder
  right: [atco-gas/rates/north-low-use/, places/edmonton/]
- query: medicine hat natural gas price per gj
  who: householder
  right: [medicine-hat-gas/supply/default/, medicine-hat-gas/rates/g11a/, documents/medicine-hat-energy-pricing-page-2026-11-01/]
- query: red deer house power rates
  who: householder
  right: [red-deer/rates/61/, places/red-deer/]
- query: lethbrige home electric rate
  who: householder
  right: [lethbridge/rates/991/, places/lethbridge/]
- query: enmax price per kwh if i never signed a contract
  who: householder
  right: [enmax/supply/default/, documents/rolr-enmax-2025-01-01/]
- query: what replaced the RRO
  who: householder
  right: [glossary/#rate-of-last-resort, glossary/#default-supply]
- query: which city has the cheapest power delivery for a house
  who: householder
  right: [compare/residential/]
- query: compare home gas delivery costs alberta
  who: householder
  right: [compare/gas-residential/]
- query: what should my bill be for 750 kwh
  who: householder
  right: [estimator/]
- query: bill calculater
  who: householder
  right: [estimator/]
- query: is altagas the same as apex
  who: householder
  right: [altagas/]
- query: weather rider on my atco gas bill calgary
  who: householder
  right: [atco-gas/riders/south-w/]
- query: is this site run by the government
  who: householder
  right: [about/]
- query: fortis farm rate
  who: farmer
  right: [fortisalberta/rates/21/, fortisalberta/rates/22/]
- query: power rate for running the grain dryer
  who: farmer
  right: [fortisalberta/rates/23/]
- query: irrigaton pivot electricity fortis
  who: farmer
  right: [fortisalberta/rates/26/, fortisalberta/rates/29/]
- query: natural gas irrigation pump rate southern alberta atco
  who: farmer
  right: [atco-gas/rates/south-irrigation/]
- query: yard light monthly cost
  who: farmer
  right: [fortisalberta/rates/38/, atco-electric/rates/d63/, medicine-hat/rates/7.0/, epcor/rates/das-sel/]
- query: still paying for transformer at old yard site nobody uses
  who: farmer
  right: [glossary/#idle-service, fortisalberta/options/c/, atco-electric/options/f/, fortisalberta/terms/customer/2024-01-01/#s-10.1.2, atco-electric/terms/customer/2013-04-01/#s-14.1]
- query: what is an REA
  who: farmer
  right: [glossary/#rea]
- query: atco electric farm service 2013
  who: farmer
  right: [atco-electric/rates/d56/, atco-electric/rates/d51/]
- query: who has to trim the shelterbelt under the fortis line
  who: farmer
  right: [fortisalberta/terms/customer/2024-01-01/#s-6.3, topics/access/]
- query: cost to bring power half a mile to new shop on my quarter
  who: farmer
  right: [topics/new-connections/, fortisalberta/terms/customer/2024-01-01/#s-7.2, fortisalberta/terms/customer/2024-01-01/#s-7.1, fortisalberta/fees/investment/, atco-electric/fees/investment/]
- query: want fortis to move a pole out of my field
  who: farmer
  right: [fortisalberta/terms/customer/2024-01-01/#s-5.3]
- query: are farm power rates higher with atco or fortis
  who: farmer
  right: [compare/farm/]
- query: small shop in calgary delivery rate
  who: business
  right: [enmax/rates/d200/]
- query: demand ratchet
  who: business
  right: [glossary/#ratchet]
- query: why is my billed demand higher than what the meter showed
  who: business
  right: [glossary/#billing-demand, glossary/#ratchet]
- query: poor power factor penalty meaning
  who: business
  right: [glossary/#power-factor]
- query: fortis rate 61
  who: business
  right: [fortisalberta/rates/61/]
- query: ev fast charger station tarif
  who: business
  right: [fortisalberta/rates/62/]
- query: edmonton warehouse 100 kva epcor rate
  who: business
  right: [epcor/rates/das-mc/, epcor/rates/sas-mc/]
- query: we own our transformer do we get a credit from enmax
  who: business
  right: [enmax/options/primary-credit/, enmax/rates/d410/]
- query: check a spreadsheet of invoices for all our locations
  who: business
  right: [audit/]
- query: pumpjack power rates
  who: business
  right: [compare/oilfield/, fortisalberta/rates/44/, fortisalberta/rates/45/, atco-electric/rates/d41/]
- query: how much will enmax chip in for a new commercial service
  who: business
  right: [enmax/fees/investment/, enmax/terms/customer/2026-01-01/#s-14.2, enmax/terms/customer/2026-01-01/#s-14.1, topics/new-connections/]
- query: closing our plant atco electric contract exit costs
  who: business
  right: [atco-electric/terms/customer/2013-04-01/#s-15, atco-electric/terms/customer/2013-04-01/#s-14.1.3, atco-electric/fees/buydown-investment/]
- query: red deer business under 50 kva
  who: business
  right: [red-deer/rates/63/]
- query: small business delivery charges side by side
  who: business
  right: [compare/small-commercial/]
- query: Decision 30299-D01-2025
  who: lawyer
  right: [decisions/30299-d01-2025/]
- query: AUC 2013-112 compliance filing
  who: lawyer
  right: [decisions/2013-112/]
- query: decision approving fortisalberta 2024 interim rates
  who: lawyer
  right: [decisions/28576-d01-2023/]
- query: edmonton bylaw 12367
  who: lawyer
  right: [decisions/bylaw-12367/]
- query: lethbridge electric distribution tariff bylaw
  who: lawyer
  right: [decisions/bylaw-6364/]
- query: enmax customer terms limitation of liability
  who: lawyer
  right: [enmax/terms/customer/2026-01-01/#s-17]
- query: fortisalberta force majeure strikes lockouts
  who: lawyer
  right: [fortisalberta/terms/customer/2024-01-01/#s-14.5]
- query: fortis terms s. 11.8.2
  who: lawyer
  right: [fortisalberta/terms/customer/2024-01-01/#s-11.8.2]
- query: enmax arbitration is the award final or can it be appealed
  who: lawyer
  right: [enmax/terms/customer/2026-01-01/#s-19.7, enmax/terms/retailer/2026-01-01/#s-12.7]
- query: atco gas easement clause
  who: lawyer
  right: [atco-gas/terms/connections/2013-04-01/#s-6.1]
- query: epcor 2013 right of entry
  who: lawyer
  right: [epcor/terms/connection/2013-04-01/#s-6.2]
- query: atco electric interest on security deposits
  who: lawyer
  right: [atco-electric/terms/customer/2013-04-01/#s-4.3.5]
- query: enmax retailer default remedies
  who: lawyer
  right: [enmax/terms/retailer/2026-01-01/#s-14]
- query: fortis section 101(2) release
  who: lawyer
  right: [fortisalberta/terms/customer/2024-01-01/#s-13.8]
- query: k bar capital funding definition
  who: lawyer
  right: [glossary/#k-bar]
- query: how does I minus X work under PBR
  who: lawyer
  right: [glossary/#i-x, glossary/#pbr]
- query: what does interim mean for approved rates
  who: lawyer
  right: [glossary/#interim]
- query: which tariff was in force on a given day
  who: lawyer
  right: [on-date/]
- query: download all rates csv json
  who: lawyer
  right: [data/]
- query: what changed in fortis residential rate between 2024 and 2026
  who: lawyer
  right: [fortisalberta/rates/11/]
- query: epcor 2001 incentive regulation plan
  who: lawyer
  right: [epcor/terms/incentive-plan/]
- query: atco electric pbr reopener refund
  who: lawyer
  right: [atco-electric/riders/j/]
- query: altagas unaccounted for gas percentage 2012
  who: lawyer
  right: [altagas/riders/e/]
- query: enmax 2026 y factor amounts approved
  who: lawyer
  right: [decisions/30299-d01-2025/]
