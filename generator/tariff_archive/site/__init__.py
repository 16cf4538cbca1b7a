"""Turns pages and data files into a checked, searchable site."""
