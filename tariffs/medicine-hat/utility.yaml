name: Medicine Hat
legal_name: City of Medicine Hat
commodity: electricity
summary: >-
  The City of Medicine Hat's own electric utility, which supplies power as well as delivering it. It also serves
  Redcliff, Dunmore and Veinerville.
aliases: [City of Medicine Hat, Medicine Hat Electric]
home: [medicine-hat, redcliff, dunmore, veinerville]
rates_page: https://www.medicinehat.ca/home-property-utilities/utilities/energy-plans-pricing/
