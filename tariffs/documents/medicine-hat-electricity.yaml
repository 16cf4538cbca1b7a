title: Electricity
kind: web-page
publisher: City of Medicine Hat
summary: Redcliff, Dunmore and Veinerville also take power from Medicine Hat's system.
url: https://medicinehat.ca/en/home-property-and-utilities/electricity.aspx
closeness: unverified
notes:
  - Seen in a stored copy of the page. The title is ours.
