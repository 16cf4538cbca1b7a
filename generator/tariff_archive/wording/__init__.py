"""The sentences and citations that pages, exports and the terminal share."""
