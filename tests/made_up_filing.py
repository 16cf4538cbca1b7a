"""A small made-up filing, as text or as a PDF, with the data that transcribes it."""

import hashlib
import re

from fpdf import FPDF

HEADER = "Prairie Power Terms"
PAGES = [
    """Decision 2030-001
1. The Board approves an inflation factor of 2.5 per cent.
2. Prairie Power may collect $1.20 million more.""",
    """Rate 1 Homes
Component|Customer Charge|Energy Charge (per kWh)
Transmission||2.78 ¢
Distribution|86.79 ¢/day|6.15 ¢
Total|86.79 ¢/day|8.93 ¢
The minimum bill is the customer charge.""",
    """Rate 2 Shops
Distribution Charges||
Service Charge|per day|$9.64
Demand Charge|per kW per day|$0.0654
Transmission Charges||
Demand Charge|per kW per day|$0.2710
Billing demand is 85% of the highest demand in twelve months, and at least 50 kW.
A site with its own transformer earns a credit of $1.84 per day.
For example, a shop that is open for ten days pays $96.40 in service charges.""",
    """Rider B Refund
Class|Charge or (refund) in ¢/kWh
Homes|(0.579)
Shops|0.000""",
    """Rider A Municipal Fee
Municipality|%|Effective|Municipality|%|Effective
Elm|6.00|09/05/19|Oak|0.00|11/02/01
Ash*|4.25|10/01/01|Fir|0.00|11/02/01
* The maximum is $10,000 a year.""",
    """Fees
Meter test: $112.00 for homes and $132.00 for shops.
Second test: $112.00.
Summer
Service line|$720
Winter
Service line|$970
Investment by term
Years|Homes|Shops
1|$13 /kW|$24 /kW
2|$1,108 /kW|$158 /kW""",
    f"""{HEADER}
Page 7
ARTICLE 1 - BILLS
1.1 Payment
A bill is due in twenty-one days. After that, Section 1.2 applies.
1.2 Late payment
An overdue bill grows by 1.5% a month, and a second notice""",
    f"""{HEADER}
Page 8
costs $25.
1.3 Disputes
Either side may go to the Board.""",
    f"""{HEADER}
Page 9
Appendix 2 Later Terms
2.1 Payment
A bill is due in 21 days. After that, Section 2.2 applies.
2.2 Late payment
An overdue bill grows by 2% a month.""",
]
TARIFF = "prairie/2030-01-01"
DECISION = "decisions/2030-001.yaml"
HOMES, SHOPS = f"{TARIFF}/rates/1.yaml", f"{TARIFF}/rates/2.yaml"
REFUND, MUNICIPAL, PLACES = (f"{TARIFF}/riders/{name}" for name in ("b.yaml", "a.yaml", "a.csv"))
FEES, GRID = f"{TARIFF}/fees/charges.yaml", f"{TARIFF}/fees/terms.csv"
TERMS, LATER_TERMS = f"{TARIFF}/terms/customer.yaml", "prairie/2031-01-01/terms/customer.yaml"
# <first words .. last words> stands for the lines or pages that print them.
DATA = {
    "archive.yaml": "format: 1",
    "classes.yaml": "homes: {name: Homes, summary: Houses., commodity: electricity}",
    "places.csv": "slug,name\nelm,Elm\noak,Oak\nash,Ash\nfir,Fir",
    "prairie/utility.yaml": "{name: Prairie Power, commodity: electricity, summary: Made up.}",
    DECISION: """
number: 2030-001
title: Rates for 2030
tribunal: Prairie Board
summary: Approved the rates.
how_to_get: Write to the board.
filing: {sha256: CHECKSUM}
source: {part: Decision, <Decision 2030 .. 2. Prairie>}
paragraphs:
  p-1: {<1. The Board>, summary: Inflation is set at 2.5%.}
  p-2: {<2. Prairie>, summary: Revenue rises by $1.20 million.}
reset:
  name: The formula
  figures:
    inflation: {name: Inflation factor, value: 2.5 %}
    revenue: {name: Revenue, row: may collect, value: 1.20 $, scale: million}
""",
    **{
        f"prairie/{year}-01-01/tariff.yaml": f"""
{{decision: 2030-001, status: final, until: {year}-12-31, added: 2030-01-05, summary: Rates.}}"""
        for year in (2030, 2031)
    },
    HOMES: """
name: Homes
class: homes
summary: For homes.
source: {part: Rate 1, <Rate 1 .. The minimum bill>}
distribution:
  customer: {name: Customer Charge, price: 86.79 ¢/day, row: Distribution, column: 2}
  energy: {name: Energy Charge, price: 6.15 ¢/kWh, row: Distribution, column: 3}
transmission:
  energy: {name: Energy Charge, price: 2.78 ¢/kWh, row: Transmission, column: 3}
riders: [a, b]
other_figures:
  - {<Total|>, figures: [86.79, 8.93], reason: total}
""",
    SHOPS: """
name: Shops
class: homes
summary: For shops.
source: {part: Rate 2, <Rate 2 .. For example>}
quantities:
  billed:
    unit: kW
    greatest_of:
      85% of the peak: 0.85 * max(kw, kw_12m)
      Minimum: 50
distribution:
  service: {name: Service Charge, price: 9.64 $/day}
  demand: {name: Demand Charge, price: 0.0654 $/kW/day, times: billed}
  credit: {name: Credit, price: -1.84 $/day}
transmission:
  demand: {name: Demand Charge, price: 0.2710 $/kW/day, times: billed}
riders: [a, b]
other_figures:
  - {<For example>, figures: [96.40], reason: example}
""",
    REFUND: """
name: Refund
summary: A refund.
source: {part: Rider B, <Rider B .. Shops|0>}
prices:
  homes: {name: Homes, rates: [1], price: -0.579 ¢/kWh}
  shops: {name: Shops, rates: [2], price: 0.000 ¢/kWh}
""",
    MUNICIPAL: """
name: Municipal Fee
group: municipal
summary: A fee.
source: {part: Rider A, <Rider A .. * The maximum>}
places:
  municipal: {name: Municipalities, file: a.csv, of: [distribution]}
""",
    PLACES: """place,printed,percent,effective,printed_date,cap
ash,Ash,4.25,2010-01-01,10/01/01,10000
elm,Elm,6.00,2009-05-19,09/05/19,
fir,Fir,0.00,2011-02-01,11/02/01,
oak,Oak,0.00,2011-02-01,11/02/01,
""",
    FEES: """
name: Fees
summary: Fees.
source: {part: Fees, <Fees .. 2|$1,108>}
items:
  test-home: {name: Meter test for a home, row: Meter test, price: 112.00 $}
  test-shop: {name: Meter test for a shop, row: Meter test, price: 132.00 $}
  retest: {name: Second test, price: 112.00 $}
  summer: {name: Service line, under: Summer, price: 720 $}
  winter: {name: Service line, under: Winter, price: 970 $}
tables:
  terms: {name: Investment, file: terms.csv}
""",
    GRID: "Years,Homes,Shops\n1,13 $/kW,24 $/kW\n2,1108 $/kW,158 $/kW\n",
    TERMS: """
name: Terms
binds: customers
summary: Terms.
source: {part: Terms, <ARTICLE 1 .. Either side>}
clauses:
  s-1: {heading: Bills, <ARTICLE 1>}
  s-1.1: {heading: Payment, <1.1 Payment .. A bill is due in twenty>, summary: Pay within 21 days.}
  s-1.2: {heading: Late payment, <1.2 Late .. costs $25>, summary: Lateness costs 1.5% and $25.}
  s-1.3: {heading: Disputes, <1.3 Disputes .. Either side>, summary: The Board settles disputes.}
""",
    LATER_TERMS: """
name: Terms
binds: customers
summary: Terms.
source: {part: Appendix 2, <Appendix 2 .. An overdue bill grows by 2>}
clauses:
  s-2.1: {heading: Payment, <2.1 Payment .. A bill is due in 21>, same_as: s-1.1}
  s-2.2:
    {heading: Late payment, <2.2 Late .. An overdue bill grows by 2>,
    summary: Lateness costs 2%., was: [s-1.2], change: Up from 1.5% to 2%.}
""",
}
LINES = [(page, line) for page, text in enumerate(PAGES, 1) for line in text.split("\n")]


