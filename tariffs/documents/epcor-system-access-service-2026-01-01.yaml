title: Transmission Access Service Tariff, January 1, 2026
kind: rate-book
publisher: EPCOR Distribution & Transmission Inc.
summary: EPCOR's interim transmission rates for 2026, which it calls System Access Service.
url: https://www.epcor.com/content/dam/epcor/documents/rates/system-access-service-tariffs/2026-01-system-access-service-tariff.pdf
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-10-09
pages_held: 1, 3-9, 25
filing:
  sha256: cf88fdd559747dd56331bc2c127d766cb014283e8ea648c68bdd9aa7cc0a071b
