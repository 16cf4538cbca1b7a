"""tariff-archive audit"""

import argparse
import json
from pathlib import Path

from tariff_archive.billing.audit.table import write_audit
from tariff_archive.billing.library import audit
from tariff_archive.errors import RequestError
from tariff_archive.views.audit_text import audit_text

HELP = "check a sheet of bills against the archive"


def _sheet_name(text: str) -> Path:
    if Path(text).suffix.lower() not in (".csv", ".xlsx"):
        raise argparse.ArgumentTypeError(f"{text!r} must end in .csv or .xlsx")
    return Path(text)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", type=Path, help="CSV or xlsx, with a row for each bill")
    parser.add_argument("--json", action="store_true", help="print every row as JSON, in the file's order")
    parser.add_argument("--out", metavar="FILE", type=_sheet_name, help="save every row as .csv or .xlsx")
    parser.add_argument(
        "--assume", choices=["last-known"], help="bill what is not held at the latest earlier figure"
    )


def run(args: argparse.Namespace) -> int:
    if args.out and args.out.exists() and args.file.exists() and args.out.samefile(args.file):
        raise RequestError("out", f"{args.out} is the sheet of bills itself. Name another file for --out.")
    rows = audit(args.file, assume=args.assume, tariffs=args.tariffs)
    if args.out:
        write_audit(rows, args.out)
    print(json.dumps([row.as_json() for row in rows], indent=2) if args.json else "\n".join(audit_text(rows)))
    return 0
