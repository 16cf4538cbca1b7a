code: Rider B
name: District & Municipal Property Tax Riders
source: {part: "Appendix 1, Part A, Rate Rider B", lines: 678-753}
summary: >-
  Recovers the property tax that AltaGas pays. Each district has a percentage, and the listed municipalities add their
  own to it.
group: municipal
places:
  district:
    name: District property tax
    file: b-district.csv
    of: [distribution, g]
    unlisted: >-
      Its rows are districts, so outside a town give your district as the place. The filing does not settle whether
      it applies in a place that takes a fee instead of property tax.
  municipal:
    name: Municipal property tax
    file: b.csv
    of: [distribution, g]
    note: Each is added to the percentage of the municipality's district.
refs: [riders/a]
notes:
  - The percentages are estimates, reset each year to match the tax. They apply to bills issued on or after their date.
  - >-
    The sheet calls the rider a percentage of distribution revenues, and also an addition to total billings. The
    estimate takes the percentage of the delivery charges and Rider G, without the cost of gas or Rider A, and adds it
    to the bill.
  - >-
    The rider covers municipalities that receive property tax. Athabasca, Hairy Hill and Radway take the Rider A fee
    in place of that tax, and the Métis settlements receive an all-inclusive fee. The estimate adds no district
    percentage there. The sheet could also mean every bill in a district, and Rider A names a district for each of
    these places, so bills list the charge as missing.
  - The filing does not draw the districts. For a place that is not listed, choose its district.
