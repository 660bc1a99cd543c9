"""Text where elements belong is one finding, and not also one for each element that it replaces."""

import pytest

from tests.samples import brief, faults, line_of, place, tag, xml


@pytest.mark.parametrize(
    ("field", "content"),
    [
        ("geoLocations", place(tag("geoLocationPoint", "7"))),
        ("geoLocations", place(tag("geoLocationBox", "1 2 3"))),
        ("creators", tag("creators", tag("creator", "x" + tag("creatorName", "A")))),
    ],
    ids=["half a point", "part of a box", "beside an element"],
)
def test_it_is_one_error_on_its_line(field, content):
    found = faults(xml(**{field: content}))
    assert (brief(found), found[0].line) == ([("error", "stray-text")], line_of(field))
