"""A made-up rate book that has lost its cell borders, with the data that transcribes it."""

import hashlib
import re
import signal

from replays import write_text
from tariff_archive.archive.unfinished import read_folder
from tariff_archive.cli import main

PAGES = {
    "cover": "Hill Power\nRate Book\nRATE 1: HOMES ..... 2\nRATE 2: SHOPS ..... 3",
    "homes": """Hill Power Rate Book RATE 1: HOMES
Approved in Decision 30-D01-2029
Effective Date: January 1, 2030
Customer Charge Energy Charge Transmission - 2.78 ¢/kW.h
Distribution 86.79 ¢/day 6.15 ¢/kW.h
TOTAL PRICE 86.79 ¢/day 8.93 ¢/kW.h
The minimum bill is the customer charge.""",
    "shops": """Hill Power Rate Book RATE 2: SHOPS
Effective Date: January 1, 2030
Transmission Charges
Component kW Rate kVA Rate Demand Charge1 $0.2710 /kW-day $0.2439 /kVA-day
Distribution Charges
Demand Charge1 $0.0650 /kW-day $0.0585 /kVA-day
Service Charge Daily $9.64 /day
1 Billing demand is 85% of the highest demand in the past year.""",
    "mills": """RATE 3: MILLS
Effective Date: January 1, 2030
Customer Charge Energy Charge
(per Day) (per kWh) Distribution M1* M2*
$43.46 $0.0178""",
    "refund": """Rider B Pool Refund
Effective Date: January 1, 2030
Class Charge (¢/kW.h)
“-“ = Refund 1 Homes -0.212
2 Shops 0.133""",
    "quarters": """QUARTERLY RIDER Q1: Approved in Decision 41-D01-2029
Rate / (Credit) Class Code Q1 Q2 Q3 Q4
Jan 1, 2030 Apr 1, 2030 Jul 1, 2030 Oct 1, 2030
Homes 1 $0.0005/kWh ($0.0015)/kWh $0.0020)/kWh $0.0001/kWh""",
    "towns": """Rider A Town Fee
Effective Date: January 1, 2030
03-0001\tElm\t6.00%\t2029/05/19
03-0002\tOak\t4.25%\t2028/01/01""",
}
TARIFF = "hill/2030-01-01"
QUARTERS = [
    ("0.0005", "01-01", "03-31"),
    ("-0.0015", "04-01", "06-30"),
    ("-0.0020", "07-01", "09-30"),
    ("0.0001", "10-01", "12-31"),
]
DATA = {
    "archive.yaml": "format: 2",
    "classes.yaml": "homes: {name: Homes, summary: Houses., commodity: electricity}",
    "places.csv": "slug,name\nelm,Elm\noak,Oak\nash,Ash\nfir,Fir\nfir-county,Fir County",
    "documents/book.yaml": """
title: Rate Book
kind: rate-book
summary: Rates.
url: https://hill.example/book.pdf
closeness: second-hand
retrieved: 2030-10-09
filing: {sha256: CHECKSUM}""",
    "hill/utility.yaml": "{name: Hill Power, commodity: electricity, summary: Made up.}",
    f"{TARIFF}/tariff.yaml": """
{document: book, status: final, until: 2030-12-31, added: 2030-01-05, summary: Rates.}""",
    f"{TARIFF}/rates/1.yaml": """
code: Rate 1
name: Homes
class: homes
summary: For homes.
source: {part: Rate 1, pages: 2}
approved_in: Decision 30-D01-2029
transmission:
  energy: {name: Energy Charge, price: 2.78 ¢/kWh, row: Transmission}
distribution:
  customer: {name: Customer Charge, price: 86.79 ¢/day, row: Distribution, nth: 1}
  energy: {name: Energy Charge, price: 6.15 ¢/kWh, row: Distribution, nth: 2}
totals:
  - {price: 8.93 ¢/kWh, of: [transmission-energy, distribution-energy], row: TOTAL PRICE, nth: 2}
riders: [a, b, quarterly]
other_figures:
  - {pages: 2, figures: [86.79], reason: total}
""",
    f"{TARIFF}/rates/2.yaml": """
code: Rate 2
name: Shops
class: homes
summary: For shops.
source: {part: Rate 2, pages: 3}
quantities:
  billed: {unit: kW, formula: "0.85 * max(kw, kw_12m)"}
transmission:
  demand:
    name: Demand Charge
    greater_of:
      - {price: 0.2710 $/kW/day, times: billed, nth: 1}
      - {price: 0.2439 $/kVA/day, times: kva, nth: 2}
distribution:
  demand:
    name: Demand Charge
    greater_of:
      - {price: 0.0650 $/kW/day, times: billed, nth: 1}
      - {price: 0.0585 $/kVA/day, times: kva, nth: 2}
  service: {name: Service Charge, price: 9.64 $/day}
riders: [b]
""",
    f"{TARIFF}/rates/3.yaml": """
code: Rate 3
name: Mills
class: homes
summary: For mills in 2030.
source: {part: Rate 3, pages: 4}
distribution:
  service: {name: Customer Charge, price: 43.46 $/day, row: Distribution, nth: 1}
  energy: {name: Energy Charge, price: 0.0178 $/kWh, row: Distribution, nth: 2}
""",
    f"{TARIFF}/riders/b.yaml": """
code: Rider B
name: Pool Refund
summary: A refund.
source: {part: Rider B, pages: 5}
prices:
  homes: {name: Homes, rates: [1], price: -0.212 ¢/kWh}
  shops: {name: Shops, rates: [2], price: 0.133 ¢/kWh}
""",
    f"{TARIFF}/riders/quarterly.yaml": """
name: Quarterly Rider
summary: A new price each quarter.
source: {part: Quarterly Rider, pages: 6}
prices:
"""
    + "".join(
        f"  homes-q{n}: {{name: Homes, rates: [1], price: {price} $/kWh, nth: {n},"
        f" from: 2030-{start}, until: 2030-{end}}}\n"
        for n, (price, start, end) in enumerate(QUARTERS, 1)
    ),
    f"{TARIFF}/riders/a.yaml": """
code: Rider A
name: Town Fee
group: municipal
summary: A fee.
source: {part: Rider A, pages: 7}
places:
  municipal: {name: Towns, file: a.csv, of: [distribution]}
""",
    f"{TARIFF}/riders/a.csv": """place,printed,code,percent,effective
elm,Elm,03-0001,6.00,2029-05-19
oak,Oak,03-0002,4.25,2028-01-01
""",
}


