name: Red Deer
legal_name: City of Red Deer Electric Light & Power
commodity: electricity
summary: The City of Red Deer's own electric utility.
aliases: [City of Red Deer, Red Deer Electric Light and Power]
home: [red-deer]
rates_page: >-
  https://www.reddeer.ca/city-services/electric-light-and-power/understanding-your-electricity-bill-and-meter/delivery-rates-and-charges/
