"""Downloads the originals from their recorded addresses, and looks for new ones."""
