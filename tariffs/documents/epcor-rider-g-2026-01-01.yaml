title: Rider G, Balancing Pool Rider, January 1, 2026
kind: rider-sheet
publisher: EPCOR Distribution & Transmission Inc.
summary: EPCOR's Balancing Pool rider for 2026.
url: https://www.epcor.com/content/dam/epcor/documents/rates/riders/2026-01-rider-g.pdf
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-10-09
pages_held: 1
filing:
  sha256: 8a020cbbc3cd7866ec351f4fb5176f3d60b4d14ad2e4761d4ad77553e33320e6
