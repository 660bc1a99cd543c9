"""What OpenAIRE's guidelines for data archives add to the DataCite XML that we write."""

import pytest
from lxml import etree

from radar_rdf.model.entities import AccessRight
from radar_rdf.schemas import describe
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS
from tests.mappings.test_dublin_core import SEMANTICS, site
from tests.samples import PACKAGE, record, tag, xml
from tests.writing.test_writing_datacite import resource

_LICENCE = "https://creativecommons.org/licenses/by/4.0/"
_CLOSED = "http://purl.org/coar/access_right/c_14cb"


def written(source, access=None):
    description = describe(record(source), site(access))
    return etree.fromstring(FORMATS["datacite"].write(description, Wanted()).body)


def with_rights(uri):
    return resource(more=tag("rightsList", tag("rights", rightsURI=uri)))


@pytest.mark.parametrize(
    ("source", "setting", "uris"),
    [
        (xml(), None, [_LICENCE]),
        (xml(), AccessRight.RESTRICTED, [_LICENCE, f"{SEMANTICS}restrictedAccess"]),
        (resource(), None, []),
        (resource(), AccessRight.PUBLIC, [f"{SEMANTICS}openAccess"]),
        (with_rights(_LICENCE), AccessRight.PUBLIC, [_LICENCE, f"{SEMANTICS}openAccess"]),
        (with_rights(_CLOSED), AccessRight.PUBLIC, [_CLOSED]),
    ],
    ids=["radar", "radar-set", "datacite", "datacite-set", "beside-a-licence", "its-own"],
)
def test_the_access_right_is_added_only_where_it_is_known_and_unstated(source, setting, uris):
    root = written(source, setting)
    assert [one.get("rightsURI") for one in root.iterfind("{*}rightsList/*")] == uris
    assert len(root.findall("{*}rightsList")) == bool(uris)


def test_a_package_tells_its_own_access():
    last = written(PACKAGE, AccessRight.RESTRICTED).find("{*}rightsList")[-1]
    assert (last.get("rightsURI"), last.text) == (f"{SEMANTICS}openAccess", "Open access")


@pytest.mark.parametrize(
    ("source", "dates"),
    [
        (xml(), {"Created": "2020", "Issued": "2021"}),
        (xml(publicationYear=tag("publicationYear", "soon")), {"Created": "2020"}),
        (resource(), {}),
    ],
    ids=["radar", "faulty-year", "datacite"],
)
def test_only_a_radar_record_gains_its_year_of_issue(source, dates):
    assert {one.get("dateType"): one.text for one in written(source).iter("{*}date")} == dates
