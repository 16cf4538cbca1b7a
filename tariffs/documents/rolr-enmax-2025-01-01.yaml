title: "Interim 2026 Regulated Rate Tariff: Rate Schedule"
kind: rate-book
publisher: ENMAX Energy Corporation
summary: The default energy price and administration charges in Calgary.
url: https://assets.enmax.com/api/public/content/516f331f11314de58342afacbb98bc1e?v=52c9f5c0
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-10-09
pages_held: 1-5
filing:
  sha256: e663d903b086b8965c52d154629a70af726ce7444f9b03a5be3a381866b8c07f
notes:
  - It is headed 2026 and stamped January 1, 2025. Its prices are held for 2026 only.
