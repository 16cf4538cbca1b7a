title: Rate of Last Resort
kind: web-page
publisher: City of Red Deer
summary: Red Deer's default energy price for 2025 and 2026.
url: https://www.reddeer.ca/city-services/electric-light-and-power/getting-electricity/rate-of-last-resort/
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-11-19
filing:
  sha256: 2825d8b7ce6c3cc3970aca257587aa32913d28a2f10b968c050e26e9ca771b57
notes:
  - The copy has no title. This one comes from its address.
