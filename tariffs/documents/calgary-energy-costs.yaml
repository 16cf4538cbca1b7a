title: Energy costs
kind: web-page
publisher: City of Calgary
summary: >-
  Calgary's electricity access fee has been charged per kWh since January 1, 2025, when it was $0.015507. Council
  resets it each year, and the figure for 2026 was not found. From March 1, 2025, its gas fee is 11.11% of delivery
  charges and of the deemed value of the gas.
url: https://calgary.ca/our-finances/facts/energy-costs.html
closeness: unverified
notes:
  - Seen in a stored copy of the page. The title is ours.
