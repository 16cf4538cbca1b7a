title: Default rates
kind: web-page
publisher: Utilities Consumer Advocate (Government of Alberta)
summary: >-
  The Rate of Last Resort for homes and small businesses on the four largest distributors in 2025 and 2026.
url: https://ucahelps.alberta.ca/utility-choices/current-rates-and-pricing/default-rates/
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-10-09
filing:
  sha256: 49bf41d9c5a2938fd747c51bc923d7dedb8dc98e02a6147251a652fe66c37604
