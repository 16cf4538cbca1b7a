name: Primary Voltage Transformation Credit
source: {part: "Appendix 3, rate code D300, other item 5", lines: 663-665}
summary: A credit for D300 sites that were already taking primary voltage before January 1, 2009.
cases:
  d300:
    name: Medium commercial sites
    distribution:
      service: {name: Transformation credit on the Service Charge, price: -1.848798 $/day, row: transformation credit, line: 664}
      facilities:
        name: Transformation credit on the Facilities Charge
        price: -0.012781 $/kVA/day
        times: billing_demand
        row: transformation credit
        line: 664
