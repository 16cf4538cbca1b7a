"""`tariff-archive build`: make the site."""

import argparse
import signal
from functools import partial
from pathlib import Path

from tariff_archive.commands import wording_options
from tariff_archive.site.build import build_site
from tariff_archive.site.pipeline import BuildOptions
from tariff_archive.site.progress import Progress

HELP = "build the site from the tariffs"


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--out", type=Path, default=Path("site"), metavar="DIR", help="where to put the site (default: site)"
    )
    parser.add_argument(
        "--base-url",
        default="",
        metavar="URL",
        help="where it will be published, for citations and the sitemap",
    )
    parser.add_argument(
        "--repository-url", default="", metavar="URL", help="the GitHub repository that takes error reports"
    )
    parser.add_argument(
        "--update-register", action="store_true", help="add new addresses to addresses.txt among the tariffs"
    )
    wording_options.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    # Being told to stop then clears the scratch folder, as Ctrl+C does.
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    options = BuildOptions(args.out, args.base_url, args.repository_url, args.update_register)
    progress = Progress(lambda line: print(line, flush=True))
    built = build_site(args.tariffs, options, progress, partial(wording_options.load, args))

    if count := len(built.new_addresses):
        advice = "added" if options.update_register else "to add with --update-register before publishing"
        print(f"Register: {count:,} new address{'' if count == 1 else 'es'} {advice}.")
    print(
        f"Built {built.pages:,} pages ({built.files:,} files, {built.size / 1e6:.1f} MB) "
        f"into {args.out} in {sum(progress.seconds.values()):.1f} s."
    )
    return 0
