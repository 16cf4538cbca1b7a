title: Regulated Rate Tariff (Appendix D), March 1, 2026
kind: rate-book
publisher: City of Red Deer
summary: Red Deer's terms for default supply from March 1, 2026, with its administration charge.
url: https://www.reddeer.ca/media/reddeerca/city-services/electric-light-and-power/Appendix_D.pdf
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-11-19
pages_held: 1-5
filing:
  sha256: 42ffb84adb3a37a64338fbf0b5895bfcf48b46b9f8c17606b4ec0741b338f377
