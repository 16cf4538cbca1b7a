title: 2026 utility rate brochure
kind: rate-book
publisher: City of Medicine Hat
summary: Medicine Hat's electricity and gas rates from January 1, 2026.
url: https://media-002-ca.cdn.govstack.com/medicinehat-016-ca/media/vhua0uvl/2026-utility-rate-brochure.pdf
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-11-19
pages_held: 2-3
filing:
  sha256: 193ee333f91478b5392e2e97d8ef598379fec7f4e4608114cd14730d8d0d8089
notes:
  - The copy has no title. This one comes from its address.
