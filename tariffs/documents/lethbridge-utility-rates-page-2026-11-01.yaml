title: Utility rates
kind: web-page
publisher: City of Lethbridge
summary: Lethbridge's riders and default energy price, as its website gave them in November 2026.
url: https://www.lethbridge.ca/utilities/utility-rates/
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-11-19
filing:
  sha256: 6c96d0067c2bc62b3de21c0aa4f8f2f1a5c7792a63405531d86c2f74898c10bf
notes:
  - The copy has no title. This one comes from its address.
