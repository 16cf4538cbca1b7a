title: Utilities Consumer Advocate
kind: web-page
publisher: Government of Alberta
summary: The Utilities Consumer Advocate helps customers with bills and disconnection, at 310-4822.
url: https://ucahelps.alberta.ca
closeness: unverified
notes:
  - Seen in a stored copy of the page. The title is ours.
