"""What is written equals the files beside this one. `make expected` writes them again."""

import pytest

from tests.expected.outputs import FOLDER, FOLDERS, outputs


@pytest.mark.parametrize("folder", FOLDERS)
def test_each_output_is_as_expected(folder):
    written = outputs(folder)
    assert sorted(written) == sorted(path.name for path in (FOLDER / folder).iterdir())
    for name, body in written.items():
        assert body.decode() == (FOLDER / folder / name).read_bytes().decode(), name
