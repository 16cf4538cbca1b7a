title: Regulated Rate Tariff Price Schedule, within Edmonton, July 1, 2026
kind: rate-book
publisher: EPCOR Energy Alberta GP Inc.
summary: The default energy price and administration charges in Edmonton from July 1, 2026.
url: https://www.epcor.com/content/dam/epcor/documents/rates/regulated-rate-tariffs/2026-07-edmonton-regulated-rate-tariff.pdf
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-10-09
pages_held: 1-5
filing:
  sha256: 5db3e7c2ae19b5b46f93b2042c92bfc3d232f52cb55fde60a5faeb83b3a64bb0
