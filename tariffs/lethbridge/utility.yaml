name: Lethbridge
legal_name: City of Lethbridge Electric Utility
commodity: electricity
summary: The City of Lethbridge's own electric utility.
aliases: [City of Lethbridge, Lethbridge Electric Utility, LEU]
home: [lethbridge]
rates_page: https://www.lethbridge.ca/utilities/utility-rates/
