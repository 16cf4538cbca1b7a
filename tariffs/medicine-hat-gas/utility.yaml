name: Medicine Hat Gas
legal_name: City of Medicine Hat
commodity: gas
summary: The City of Medicine Hat's own gas utility, which supplies gas as well as delivering it.
home: [medicine-hat]
rates_page: https://www.medicinehat.ca/home-property-utilities/utilities/energy-plans-pricing/
