title: Price Schedules, January 1, 2026
kind: rate-book
publisher: ATCO Electric
summary: ATCO Electric's rates and riders from January 1, 2026.
url: https://electric.atco.com/content/dam/atco-electric-website/en-ca/assets/understanding-rates/2026-01-01-atco-electric-price-schedules.pdf
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-10-09
pages_held: 1-6, 12-16, 53-56
filing:
  sha256: d06d955233dcb18d7682f6ec2272731f0efb90ccbf82bf6957acf1853a970cae
