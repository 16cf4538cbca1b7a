title: Micro-generation
kind: web-page
publisher: Government of Alberta
summary: >-
  Exports from a generator under 150 kW earn its own retail energy price. Those from a larger one earn the hourly pool
  price.
url: https://alberta.ca/micro-generation
closeness: unverified
notes:
  - Seen in a stored copy of the page. The title is ours.
