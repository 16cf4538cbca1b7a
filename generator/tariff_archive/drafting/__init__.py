"""Start the data for a new filing: `new`, `fetch` and the editors' schemas."""
