title: Rider J, SAS True-Up Rider, January 1, 2026
kind: rider-sheet
publisher: EPCOR Distribution & Transmission Inc.
summary: EPCOR's true-up of transmission rates for 2026.
url: https://www.epcor.com/content/dam/epcor/documents/rates/riders/2026-01-rider-j.pdf
closeness: second-hand
copied_by: canada-utility-rates
retrieved: 2026-10-09
pages_held: 1
filing:
  sha256: e97f98da53619c150febe99e9180f06ed5d6cec11685a7fb091a51fb3ac178e4
