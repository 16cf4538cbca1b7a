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
refs: [terms/customer#s-11.4]
notes:
  - >-
    The Balancing Pool rider exempts only D600, so it is applied here. The terms also pass the system operator's own
    riders on to these sites. If your figure for ISO Costs includes its Rider F, the amount is counted twice.
  - >-
    The two transmission riders say that they apply to all energy, but have no row for this rate. Bills here add
    neither.
