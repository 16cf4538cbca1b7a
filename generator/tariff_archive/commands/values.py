"""Argument types that several commands share."""

import argparse
from datetime import date

from tariff_archive.model.base import parse_id
from tariff_archive.model.dates import parse_day


def day(text: str) -> date:
    try:
        return parse_day(text)
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from None


def identifier(text: str) -> str:
    try:
        return parse_id(text.strip().lower())
    except ValueError as error:
        raise argparse.ArgumentTypeError(str(error)) from None
