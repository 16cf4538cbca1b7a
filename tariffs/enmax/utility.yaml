name: ENMAX
legal_name: ENMAX Power Corporation
commodity: electricity
summary: Delivers electricity in Calgary.
aliases: [EPC, ENMAX Power]
home: [calgary]
rates_page: https://www.enmax.com/tariffs
