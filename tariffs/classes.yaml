residential:
  name: Homes, electricity
  summary: Houses and apartments with their own meter.
  commodity: electricity
  sector: residential
  household: true
  typical: {kwh: 600, kwh_on_peak: 260, kwh_off_peak: 340}
farm:
  name: Farms
  summary: Farm services, on a utility's lines or on those of a rural electrification association.
  commodity: electricity
  typical: {kwh: 1500, breaker_kva: 10, kva: 10}
irrigation:
  name: Irrigation, electricity
  summary: Electric pumps that run in the irrigation season.
  commodity: electricity
  typical: {kwh: 6000, kw: 40, kva: 44}
small-commercial:
  name: Small businesses
  summary: Shops, offices and other small general services.
  commodity: electricity
  sector: commercial
  general: true
  typical: {kwh: 3000, kwh_on_peak: 1500, kwh_off_peak: 1500, kw: 12, kva: 13}
commercial:
  name: Medium businesses
  summary: Demand-metered sites such as schools, larger shops and workshops.
  commodity: electricity
  sector: commercial
  general: true
  typical: {kwh: 25000, kwh_on_peak: 12000, kwh_off_peak: 13000, kw: 90, kva: 98}
industrial:
  name: Large businesses and industry
  summary: Large sites on the distribution system.
  commodity: electricity
  sector: industrial
  general: true
  typical: {kwh: 200000, kwh_on_peak: 90000, kwh_off_peak: 110000, kw: 550, kva: 600}
oilfield:
  name: Oil and gas fields
  summary: Pumps and other small loads at wells and pipelines.
  commodity: electricity
  typical: {kwh: 6000, kw: 15, kva: 16}
lighting:
  name: Lighting
  summary: Street, lane, yard and traffic lights.
  commodity: electricity
  sector: lighting
  typical: {fixtures: 10, watts: 1500, kw: 1.5, kwh: 500, kwh_on_peak: 100, kwh_off_peak: 400}
transmission-connected:
  name: Transmission-connected sites
  summary: Sites that take power straight from the transmission system.
  commodity: electricity
  typical: {kwh: 5000000, kwh_on_peak: 2000000, kwh_off_peak: 3000000, kw: 10000, kva: 10500}
generation:
  name: Generators
  summary: Sites that generate power and connect to the distribution system.
  commodity: electricity
  typical: {kwh: 100000, kwh_on_peak: 45000, kwh_off_peak: 55000, kw: 1000, kva: 1050}
special:
  name: Special electricity services
  summary: Opportunity service, vehicle charging, charges to other wire owners and the like. These are not alike.
  commodity: electricity
gas-residential:
  name: Homes and small businesses, gas
  summary: Houses and other small users of natural gas.
  commodity: gas
  sector: residential
  household: true
  general: true
  typical: {gj: 10}
gas-commercial:
  name: Medium users of gas
  summary: Apartment buildings, schools and larger businesses.
  commodity: gas
  sector: commercial
  general: true
  typical: {gj: 400}
gas-industrial:
  name: Large users of gas
  summary: Sites that are billed on their highest day of use.
  commodity: gas
  sector: industrial
  general: true
  typical: {gj: 2500, gj_day: 120, gj_day_winter: 150}
gas-irrigation:
  name: Irrigation, gas
  summary: Gas engines that pump water in the irrigation season.
  commodity: gas
  typical: {gj: 100}
gas-special:
  name: Special gas services
  summary: Emergency and standby service, gas lights, and carriage for producers. These are not alike.
  commodity: gas