class RateBook:
    def __init__(self, folder, capsys, write=write_text):
        self.root, self.filings, self._capsys, self._write = (
            folder / "tariffs",
            folder / "filings",
            capsys,
            write,
        )
        self.filings.mkdir()
        self.path = write(self.filings / "2030.txt", list(PAGES.values()))
        checksum = hashlib.sha256(self.path.read_bytes()).hexdigest()
        for name, text in DATA.items():
            (self.root / name).parent.mkdir(parents=True, exist_ok=True)
            (self.root / name).write_text(text.replace("CHECKSUM", checksum).lstrip(), encoding="utf-8")

    def run(self, *words):
        """The exit status, and all that was printed."""
        handler = signal.getsignal(signal.SIGTERM)
        status = main([*map(str, words), f"--tariffs={self.root}"])
        signal.signal(signal.SIGTERM, handler)
        return status, "".join(self._capsys.readouterr())

    def verify(self, *more):
        return self.run("verify", f"--filings={self.filings}", *more)

    def verifies(self, *more):
        status, printed = self.verify(*more)
        assert status == 0, printed

    def next_edition(self, changes=(), order=tuple(PAGES), name="2031.txt"):
        """A year on. `changes` maps old text to new, and `order` names pages or gives new ones."""
        text = "\f".join(PAGES.get(page, page) for page in order).replace("2030", "2031")
        for old, new in dict(changes).items():
            assert old in text
            text = text.replace(old, new)
        return self._write(self.filings / name, text.split("\f"))

    def fill(self, *files_and_flags):
        """The new tariff, and the review."""
        status, printed = self.run(
            "new", "hill", "2031-01-01", "--status=final", "--fill", "--filing", *files_and_flags
        )
        assert status == 0, printed
        return read_folder(self.root).archive.tariffs[-1], printed

    def read(self, name):
        return (self.root / name).read_text(encoding="utf-8")

    def edit(self, name, old, new):
        assert old in self.read(name)
        (self.root / name).write_text(self.read(name).replace(old, new, 1), encoding="utf-8")

    def answer_every_question(self):
        for path in self.root.rglob("*.yaml"):
            path.write_text(
                re.sub(r" *# unconfirmed:.*\n", "", path.read_text(encoding="utf-8")), encoding="utf-8"
            )
