code: G11A
name: Residential Customers
class: gas-residential
source: {part: "Natural Gas, G11A, G12A and G13A", pages: 2, starts_at: NATURAL GAS, stops_at: "*MCAF fixed"}
summary: Gas delivery to homes. G12A and G13A have the same prices.
distribution:
  service: {name: Service Charge, price: 0.8390 $/day}
  administration: {name: Administration Charge, price: 0.0880 $/day}
  conservation:
    name: Environmental Conservation Charge
    price: 0.9000 $/GJ
    times: above(gj, 19)
    row: additional charge for commodity
    note: On gas over 19 GJ in a month.
  delivery: {name: Delivery Charge, price: 1.6270 $/GJ}
  carbon-levy: {name: Carbon Levy, price: 0.00000 $/GJ}
riders: [mcaf]
