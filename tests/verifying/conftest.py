import re

import pytest

from made_up_filing import MadeUpFiling
from tariff_archive.cli import main


@pytest.fixture(params=["text", "pdf"])
def filing(request, tmp_path):
    return MadeUpFiling(tmp_path, request.param)


@pytest.fixture
def verify(capsys):
    """Run the command, and return its exit status, output and errors."""

    def run(tariffs, filings, *more):
        status = main(["verify", "--tariffs", str(tariffs), "--filings", str(filings), *more])
        return status, *capsys.readouterr()

    return run


@pytest.fixture
def edit():
    """Make a mistake: `a => b` replaces, `a <=> b` swaps, and anything else drops the entry it starts."""

    def apply(path, mistake):
        text = path.read_text(encoding="utf-8")
        if " <=> " in mistake:
            one, other = mistake.split(" <=> ")
            assert one in text
            assert other in text
            changed = text.replace(one, "\0", 1).replace(other, one, 1).replace("\0", other)
        elif " => " in mistake:
            changed = text.replace(*mistake.split(" => "), 1)
        else:
            changed = re.sub(rf"(?m)^( *){re.escape(mistake)}.*\n(?:\1 .*\n)*", "", text, count=1)
        assert changed != text
        path.write_text(changed, encoding="utf-8")

    return apply
