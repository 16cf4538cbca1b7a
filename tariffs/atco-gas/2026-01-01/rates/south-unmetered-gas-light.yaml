name: South Unmetered Gas Light Service
class: gas-special
closed: true
source: {part: Unmetered Gas Light Service, pages: 19, document: atco-gas-south-rate-schedules-2026-09-01}
approved_in: Decision 30301-D01-2025
summary: A daily price for each mantle of a gas light with no meter, in ATCO Gas South.
eligibility:
  - ATCO Gas installed and approved the lights.
restricted: Gas lights only
sample: {mantles: 2}
distribution:
  fixed: {name: Fixed Charge, price: 0.101 $/mantle/day}
riders: [south-a, south-b]
