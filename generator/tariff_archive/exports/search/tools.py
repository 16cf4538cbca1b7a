"""The site's own tools and lists, with the words that people look for them by."""

from typing import NamedTuple


class Tool(NamedTuple):
    address: str
    title: str
    text: str
    names: tuple[str, ...]
    """A query that is one of these puts it first."""
    phrasings: str = ""
    """Other ways of asking for it, with commas between them."""
    kind: str = "Guide"


TOOLS = (
    Tool(
        "estimator/",
        "Estimate a bill",
        "A calculator for electricity and gas delivery. Enter your town and your use, or drop in a file.",
        ("bill calculator", "calculate my bill", "calculator", "estimator"),
        "why is my bill so high, check my bill, is my bill right or correct, check a bill for mistakes or "
        "errors, my bill doubled or jumped, how much should my bill be, breakdown of my bill,  what will I "
        "pay a month, which rate is best for my site, upload interval usage data, Green Button",
        "Estimator",
    ),
    Tool(
        "audit/",
        "Audit a sheet of bills",
        "Drop in a spreadsheet with a row for each bill, and see which differ from the tariff.",
        ("audit", "bill audit", "check my bills"),
        "check many bills at once, multiple sites, portfolio, verify invoices, Excel, CSV, batch",
    ),
    Tool(
        "compare/",
        "Compare delivery rates",
        "A typical month for each kind of customer, priced on each utility’s rates.",
        ("compare", "comparison", "compare rates"),
    ),
    Tool(
        "places/",
        "Places",
        "Look up your city, town or county, with its utilities and franchise fees.",
        ("towns", "municipalities"),
        "who is my distributor, which utility serves my area, who delivers my power or gas, "
        "who is my wires company, franchise fee by municipality, "
        "which town has the highest or lowest franchise fee",
    ),
    Tool(
        "on-date/",
        "What was in force on a date",
        "Pick a day and see which tariffs, rates and terms the archive holds for it.",
        ("on a date", "in force"),
        "what rates were in effect on a given date, which tariff applied back then, historical or old rates",
    ),
    Tool(
        "data/",
        "Downloads",
        "Every price as one CSV, JSON for each schedule, URDB files and a feed.",
        ("download", "data", "csv", "api"),
        "export all prices, spreadsheet, Excel, dataset, raw bulk data, RSS, subscribe, OpenEI, SAM",
    ),
    Tool(
        "topics/",
        "Terms by topic",
        "What each utility’s terms and conditions say on one subject, side by side.",
        ("topics", "terms", "terms and conditions"),
        "my rights as a customer",
    ),
    Tool("decisions/", "Decisions", "The decisions and bylaws behind the tariffs.", ("rulings",), "list"),
    Tool("documents/", "Documents", "The rate books and pages that figures come from.", ("sources",), "list"),
    Tool(
        "glossary/", "Glossary", "The words on a bill or in a tariff, explained.", ("dictionary",), "jargon"
    ),
    Tool(
        "about/",
        "Method and holdings",
        "How figures are checked, and what is missing.",
        ("methodology", "about"),
        "is this site official, accurate, reliable, who runs this website, where the numbers come from, "
        "which years the archive covers, how to cite, citation, licence",
    ),
)
