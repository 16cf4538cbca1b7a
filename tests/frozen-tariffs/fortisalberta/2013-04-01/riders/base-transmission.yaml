name: Base Transmission Adjustment Rider
source: {part: "Appendix 5, Part A, 2013 Base Transmission Adjustment Rider", lines: 15866-15887}
summary: Settles FortisAlberta's 2011 deferral of system operator charges, as a percentage of the base transmission charges.
prices:
  rate-11: {name: Residential, rates: [11], price: -3.84 %, of: [transmission], line: 15874}
  rate-21-23: {name: FortisAlberta Farm, rates: [21, 23], price: -3.05 %, of: [transmission], line: 15875}
  rate-24: {name: REA Farm, rates: [24], price: -4.80 %, of: [transmission], line: 15876}
  rate-26: {name: FortisAlberta Irrigation, rates: [26], price: 23.92 %, of: [transmission], line: 15877}
  rate-29: {name: REA Irrigation, rates: [29], price: -4.80 %, of: [transmission], line: 15878}
  rate-31-33-38: {name: Exterior Lighting, rates: [31, 33, 38], price: -40.16 %, of: [transmission], line: 15879}
  rate-41: {name: Small General Service, rates: [41], price: 4.22 %, of: [transmission], line: 15880}
  rate-44-45: {name: Oil & Gas Service, rates: [44, 45], price: -27.36 %, of: [transmission], line: 15881}
  rate-61: {name: General Service, rates: [61], price: 3.03 %, of: [transmission], line: 15882}
  rate-63: {name: Large General Service, rates: [63], price: -0.77 %, of: [transmission], line: 15883}
  rate-65: {name: Transmission Connected Service, rates: [65], price: -0.430 $/day, line: 15885}
notes:
  - Rate 65 gets a daily credit in place of a percentage. The table has no row for Rate 66.
