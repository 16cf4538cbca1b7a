name: FortisAlberta
legal_name: FortisAlberta Inc.
commodity: electricity
summary: Delivers electricity in much of central and southern Alberta, outside the largest cities.
aliases: [Fortis, Fortis Alberta]
rates_page: https://www.fortisalberta.com/customer-service/rates-and-billing/rates-options-and-riders
