title: Distribution Access Service Tariff, January 1, 2026
kind: rate-book
publisher: EPCOR Distribution & Transmission Inc.
summary: EPCOR's interim distribution rates for 2026.
url: https://www.epcor.com/content/dam/epcor/documents/rates/distribution-access-service-tariffs/2026-01-distribution-access-service-tariff.pdf
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-10-09
pages_held: 1, 3-9, 20-21, 25
filing:
  sha256: eb6fdeb3cf558a27f39fd9a3431ab3bdaaeaa1c49924d36aa8242e9dc0315dd8
