code: D44
name: Small Oilfield and Pumping Power - Isolated Industrial Areas
class: oilfield
source: {part: "Appendix 2, Part A, Price Schedule D44", lines: 4371-4422}
summary: For small oil and gas loads that are supplied from an isolated industrial area.
eligibility:
  - >-
    The load serves oil or gas production, or related equipment such as rectifiers, cathodic protection and radio
    transmitters.
  - Since January 1, 2008, a new service must average under 75 kW over the year.
restricted: Isolated industrial areas only
needs: [kw or kva or estimated_kw or horsepower]
quantities:
  billing_demand:
    name: Distribution billing demand
    unit: kW
    greatest_of:
      Metered demand: kw
      With no kW reading, 90% of the metered kVA: first(kw, 0.9 * kva)
      Ratchet, 85% of the 12-month peak: 0.85 * max(first(kw, 0.9 * kva), first(kw_12m, 0.9 * kva_12m))
      Estimated demand: estimated_kw
      With no demand meter, 0.746 kW for each horsepower: first(kw, 0.9 * kva, 0.746 * horsepower)
      Distribution contract demand: contract_kw
      Minimum of 4 kW: 4
  deficient_kva:
    name: Deficient power factor demand
    unit: kVA
    formula: above(kva, 1.11 * kw) if kw < 0.9 * kva else 0
    note: When the power factor is under 90%, the metered kVA less 111% of the metered kW.
distribution:
  customer: {name: Customer Charge, price: 79.13 ¢/day, row: Distribution, line: 4384, column: 2}
  demand: {name: Demand Charge, price: 47.80 ¢/kW/day, times: billing_demand, row: Distribution, line: 4384, column: 3}
  service-customer: {name: Service Customer Charge, price: 92.05 ¢/day, row: Service, line: 4385, column: 2}
  power-factor: {name: Charge for Deficient Power Factor, price: 48.72 ¢/kVA/day, times: deficient_kva, line: 4404}
default_variant: metered
variants:
  metered:
    name: Metered
    totals:
      - price: 1.7118 $/day
        of: [distribution-customer, distribution-service-customer]
        row: TOTAL PRICE
        line: 4386
        column: 2
      - {price: 47.80 ¢/kW/day, of: [distribution-demand], row: TOTAL PRICE, line: 4386, column: 3}
  estimated:
    name: Estimated demand, no meter
    summary: For a site where a meter is not practical.
    needs: [estimated_kw or horsepower]
    sample: {estimated_kw: 15, kwh: 6000}
    quantities:
      billing_demand:
        name: Distribution billing demand
        unit: kW
        greatest_of:
          Estimated demand: estimated_kw
          With no estimate, 0.746 kW for each horsepower: first(estimated_kw, 0.746 * horsepower)
    distribution:
      customer: {name: Customer Charge, no_charge: true}
      service-customer: {name: Service Customer Charge, no_charge: true}
      power-factor: {name: Charge for Deficient Power Factor, no_charge: true}
riders: [a, e, g, j, s]
options: [f]
notes:
  - It has no transmission charge, and the Balancing Pool rider does not apply.
  - >-
    For a site with no meter, the sheet makes the monthly bill the demand charge. It is read literally: it uses the
    estimated demand itself, with no 4 kW minimum, and no customer charge is added.
  - >-
    The ratchet applies only where there is a demand meter. The customer pays to change an energy meter to a demand
    meter, which is normally read at least every two months.
  - >-
    A site with no demand meter is billed on the nameplate rating of its equipment, in kW or at 0.746 kW for each
    horsepower.
  - The sheet prints Service as a third row, beside Transmission and Distribution. It is shown here with distribution.
  - If the power factor is under 90%, ATCO Electric can make the customer fit equipment to correct it.