def as_text():
    return "\n".join(line.replace("|", "\t") for _, line in LINES).encode()


def as_pdf():
    """In a proportional font, with each cell placed by its position alone, as in a real filing."""
    pdf = FPDF(orientation="landscape")
    pdf.set_font("helvetica", size=10)
    for text in PAGES:
        pdf.add_page()
        for row, line in enumerate(text.split("\n")):
            for column, cell in enumerate(line.split("|")):
                pdf.text(15 + 45 * column, 20 + 6 * row, cell)
    return bytes(pdf.output())


class MadeUpFiling:
    def __init__(self, folder, form):
        self.form, self.tariffs, self.filings = form, folder / "tariffs", folder / "filings"
        self.filings.mkdir()
        self.path = self.filings / "any name"
        self.path.write_bytes(as_pdf() if form == "pdf" else as_text())
        checksum = hashlib.sha256(self.path.read_bytes()).hexdigest()
        for name, text in DATA.items():
            (self.tariffs / name).parent.mkdir(parents=True, exist_ok=True)
            located = re.sub(r"<(.+?)>", self._locate, text.replace("CHECKSUM", checksum))
            (self.tariffs / name).write_text(located.lstrip(), encoding="utf-8")

    def _locate(self, found):
        ends = [
            next(
                page if self.form == "pdf" else at
                for at, (page, line) in enumerate(LINES, 1)
                if line.startswith(words)
            )
            for words in found[1].split(" .. ")
        ]
        return f"{'pages' if self.form == 'pdf' else 'lines'}: {ends[0]}-{ends[-1]}"
