code: D700
name: Transmission Connected
class: transmission-connected
source: {part: "Appendix 3, rate code D700", lines: 896-921}
summary: For sites that connect to ENMAX's facilities at a transmission voltage.
needs: []
distribution:
  service: {name: Service Charge, price: 34.299306 $/day}
transmission:
  iso-costs: {name: ISO Costs, missing: flow-through}
riders: [balancing-pool, local-access-fee]
notes:
  - The Balancing Pool rider exempts only D600, so it is applied here. The two transmission riders have no row for this rate.
