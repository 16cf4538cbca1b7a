code: D200
name: Small Commercial
class: small-commercial
source: {part: "Appendix 3, rate code D200", lines: 588-614}
summary: For businesses that use under 5,000 kWh a month, and for unmetered services other than street lights.
eligibility:
  - Micro-generators of this size qualify too.
limits: {kwh_month: {under: 5000}}
distribution:
  service: {name: Service and Facilities Charge, price: 1.734942 $/day}
  usage: {name: System Usage Charge, price: 0.013024 $/kWh}
transmission:
  variable: {name: Variable Charge, price: 0.031577 $/kWh}
riders: [balancing-pool, quarterly-tac, tac-deferral, local-access-fee]
notes:
  - This sheet does not mention the local access fee. The rider sheets apply it to every site in Calgary.
