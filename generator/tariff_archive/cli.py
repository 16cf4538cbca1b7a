"""The tariff-archive command. Exit 0 is success, 1 bad data or an impossible request, 2 bad usage."""

import argparse
import io
import os
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.metadata import version

from tariff_archive.archive import find_tariffs
from tariff_archive.errors import ArchiveError

COMMANDS = (
    "build",
    "serve",
    "check",
    "verify",
    "extract",
    "bill",
    "audit",
    "show",
    "new",
    "fetch",
    "diff",
    "schemas",
)
_TARIFFS_HELP = "the data folder (default: ./tariffs if there is one, else the copy in the package)"


def _parser(wanted: Sequence[str]) -> tuple[argparse.ArgumentParser, dict[str, argparse.ArgumentParser]]:
    parser = argparse.ArgumentParser(prog="tariff-archive", description="The Alberta Tariff Archive.")
    parser.add_argument("--version", action="version", version=version("tariff-archive"))
    parser.add_argument("--tariffs", metavar="DIR", help=_TARIFFS_HELP)
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name in wanted:
        module = import_module(f"tariff_archive.commands.{name}")
        command = commands.add_parser(name, help=module.HELP, description=module.HELP)
        command.add_argument("--tariffs", metavar="DIR", default=argparse.SUPPRESS, help=_TARIFFS_HELP)
        module.add_arguments(command)
        command.set_defaults(run=module.run)
    return parser, commands.choices


def _parse(argv: list[str]) -> argparse.Namespace:
    # Only the command that is asked for is imported, so that `bill` does not wait for MkDocs.
    at = next(
        (n for n, word in enumerate(argv) if word in COMMANDS and argv[n - 1 : n] != ["--tariffs"]), None
    )
    if at is None or not set(argv[:at]).isdisjoint(("-h", "--help", "--version")):
        return _parser(COMMANDS)[0].parse_args(argv)
    # Subparsers cannot mix flags among NAME=VALUE arguments, so the command's own parser reads them.
    args = _parser([argv[at]])[1][argv[at]].parse_intermixed_args(argv[:at] + argv[at + 1 :])
    return argparse.Namespace(**{"tariffs": None, **vars(args)})


def main(argv: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")
    args = _parse(list(sys.argv[1:] if argv is None else argv))
    try:
        args.named_tariffs, args.tariffs = args.tariffs, find_tariffs(args.tariffs)
        status: int = args.run(args)
        sys.stdout.flush()
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 1
    except (ArchiveError, OSError) as error:
        named = isinstance(error, OSError) and error.filename and f"{error.filename}: {error.strerror}."
        print(named or error, file=sys.stderr)
        return 1
    except KeyboardInterrupt:
        print("Interrupted.", file=sys.stderr)
        return 130
    return status
