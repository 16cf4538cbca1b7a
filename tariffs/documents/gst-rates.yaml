title: GST/HST calculator and rates
kind: web-page
publisher: Canada Revenue Agency
summary: GST is 5% in Alberta.
url: https://www.canada.ca/en/revenue-agency/services/tax/businesses/topics/gst-hst-businesses/charge-collect-which-rate/calculator.html
closeness: unverified
notes:
  - The address and the figure are as other publications cite them. The page itself was not seen.
