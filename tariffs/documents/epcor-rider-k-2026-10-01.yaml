title: Rider K, Transmission Charge Deferral Account True-Up Rider, October 1, 2026
kind: rider-sheet
publisher: EPCOR Distribution & Transmission Inc.
summary: EPCOR's quarterly transmission rider from October 1, 2026.
url: https://www.epcor.com/content/dam/epcor/documents/rates/riders/2026-10-rider-k.pdf
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-10-09
pages_held: 1
filing:
  sha256: 88d3411a3dd4368b203141468dadbdf0fc2428da2e13d55cb3042344f2d51663
