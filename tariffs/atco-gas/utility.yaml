name: ATCO Gas
legal_name: ATCO Gas and Pipelines Ltd.
commodity: gas
summary: Delivers natural gas in Edmonton, Calgary and many other communities, with separate North and South rates.
rates_page: https://gas.atco.com/en-ca/understanding-rates/how-rates-are-set.html
