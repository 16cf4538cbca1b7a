"""What `serve` shows after an edit is what a whole build would show."""

import pytest

from made_up import RATE
from tariff_archive.site.build import build_site
from tariff_archive.site.pipeline import BuildOptions
from tariff_archive.site.preview import OvertakenError, Preview
from tariff_archive.site.progress import Progress

URL = "http://127.0.0.1:8000/"
NEW_RATE = """
code: R2
name: Added
class: homes
source: {part: Rate R2, pages: 1}
summary: A new sheet.
distribution: {service: {name: Service Charge, price: 1 $/day}}
"""
PAGE = "prairie/rates/r1/2030-01-01/"


def test_the_edited_sheet_comes_first_and_the_rest_follows(data, tmp_path, digests):
    served, whole = tmp_path / "served", tmp_path / "whole"
    preview = Preview(data.root, served, URL, lambda _: None)
    preview.build(Progress())
    before = digests(served)
    data.edit(RATE, "summary: ", "summary: Newly worded. ")
    data.edit(RATE, "name: ", "name: Renamed ")

    shown = []
    with pytest.raises(OvertakenError):
        preview.rebuild({data.root / RATE}, shown.append, is_overtaken=lambda: True)
    assert shown == [URL + PAGE]
    early = {name: digest for name, digest in digests(served).items() if digest != before[name]}
    assert f"{PAGE}index.html" in early

    added = RATE.replace("r1", "r2")
    data.write(added, NEW_RATE)
    preview.rebuild({data.root / added}, shown.append, is_overtaken=lambda: False)
    build_site(data.root, BuildOptions(whole, URL, assets_name="preview"))
    expected = digests(whole)
    assert early[f"{PAGE}index.html"] == expected[f"{PAGE}index.html"]
    # The sitemap lists only the pages that MkDocs was last given.
    assert {name for name, _ in digests(served).items() ^ expected.items()} <= {
        "sitemap.xml",
        "sitemap.xml.gz",
    }
