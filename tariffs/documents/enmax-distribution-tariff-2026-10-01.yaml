title: Distribution Tariff Rate Schedule, October 1, 2026
kind: rate-book
publisher: ENMAX Power Corporation
summary: >-
  ENMAX's rates and riders in the edition of October 1, 2026, with all four quarters of its transmission rider.
url: https://assets.enmax.com/api/public/content/cd1e0f8abc01404693d2c35a4502d11d?v=f9d61f49
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-10-09
pages_held: 1, 3-14, 17-20
filing:
  sha256: b957535003705cd35060368a47b4450e855428df13be7ae4d537ed259f1c70c1
