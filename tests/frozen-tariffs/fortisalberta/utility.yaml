name: FortisAlberta
legal_name: FortisAlberta Inc.
commodity: electricity
summary: Delivers electricity in much of central and southern Alberta, outside the largest cities.
aliases: [Fortis, Fortis Alberta]
