name: Distribution Adjustment Rider
source: {part: "Appendix 5, Part A, 2013 Distribution Adjustment Rider", lines: 15920-15938}
summary: Adds a percentage of the base distribution charges from April to December 2013.
prices:
  rate-11: {name: Residential, rates: [11], price: 4.09 %, of: [distribution], line: 15928}
  rate-21-23: {name: FortisAlberta Farm, rates: [21, 23], price: 4.05 %, of: [distribution], line: 15929}
  rate-24: {name: REA Farm, rates: [24], price: 0 %, of: [distribution], line: 15930}
  rate-26: {name: FortisAlberta Irrigation, rates: [26], price: 3.06 %, of: [distribution], line: 15931}
  rate-29: {name: REA Irrigation, rates: [29], price: 0 %, of: [distribution], line: 15932}
  rate-31-33-38: {name: Exterior Lighting, rates: [31, 33, 38], price: 4.03 %, of: [distribution], line: 15933}
  rate-41: {name: Small General Service, rates: [41], price: 4.02 %, of: [distribution], line: 15934}
  rate-44-45: {name: Oil & Gas Service, rates: [44, 45], price: 4.05 %, of: [distribution], line: 15935}
  rate-61: {name: General Service, rates: [61], price: 4.02 %, of: [distribution], line: 15936}
  rate-63: {name: Large General Service, rates: [63], price: 4.00 %, of: [distribution], line: 15937}
  rate-65: {name: Transmission Connected Service, rates: [65], price: 0 %, of: [distribution], line: 15938}
notes:
  - The table has no row for Rate 66.
