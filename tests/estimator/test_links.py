"""Links into and out of the estimator, which the build's link check cannot see."""

import html
import re
from functools import cache


def test_every_charge_and_municipal_row_has_its_source_on_the_site(plans, site_dir):
    @cache
    def ids(address):
        return set(
            re.findall(r' id="([^"]+)"', (site_dir / address / "index.html").read_text(encoding="utf-8"))
        )

    sources = set()
    for plan in (plan for history in plans.values() for plan in history):
        for schedule in plan["rate"]["variants"].values():
            charges = [
                charge for part in (schedule, *schedule["options"].values()) for charge in part["charges"]
            ]
            sources |= {cited["source"] for cited in [*charges, *schedule["factors"].values()]}
            for charge in (charge for charge in charges if charge["table"]):
                table = charge["table"].split("/")[-1]
                sources |= {
                    f"{charge['source']}#{table}-{place}" for place in plan["tables"][charge["table"]]
                }
    assert len(sources) > 1000
    parts = (source.partition("#") for source in sorted(sources))
    assert [(address, anchor) for address, _, anchor in parts if anchor not in ids(address) | {""}] == []


def test_the_link_on_each_rate_page_gives_that_pages_sample_bill(archive, site_dir, estimate_at):
    compared = 0
    for version in (version for version in archive.versions if version.kind == "rates"):
        text = (site_dir / version.address / "index.html").read_text(encoding="utf-8")
        query = html.unescape(re.search(r'estimator/\?([^"]+)"', text)[1])
        if sample := re.search(r"<tfoot>.*?Delivery total.*?\$([\d,.]+)", text, re.DOTALL):
            assert estimate_at(query)["bill"]["total"].lstrip("-") == sample[1].replace(",", ""), query
            compared += 1
    assert compared > 50
