name: EPCOR
legal_name: EPCOR Distribution & Transmission Inc.
commodity: electricity
summary: Delivers electricity in Edmonton.
aliases: [EDTI, EPCOR Distribution]
home: [edmonton]
rates_page: https://www.epcor.com/ca/en/ab/edmonton/account/rates/special-fees-charges/electricity-tariffs.html
