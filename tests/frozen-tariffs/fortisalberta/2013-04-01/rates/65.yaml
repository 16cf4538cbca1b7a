code: Rate 65
name: Transmission Connected Service
class: transmission-connected
source: {part: "Appendix 5, Part A, Rate 65", lines: 15350-15359}
summary: For sites connected straight to the transmission system. They pay the system operator's tariff and a daily charge.
eligibility:
  - >-
    FortisAlberta must hold, and be billed under, a separate access agreement with the Alberta Electric System
    Operator (AESO) for the site.
  - The AESO's own terms apply to the site.
transmission:
  system-access: {name: AESO tariff charges, missing: flow-through}
distribution:
  service: {name: Daily charge, price: 38.24 $/day, row: Alberta Electric System Operator Tariff, line: 15357}
riders: [balancing-pool, base-transmission, distribution-adjustment, franchise-fee, e]
refs: [terms/customer#s-13]
