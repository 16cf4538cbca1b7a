title: Residential natural gas rates
kind: web-page
publisher: Direct Energy Regulated Services
summary: The default retailer's monthly gas prices and administration charge for homes on ATCO Gas.
url: https://www.directenergy.ca/en/regulated/residential-natural-gas-rates
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-10-09
filing:
  sha256: d458cd1eafd9339cf16215d4aee32a70e237f2d4920dc987552e2f1a115c5a2c
notes:
  - The prices come from the data behind a chart on the page.
  - The copy has no title. This one comes from its address.
