title: Electrical
kind: web-page
publisher: Town of Ponoka
summary: Ponoka owns its electric system. No tariff of its own is held.
url: https://ponoka.ca/community/utilities/electrical
closeness: unverified
notes:
  - Seen in a stored copy of the page. The title is ours.
