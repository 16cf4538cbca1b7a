title: Delivery rates and charges
kind: web-page
publisher: City of Red Deer
summary: Red Deer's delivery prices in one table, with each quarter of its transmission rider.
url: https://www.reddeer.ca/city-services/electric-light-and-power/understanding-your-electricity-bill-and-meter/delivery-rates-and-charges/
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-11-19
filing:
  sha256: 0af2c60578269f81943764c5108ea60a970b3d2520c04bc04b8f080a3e8d5b84
notes:
  - The copy has no title. This one comes from its address.
