title: Energy Plans and Pricing
kind: web-page
publisher: City of Medicine Hat
summary: Medicine Hat's default electricity and gas prices by month, to November 2026.
url: https://www.medicinehat.ca/home-property-utilities/utilities/energy-plans-pricing/
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-11-19
filing:
  sha256: f5ec9e59390e0923aefca08f0f822ce9d634780067ff49204baa4c0da74cb163
