code: Rate 65
name: Transmission Connected Service
class: transmission-connected
source: {part: Rate 65, pages: 26}
approved_in: Decision 30274-D01-2025
summary: >-
  For sites connected straight to the transmission system. They pay the system operator's tariff and a daily charge.
eligibility:
  - >-
    FortisAlberta must hold, and be billed under, a separate access agreement with the Alberta Electric System
    Operator (AESO) for the site.
  - The AESO's own terms apply to the site.
transmission:
  system-access: {name: AESO tariff charges, missing: flow-through}
distribution:
  service: {name: Service Charge, price: 50.619440 $/day}
minimum: The system operator's charges plus the Service Charge.
riders: [base-transmission, balancing-pool, franchise-fee, e]
notes:
  - >-
    The sheet does not list the Balancing Pool rider, but that rider's table says the system operator's Rider F is
    passed on to these sites.
  - The sheet does not list Rider E. It is offered here, as it was in 2024.
