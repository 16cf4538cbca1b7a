title: Regulated Rate Tariff Price Schedule, outside Edmonton, July 1, 2026
kind: rate-book
publisher: EPCOR Energy Alberta GP Inc.
summary: The default energy price and administration charges for FortisAlberta's customers from July 1, 2026.
url: https://www.epcor.com/content/dam/epcor/documents/rates/regulated-rate-tariffs/2026-07-fortis-regulated-rate-tariff.pdf
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-10-09
pages_held: 1-8
filing:
  sha256: 95b334ff3400856c373e897d86ae87b75762588536b66d624aa22bcf438bf938
