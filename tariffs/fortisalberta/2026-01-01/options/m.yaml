code: Option M
name: Distribution Generation Credit/Charge
source: {part: Option M, pages: 32}
approved_in: Decision 30274-D01-2025
summary: Passes on to a local generator the change that its exports make to FortisAlberta's transmission bill.
partial: The second page is not held.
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
    distribution:
      service:
        name: Distribution generation Service Charge
        missing: not-held
        unit: $/month
        note: In 2024 the sheet ended with this charge. That part of it is not held.
tables:
  multipliers:
    name: Multiplier on the demand transmission part
    file: m-multipliers.csv
    note: Set under Decision 26090-D01-2021. The supply transmission part is passed on in full, at 100 percent.
notes:
  - >-
    The amount is worked out monthly. Generators that can export 1 MW or more get their actual amount, and smaller
    ones an amount based on the average of the larger.
  - The sheet names no rates on the page that is held. The estimator offers it with Rates 41, 61 and 63.
