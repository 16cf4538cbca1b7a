name: Report a wrong figure
description: A price, date or summary in the archive does not match the filing.
title: "Wrong figure: "
body:
  - type: markdown
    attributes:
      value: >-
        This report is public, so leave out account numbers and home addresses.
        The archive is unofficial. For a question about your own bill, ask your utility or retailer.
  - type: input
    id: page
    attributes:
      label: Page
      description: The address of the page, or of the charge or clause on it.
    validations:
      required: true
  - type: textarea
    id: shown
    attributes:
      label: What the archive shows
    validations:
      required: true
  - type: textarea
    id: expected
    attributes:
      label: What it should show
    validations:
      required: true
  - type: input
    id: source
    attributes:
      label: Where the filing says so
      description: The decision, with its appendix, page or clause, if you know them.
