deposits:
  name: Deposits
  summary: Money held against unpaid bills.
