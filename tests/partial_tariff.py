"""Adds a partial tariff from a second-hand rate book to the made-up archive, and a city's own utility."""

PARTIAL = "prairie/2032-01-01"
BOOK_URL = "https://prairie.example/rates-2032.pdf"
_COPY = "publisher: Prairie Power\ncloseness: second-hand\ncopied_by: copyists\nretrieved: 2032-11-05\n"
_FILES = {
    "archive.yaml": """
format: 2
copiers:
  copyists: {name: The Copyists, url: "https://copyists.example/", notice: Copied with thanks.}
""",
    "documents/book.yaml": f"""{_COPY}title: Rate Book 2032
kind: rate-book
summary: The year's rates.
url: {BOOK_URL}
pages_held: 2-5
filing: {{sha256: {"b" * 64}}}
""",
    "documents/rider-sheet.yaml": f"""{_COPY}title: Fourth Quarter Sheet
kind: rider-sheet
summary: One quarter's rider.
url: https://prairie.example/q4.pdf
filing: {{sha256: {"c" * 64}}}
""",
    "documents/town-page.yaml": """
title: Town energy costs
kind: web-page
publisher: Town of Elm
summary: The town's fee.
url: https://elm.example/costs
closeness: unverified
""",
    "prairie/not-held.csv": "title,effective,url\nRate Book 2029,2029-01-01,https://prairie.example/2029.pdf\n",
    f"{PARTIAL}/tariff.yaml": """
document: book
status: not-stated
until: 2032-12-31
added: 2032-11-20
summary: Part of the rates for 2032.
not_held:
  rates:
    r1: {code: R1, name: Home Service}
    r7: {code: R7, name: Greenhouse Service}
  riders:
    town-fee: {name: Town Fee, group: municipal}
    storm: {code: Rider S, name: Storm Recovery, unit: ¢/kWh}
  options:
    own-meter: {name: Own Meter}
earlier_figures:
  - rider: town-fee
    place: elm
    as_of: 2031-06-01
    price: 7.5 %
    of: [distribution]
    source: {document: town-page, part: Fees}
""",
    f"{PARTIAL}/rates/wires.yaml": """
code: W2
name: Local Wires
class: homes
source: {part: Schedule W2, pages: 2-3}
approved_in: Decision 777-D01-2031
summary: For flats.
billed_with: grid
distribution:
  service: {name: Service Charge, price: 0.60 $/day, waiver: The row is garbled.}
  energy: {name: Energy Charge, price: 2.50 ¢/kWh}
riders: [quarterly, pool, storm, town-fee]
options: [own-meter]
""",
    f"{PARTIAL}/rates/grid.yaml": """
code: G2
name: Grid Access
class: homes
source: {part: Schedule G2, pages: 4}
summary: Paid with W2.
transmission:
  energy: {name: Grid Charge, price: 4.00 ¢/kWh}
riders: [pool]
""",
    f"{PARTIAL}/rates/shop.yaml": """
code: S3
name: Shop Service
class: homes
source: {part: Schedule S3, pages: 5}
summary: For shops.
partial: Its ratchet is cut off.
tables_not_held: {multipliers: Loss multipliers}
distribution:
  energy: {name: Energy Charge, price: 2.50 ¢/kWh, borrowed_from: wires}
""",
    f"{PARTIAL}/riders/pool.yaml": """
name: Pool Rider
source: {part: Rider P, pages: 5}
summary: For the pool.
prices:
  homes: {rates: [wires, grid], price: 0.10 ¢/kWh}
  greenhouses: {rates: [r7], price: 0.13 ¢/kWh}
""",
    f"{PARTIAL}/riders/quarterly.yaml": """
name: Quarterly Rider
source: {part: Rider Q, pages: 5}
summary: Set each quarter.
prices:
  earlier: {missing: not-held, unit: ¢/kWh, until: 2032-09-30}
  fourth:
    price: 0.40 ¢/kWh
    from: 2032-10-01
    approved_in: 888-D01-2032
    source: {document: rider-sheet, part: Table 1, pages: 1}
""",
    f"{PARTIAL}/supply/default.yaml": """
name: Rate of Last Resort
retailer: Prairie Retail
source: {part: Supply, pages: 5}
summary: For homes with no contract.
prices:
  energy: {name: Energy, part: energy, rates: [wires], price: 12.34 ¢/kWh}
  administration: {name: Administration, part: administration, rates: [wires], price: 0.31 $/day}
""",
    "red-elm/utility.yaml": """
name: City of Red Elm
commodity: electricity
summary: The city's own system.
home: [red-elm]
""",
    "red-elm/2032-01-01/tariff.yaml": """
document: book
status: not-stated
until: 2032-12-31
added: 2032-11-20
summary: The city's rates.
""",
    **{
        f"red-elm/2032-01-01/rates/{code}.yaml": f"""
{printed and "code: " + printed}
name: {name}
class: homes
source: {{part: Rate {code}, pages: 2}}
summary: A city rate.
distribution:
  energy: {{name: Energy Charge, price: 3.00 ¢/kWh}}
"""
        for code, printed, name in (
            ("1.1", "Rate 1.1", "Houses"),
            ("9", "", "Barns"),
            ("11", "Rate 11", "Halls"),
            ("1000", "Code 1000", "Mills"),
        )
    },
}


def add_partial_tariff(data):
    for name, text in _FILES.items():
        data.write(name, text)
    places = "red-elm,Red Elm,city,\nred-elm-county,Red Elm County,county,\nred-creek,Red Creek,village,\n"
    data.write("places.csv", data.read("places.csv") + places)
    return data
