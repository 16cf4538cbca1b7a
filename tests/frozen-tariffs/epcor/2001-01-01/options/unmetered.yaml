name: Unmetered Option
source: {part: "DT Schedule 1, Unmetered Option", lines: 385-414}
summary: >-
  For small, steady loads such as phone booths and bus shelters. They pay the small commercial rate on an estimate of
  their use, with no meter.
eligibility:
  - The load is small and easy to predict from its nameplate and its hours of use.
cases:
  cable-booster:
    name: Cable Television Signal Booster
    summary: Deemed to use 10.0 kWh a day.
    choice: true
    sets: {kwh: 10.0 * days}
    needs: []
  phone-booth-1:
    name: Phone Booth 1 Lamp
    summary: Deemed to use 2.5 kWh a day.
    choice: true
    sets: {kwh: 2.5 * days}
    needs: []
  phone-booth-2:
    name: Phone Booth 2 Lamp
    summary: Deemed to use 5.0 kWh a day.
    choice: true
    sets: {kwh: 5.0 * days}
    needs: []
  phone-booth-1-sign:
    name: Phone Booth 1 Lamp, 1 Sign
    summary: Deemed to use 5.3 kWh a day.
    choice: true
    sets: {kwh: 5.3 * days}
    needs: []
  phone-booth-2-sign:
    name: Phone Booth 2 Lamp, 1 Sign
    summary: Deemed to use 8.8 kWh a day.
    choice: true
    sets: {kwh: 8.8 * days}
    needs: []
  bus-shelter:
    name: Bus Shelter illuminated advertising
    summary: Deemed to use 6.8 kWh a day.
    choice: true
    sets: {kwh: 6.8 * days}
    needs: []
  airport-high-line:
    name: Airport "Caulder high line lights"
    summary: Deemed to use 1.3 kWh a day.
    choice: true
    sets: {kwh: 1.3 * days}
    needs: []
  airport-perimeter:
    name: Airport Perimeter lights
    summary: Deemed to use 25.5 kWh a day.
    choice: true
    sets: {kwh: 25.5 * days}
    needs: []
  china-gate:
    name: City – China Gate
    summary: Deemed to use 38.8 kWh a day.
    choice: true
    sets: {kwh: 38.8 * days}
    needs: []
  drainage-monitor:
    name: City – Drainage Flow Monitors (per location)
    summary: Deemed to use 5.0 kWh a day.
    choice: true
    sets: {kwh: 5.0 * days}
    needs: []
  railway-lights:
    name: Rail Road Hazard Lights
    summary: Deemed to use 2.7 kWh a day.
    choice: true
    sets: {kwh: 2.7 * days}
    needs: []
  cfb:
    name: CFB
    summary: Deemed to use 650.0 kWh a day.
    choice: true
    sets: {kwh: 650.0 * days}
    needs: []
tables:
  devices:
    name: Deemed consumption of common devices
    file: unmetered-devices.csv
    note: EPCOR may update the list. The two detail sheets are not in the filing.
refs: [rates/das-sc]
notes:
  - EPCOR may audit a site and change its estimate. The customer may install a meter socket and ask for a meter instead.
  - For a device that is not listed, estimate the bill on DAS-SC with EPCOR's figure for its use.
  - The bylaw does not say how deemed use is split between on-peak and off-peak hours.
  - The site also pays the transmission rate, SAS-R, as a small commercial service.
