"""Which Chromium to drive."""

import shutil

# The headless shell is the same engine, and opens pages much faster than the whole browser.
NAMES = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome")


def find_chromium():
    """One from PATH, or else None, for Playwright's own."""
    return next(filter(None, map(shutil.which, NAMES)), None)
