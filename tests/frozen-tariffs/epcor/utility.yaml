name: EPCOR
legal_name: EPCOR Distribution & Transmission Inc.
commodity: electricity
summary: Delivers electricity in Edmonton.
aliases: [EDTI, EPCOR Distribution]
home: [edmonton]
