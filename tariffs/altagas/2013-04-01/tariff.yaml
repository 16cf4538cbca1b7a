decision: 2013-112
status: interim
until: 2013-12-31
added: 2026-12-21
summary: Interim rates, riders, fees and terms from April 1, 2013.
notes:
  - Rates 1 to 4 are for customers who buy their gas from AltaGas. Rates 11 to 14 match them for customers of a retailer.
  - The cost of gas (Rider D) and of other pipelines (Rider G) changes monthly, and the filing gives neither price.
  - Every rate sheet replaces one of January 1, 2013, from Decision 2012-347, which the archive does not hold.
input_seasons: {gj_day_winter: 11-01 to 03-31, gj_day_summer: 04-01 to 10-31}
