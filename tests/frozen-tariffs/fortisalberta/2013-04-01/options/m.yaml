code: Option M
name: Distribution Generation Credit/Charge
source: {part: "Appendix 5, Part A, Option M", lines: 15470-15483}
summary: Passes on to a local generator the change that its exports make to FortisAlberta's transmission bill.
eligibility:
  - The generator is on the distribution system, below a FortisAlberta point of delivery, and exports to the grid.
  - Generators with contracts under the Small Power Research and Development Act are exempt.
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
refs: [terms/customer#s-12.6.3]
notes:
  - >-
    The amount is worked out monthly. Generators that can export 1 MW or more get their actual amount, and smaller
    ones an amount based on the average of the larger.
  - The sheet names no rates. The estimator offers it with Rates 41, 61 and 63.
