"""Check a sheet of bills, row by row. scripts/billing/audit/ is its twin."""
