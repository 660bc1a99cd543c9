"""A record that lacks much at once."""

import pytest

from tests.samples import faults, xml

DRAFT = xml(
    identifier="",
    creators="",
    publishers="",
    productionYear="",
    publicationYear="",
    resource="<resource>Gauge readings</resource>",
    rightsHolders="",
)
FOR_THE_DEPOSITOR = ["creator", "productionYear", "publisher", "resourceType", "rightsHolder"]


@pytest.mark.parametrize(
    ("draft", "for_radar"),
    [(False, [("error", "identifier"), ("warning", "publicationYear")]), (True, [])],
)
def test_each_missing_field_is_named_once(draft, for_radar):
    found = [(finding.severity, finding.field) for finding in faults(DRAFT, draft=draft)]
    assert sorted(found) == sorted([*(("error", name) for name in FOR_THE_DEPOSITOR), *for_radar])
