import signal
from dataclasses import dataclass

import pytest

from tariff_archive.cli import main


@dataclass
class Ran:
    status: int
    out: str
    err: str


@pytest.fixture
def data(data, tmp_path, monkeypatch):
    """The made-up archive, as ./tariffs."""
    monkeypatch.chdir(tmp_path)
    return data


@pytest.fixture
def run(capsys):
    """Runs a command line in this process."""
    handler = signal.getsignal(signal.SIGTERM)

    def command(line, *more):
        status = main([*line.split(), *map(str, more)])
        return Ran(status, *capsys.readouterr())

    yield command
    signal.signal(signal.SIGTERM, handler)
