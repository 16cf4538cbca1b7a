# What people type, and the address of the right first result in tests/frozen-tariffs, chosen from its files.
codes:
  D310: enmax/rates/d310/2026-01-01/
  d-310: enmax/rates/d310/2026-01-01/
  d 310: enmax/rates/d310/2026-01-01/
  Rate D100: enmax/rates/d100/2026-01-01/
  D31: atco-electric/rates/d31/2013-04-01/
  t31: atco-electric/rates/t31/2013-04-01/
  rate11: fortisalberta/rates/11/2024-01-01/
  rate 1: altagas/rates/1/2013-04-01/
  Rate 10b: altagas/rates/10b/2013-04-01/
  Rate 11 2013: fortisalberta/rates/11/2013-04-01/
  apex rate 11: altagas/rates/11/2013-04-01/
  fortis 41: fortisalberta/rates/41/2024-01-01/
  Fortis's rate 41 in 2013: fortisalberta/rates/41/2013-04-01/
  fortis rate 24: fortisalberta/rates/24/2013-04-01/
  rider a-1: fortisalberta/riders/a-1/2023-07-01/
  Rider A1 2013: fortisalberta/riders/a-1/2012-07-01/
  atco electric rider b: atco-electric/riders/b/2013-01-01/
  south rider t: atco-gas/riders/south-t/2013-03-01/
  option m: fortisalberta/options/m/2024-01-01/
  das r: epcor/rates/das-r/2013-04-01/
  DAS-R 2001: epcor/rates/das-r/2001-01-01/
  dastou: epcor/rates/das-tou/2013-04-01/
  DAS–TOUP: epcor/rates/das-toup/2013-04-01/
  D100 usage charge: enmax/rates/d100/2026-01-01/#distribution-usage
  what changed in fortis rate 41: fortisalberta/rates/41/changes/2024-01-01/
decisions:
  2013-112: decisions/2013-112/
  Decision 2011-317: decisions/2011-317/
  28576-D01-2023: decisions/28576-d01-2023/
  30299 d01 2025: decisions/30299-d01-2025/
  proceeding 2477: decisions/2013-112/
  "30299": decisions/30299-d01-2025/
  bylaw 12367: decisions/bylaw-12367/
  30299-D01-2025 paragraph 14: decisions/30299-d01-2025/#p-14
places:
  Airdrie: places/airdrie/
  Ardrie: places/airdrie/
  Leduc: places/leduc/
  leduc county: places/leduc-county/
  City of Leduc: places/leduc/
  st albert: places/st-albert/
  Taber: places/taber/
  MD of Taber: places/taber-md/
  Calgary: places/calgary/
  Okotoks franchise fee: places/okotoks/
  calgary delivery charge: places/calgary/
  how much is the delivery charge in Calgary?: places/calgary/
  edmonton gas delivery: places/edmonton/
  high river power bill: places/high-river/
prices:
  $0.769463: enmax/rates/d100/2026-01-01/#distribution-service
  "0.769463": enmax/rates/d100/2026-01-01/#distribution-service
  $9.644493/day: enmax/rates/d300/2026-01-01/#distribution-service
  1.5477¢: enmax/rates/d100/2026-01-01/#distribution-usage
  1.5477 cents: enmax/rates/d100/2026-01-01/#distribution-usage
  enmax $294: enmax/fees/service-charges/2026-01-01/#fee-meter-test-instrument
  atco electric $2,734: atco-electric/fees/investment/2013-04-01/#fee-d11
utilities:
  Fortis: fortisalberta/
  Apex: altagas/
  EDTI: epcor/
  EPC: enmax/
  ATCO Gas: atco-gas/
  EPCOR 2001: epcor/2001-01-01/
  fortis rates: fortisalberta/2024-01-01/
clauses:
  fortis 11.8.2: fortisalberta/terms/customer/2024-01-01/#s-11.8.2
  fortis 2013 section 4.4.1: fortisalberta/terms/customer/2013-04-01/#s-4.4.1
  fortis retailer 9.11.1: fortisalberta/terms/retailer/2024-01-01/#s-9.11.1
  AltaGas 7.13: altagas/terms/service-rules/2013-04-01/#s-7.13
  ENMAX s. 9.9: enmax/terms/customer/2026-01-01/#s-9.9
words:
  delivery charge: glossary/#distribution
  franchise fee: glossary/#franchise-fee
  distribution charge: glossary/#distribution
  transmission charges: glossary/#transmission
  admin fee: glossary/#retailer
  why is my bill so high: estimator/
  solar: glossary/#micro-generation
  what is a ratchet?: glossary/#ratchet
  security deposit: topics/deposits/
  calgary residential rate: enmax/rates/d100/2026-01-01/
  standard residential service: atco-electric/rates/d11/2013-04-01/
  ev charging: fortisalberta/rates/62/2024-01-01/
  fortis irigation: fortisalberta/rates/26/2024-01-01/
  small business rate edmonton: epcor/rates/das-sc/2013-04-01/
  residential rate airdrie: places/airdrie/
  bill calculator: estimator/
  power bill calculator: estimator/
  calculator: estimator/
  glossary: glossary/
  electricity rate calculator calgary: estimator/?place=calgary
