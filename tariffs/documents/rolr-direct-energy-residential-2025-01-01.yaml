title: Residential Rate of Last Resort
kind: web-page
publisher: Direct Energy Regulated Services
summary: The default energy price for homes on ATCO Electric in 2025 and 2026.
url: https://www.directenergy.ca/en/regulated/residential-electricity-rates
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-10-09
filing:
  sha256: b323112bee822c8efe4b6e1a1dc6d3911bd08ee1b74e2d02369115a9ef256d09
