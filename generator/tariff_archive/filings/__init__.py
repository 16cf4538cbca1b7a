"""Read a filing's text or PDF, verify the data against it, and fetch a clause's wording."""
