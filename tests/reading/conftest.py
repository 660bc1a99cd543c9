import shutil

import pytest

from tests.samples import PACKAGE


@pytest.fixture
def bag(tmp_path):
    return shutil.copytree(PACKAGE, tmp_path / "bag")
