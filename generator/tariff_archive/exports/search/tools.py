"""The site's own tools and lists, with the names that people look for them by."""

from typing import NamedTuple


class Tool(NamedTuple):
    address: str
    title: str
    text: str
    names: tuple[str, ...]
    words: tuple[str, ...] = ()
    """Any query with one of these asks for the tool."""


TOOLS = (
    Tool(
        "estimator/",
        "Estimate a bill",
        "A calculator for electricity and gas delivery. Enter your town and your use, or drop in a file.",
        ("bill calculator", "calculate my bill"),
        ("calculator", "estimator"),
    ),
    Tool("glossary/", "Glossary", "The words on a bill or in a tariff, explained.", ("dictionary",)),
    Tool("places/", "Places", "Look up your city, town or county.", ("towns", "municipalities")),
    Tool("about/", "Method and holdings", "How figures are checked, and what is missing.", ("methodology",)),
)
