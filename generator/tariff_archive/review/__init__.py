"""Review a change to the data: `diff`."""
