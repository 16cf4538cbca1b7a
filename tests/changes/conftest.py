import pytest

from made_up import MadeUp


@pytest.fixture
def data(tmp_path):
    return MadeUp(tmp_path)
