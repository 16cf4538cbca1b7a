format: 2

copiers:
  canada-utility-rates:
    name: Canada Utility Rates
    url: https://github.com/MaxPr1me/canada-utility-rates
    method: >-
      It extracted the text from the publishers' PDFs and web pages. A model retyped that text, and a second model
      checked every figure against the extraction.
    notice: >-
      Canada Utility Rates is owned by His Majesty the King in Right of Canada, as represented by the Minister of
      Natural Resources © 2026

advocate: {name: Utilities Consumer Advocate, phone: 310-4822, document: utilities-consumer-advocate}
gst: {price: 5 %, document: gst-rates}
micro_generation: {under_kw: 150, document: alberta-micro-generation}

# What people search for, with commas between the ways of saying it, and the tariffs' own words for it.
synonyms:
  delivery charge, delivery fee, delivery cost, wires charge: [distribution charge, distribution, delivery service]
  franchise fee, municipal fee, city fee, town fee, city charge, town charge, municipal charge, city tax, laf: [franchise fee, local access fee, franchise tax]
  distribution charge, distribution fee: [distribution]
  transmission charge, transmission fee: [transmission]
  admin fee, admin charge: [administration fee, administration charge]
  rate rider: [rider]
  property tax: [municipal assessment, municipal tax]
  fixed charge, basic charge, daily charge, monthly charge: [service charge, customer charge, fixed charge]
  solar, solar panel, rooftop solar, net metering, photovoltaic, wind turbine: [micro-generation, distributed generation]
  battery: [storage]
  ev, electric car, car charger, ev charger: [electric vehicle]
  home, house, household, homeowner, residence: [residential, home]
  apartment, condo: [apartment, multi-family, multiple dwelling]
  business, shop, store, restaurant, office, cafe, church, school, warehouse: [commercial, general service, business]
  factory, plant, mill, mine, manufacturer, industry, data centre: [industrial]
  big: [large]
  own transformer: [transformation credit, primary service]
  discount, rebate: [credit, refund]
  company: [utility]
  heat, heating, furnace: [heat, gas]
  lawn, garden, driveway, fence: [property, land, yard]
  refuse smart meter, analog meter: [non-standard meter]
  ranch, acreage, farmer, barn, dairy, feedlot, agricultural, agriculture, farmyard: [farm]
  pivot, irrigator: [irrigation]
  co-op, coop: [rea, co-operative]
  yard light, yardlight, security light, dusk dawn: [yard lighting, security lighting, private lighting]
  dryer: [drying]
  oilfield, oil well, pumpjack, pump jack, wellsite, well site: [oilfield, oil gas]
  streetlight, street light: [streetlight, street lighting]
  power, hydro: [electricity]
  cost, price: [charge, fee, price]
  cut off, shut off, turn off, cutoff, shutoff, cut power, cut gas, shut power, shut gas, turn power off, turn gas off: [disconnect, de-energize, cut off]
  disconnect: [cut off, de-energize]
  reconnect, turn back: [reconnect, re-energize, restore]
  hook up, hookup: [connect]
  winter, cold, freezing, snow, december, january, february: [winter, cold weather]
  outage, blackout, power failure, power out, power went out, brownout: [interruption, outage]
  act of god, natural disaster: [force majeure]
  surge: [voltage, fluctuation]
  overbilled, overcharged, overpaid: [overbilled, overcharge]
  underbilled, undercharged, back billing: [underbilled, undercharge]
  mistake, wrong: [error, incorrect, inaccurate]
  money back: [refund]
  bounced, nsf, returned cheque, bad cheque: [dishonoured, returned]
  check: [cheque, test]
  late fee, penalty: [late payment, penalty]
  unpaid, overdue, behind: [unpaid, overdue, arrears]
  landlord: [owner, landlord]
  renter, renting, rent: [tenant, rent]
  move: [relocate]
  move out, cancel, close account: [terminate, end service]
  switch: [change, enrol]
  tree, branch: [tree, vegetation, brush]
  dig: [excavate]
  theft, steal, stolen, bypass: [unauthorized use, tamper, theft]
  enter, come: [entry, access, enter]
  yard, land: [property, land]
  sue, liable, compensation: [liability, liable, damages]
  complain, complaint, disagree: [dispute, complaint]
  privacy, personal information: [confidential, customer information]
  smart meter: [advanced meter, interval meter, standard meter]
  cabin, cottage: [seasonal]
  default rate, regulated rate, regulated electricity, rro, floating rate, default price, default electricity: [rate of last resort, default supply]
  energy price, energy rate, gas price, price gas, commodity price: [default supply, energy price]
  demand charge: [demand]
  tou, time day, peak hours, peak time, night, overnight: [on-peak, time of use]
  unused, vacant, empty, mothball: [idle, vacant]
  remove, salvage: [remove, salvage, permanent disconnect]
  pole, power line, powerline: [pole, line, facilities]
  right way, right-of-way, easement: [easement, right of way]
  opt out: [non-standard meter, opt out]
  sets rates, approves rates: [Alberta Utilities Commission]
  provider, supplier: [provider, distributor]
  assign, transfer: [assign, transfer]
  indemnify, indemnification, indemnity, hold harmless: [indemnity, indemnify]
  governing law, jurisdiction: [law, governing]
  arbitrate, arbitration: [arbitration, arbitrator]
  buy down, buydown, buyout, exit fee: [buy-down, buydown, payment in lieu, termination]
  town, city, municipality: [municipal, municipality, town]
