title: Electrical
kind: web-page
publisher: Town of Cardston
summary: Cardston owns its electric system. No tariff of its own is held.
url: https://cardston.ca/government/municipal-services/electrical
closeness: unverified
notes:
  - Seen in a stored copy of the page. The title is ours.
