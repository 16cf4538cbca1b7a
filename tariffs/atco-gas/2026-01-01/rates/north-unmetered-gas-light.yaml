name: North Unmetered Gas Light Service
class: gas-special
closed: true
source: {part: Unmetered Gas Light Service, pages: 16, document: atco-gas-north-rate-schedules-2026-08-01}
approved_in: Decision 30301-D01-2025
summary: A daily price for each mantle of a gas light with no meter, in ATCO Gas North.
eligibility:
  - ATCO Gas installed and approved the lights.
restricted: Gas lights only
sample: {mantles: 2}
distribution:
  fixed: {name: Fixed Charge, price: 0.101 $/mantle/day}
riders: [north-a, north-b]
