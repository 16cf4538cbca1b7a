name: North Unmetered Gas Light Service
class: gas-special
source: {part: "Appendix 3, Part A, Unmetered Gas Light Service", lines: 8557-8568}
summary: A daily price for each mantle of a gas light with no meter, in ATCO Gas North.
effective: 2007-09-01
approved_in: Decision 2007-059
eligibility:
  - ATCO Gas installed and approved the lights.
restricted: Gas lights only
distribution:
  fixed: {name: Fixed Charge, price: 0.090 $/mantle/day, line: 8568}
riders: [north-a, north-b]
sample: {mantles: 2}
notes:
  - This sheet replaced Rate 9 of January 1, 2006.
