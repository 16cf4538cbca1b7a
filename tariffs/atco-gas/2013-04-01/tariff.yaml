decision: 2013-112
status: interim
until: 2013-12-31
added: 2026-12-21
summary: Interim rates, riders, fees and terms from April 1, 2013.
notes:
  - North and South have their own rates and riders. Edmonton is in the North tables and Calgary in the South ones.
  - Several sheets are older than this tariff and keep their own dates. The archive holds them from April 1, 2013.
  - Winter runs from November 1 to March 31, and summer from April 1 to October 31.
  - The rates leave out special facilities that a customer asks for. A special contract keeps its own terms unless the Commission changes them.
  - The "DSP Rider F" that some sheets name is the default supplier's price for gas. It is not in the filing.
input_seasons: {gj_day_winter: 11-01 to 03-31, gj_day_summer: 04-01 to 10-31}
