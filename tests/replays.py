"""Run `new --fill` on a copy of one utility's tariffs, and score what it wrote against known answers."""

import contextlib
import io
import re
import shutil
import signal
import zlib
from dataclasses import dataclass, field
from decimal import Decimal
from pathlib import Path

from fpdf import FPDF

from tariff_archive.archive.figures import find_all
from tariff_archive.archive.unfinished import read_folder
from tariff_archive.cli import main
from tariff_archive.model.price import Price


@dataclass
class Score:
    filled: int = 0
    left: list = field(default_factory=list)
    wrong: list = field(default_factory=list)

    def add(self, name, is_filled, is_right):
        if not is_filled:
            self.left.append(name)
        elif is_right:
            self.filled += 1
        else:
            self.wrong.append(name)

    @property
    def share(self):
        return self.filled / (self.filled + len(self.left) + len(self.wrong))

    def __str__(self):
        return f"{self.filled} filled, {len(self.left)} left, {len(self.wrong)} wrong"


def copy_before(source, folder, utility, day):
    """An archive of one utility, as it stood before this day. Decisions keep their checksums only."""
    root = folder / "tariffs"
    later = [path.name for path in (source / utility).iterdir() if path.is_dir() and path.name >= day]
    shutil.copytree(source / utility, root / utility, ignore=shutil.ignore_patterns(*later))
    shutil.copytree(source / "documents", root / "documents")
    for name in ("archive.yaml", "classes.yaml", "places.csv", "topics.yaml"):
        shutil.copy(source / name, root)
    (root / "decisions").mkdir()
    for path in (source / "decisions").glob("*.yaml"):
        text = re.sub(r"(?ms)^(?:paragraphs|reset):.*?(?=^\S|\Z)", "", path.read_text(encoding="utf-8"))
        (root / "decisions" / path.name).write_text(text, encoding="utf-8")
    return root


def fill(root, utility, day, files, *more):
    """The new tariff, as far as it can be read, and what the command printed."""
    filings = [f"--filing={file}" for file in files]
    handler = signal.getsignal(signal.SIGTERM)
    with contextlib.redirect_stdout(io.StringIO()) as printed:
        status = main(["new", utility, day, "--fill", f"--tariffs={root}", *filings, *map(str, more)])
    signal.signal(signal.SIGTERM, handler)
    assert status == 0
    tariffs = read_folder(root).archive.tariffs_of(utility)
    return [tariff for tariff in tariffs if str(tariff.effective) <= day][-1], printed.getvalue()


def prices_of(version):
    """By their keys, or for a rider by rate and first day, since its keys are not kept from year to year."""
    if version.kind != "riders":
        return dict(find_all(version.sheet, Price))
    return {
        (rate, price.start if price.start and price.until else None): price.price
        for price in version.sheet.prices.values()
        for rate in price.rates or ("all",)
        if price.price
    }


def repriced(digits):
    """Between 2% and 11% more, with as many decimals. The same digits always give the same."""
    old = Decimal(digits)
    return str((old * (102 + zlib.crc32(digits.encode()) % 10) / 100).quantize(old))


def next_edition(text):
    """A rate book a year on: new prices, two pages more at the front, and no empty pages."""
    text = re.sub(r"(?<![\d.,])\d+\.\d{2,}(?![\d.]| kVA| kW\))", lambda found: repriced(found[0]), text)
    cover, *pages = [page for page in re.sub(r"\b2026\b", "2027", text).split("\f") if page.strip()]
    return [cover, "Notice to customers\n", "Office hours\n", *pages] if pages else [cover]


def write_text(path, pages):
    path.write_text("\f".join(pages) + "\f", encoding="utf-8")
    return path


def write_pdf(path, pages):
    """Each cell at its column. The few marks that Helvetica lacks become bullets."""
    pdf = FPDF(format=(700, 400))
    pdf.core_fonts_encoding = "cp1252"
    pdf.set_font("helvetica", size=8)
    for page in pages:
        pdf.add_page()
        for row, line in enumerate(page.encode("cp1252", "replace").decode("cp1252").split("\n")):
            for column, cell in enumerate(line.replace("? ", "• ").split("\t")):
                pdf.text(10 + 55 * column, 10 + 4 * row, cell)
    pdf.output(Path(path))
    return path
