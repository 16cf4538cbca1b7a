homes:
  name: Homes
  summary: Houses with one meter.
  commodity: electricity
  household: true
  typical: {kwh: 500, kw: 4}
