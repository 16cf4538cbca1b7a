name: ATCO Electric
legal_name: ATCO Electric Ltd.
commodity: electricity
summary: Delivers electricity in much of northern and east-central Alberta.
rates_page: https://electric.atco.com/en-ca/understanding-rates/rates.html
