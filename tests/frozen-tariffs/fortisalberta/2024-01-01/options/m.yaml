code: Option M
name: Distribution Generation Credit/Charge
source: {part: "Appendix 2, Option M", lines: 1113-1155}
change_note: >-
  Since 2013 a monthly Service Charge has been added, and the demand transmission part of the credit is being phased
  out.
summary: Passes on to a local generator the change that its exports make to FortisAlberta's transmission bill.
eligibility:
  - The generator is on the distribution system, below a FortisAlberta point of delivery, and exports to the grid.
  - Generators with contracts under the Small Power Research and Development Act are exempt.
  - It extends to generators on the lines of a rural electrification association, except micro-generators.
cases:
  generator:
    name: Generators that export
    transmission:
      credit:
        name: Distribution generation credit or charge
        missing: flow-through
        note: >-
          It is the system operator's bill at the point of delivery with the generator running, less the bill without
          it.
    distribution:
      service: {name: Distribution generation Service Charge, price: 42.231270 $/month, row: Service Charge, line: 1146}
tables:
  multipliers:
    name: Multiplier on the demand transmission part
    file: m-multipliers.csv
    note: Set under Decision 26090-D01-2021. The supply transmission part is passed on in full, at 100 percent.
refs: [terms/customer#s-12.6.3, terms/customer#s-12.10]
notes:
  - >-
    The amount is worked out monthly. Generators that can export 1 MW or more get their actual amount, and smaller
    ones an amount based on the average of the larger.
  - The sheet names no rates. The estimator offers it with Rates 41, 61 and 63.
  - >-
    The sheet lists no riders. Bills here count its amounts in the bases of the percentage riders, like any other
    transmission or distribution charge.
