"""Typed rows, ready to print: a charge, a change, a bar, a timeline."""
