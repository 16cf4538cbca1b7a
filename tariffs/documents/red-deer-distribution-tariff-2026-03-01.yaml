title: Distribution Tariff (Appendix A), March 1, 2026
kind: rate-book
publisher: City of Red Deer
summary: Red Deer's electricity delivery rates from March 1, 2026.
url: https://www.reddeer.ca/media/reddeerca/city-services/electric-light-and-power/Appendix_A.pdf
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-11-19
pages_held: 1-8
filing:
  sha256: c68561ae48d7296530da403251db4271b6622a0b97742d2cb02b1dbb62e18a64
