"""What `oai_dc` says beyond the expected files, which show whole documents."""

import pytest
from lxml import etree

from radar_rdf.model.description import Overlay
from radar_rdf.model.entities import AccessRight
from radar_rdf.schemas import describe
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS
from tests.commands import convert, reported
from tests.samples import DATASET, FULL, PACKAGE, abstract, record, tag, xml
from tests.writing.test_writing_datacite import resource

SEMANTICS = "info:eu-repo/semantics/"


def site(access=None):
    return Overlay("https://data.example.org/catalog", "Data", "https://data.example.org/", access)


def said(name, source, overlay=None):
    body = FORMATS["oai_dc"].write(describe(record(source), overlay), Wanted()).body
    return [one.text for one in etree.fromstring(body).iter(f"{{*}}{name}")]


def test_the_doi_comes_before_the_landing_page():
    page = "https://data.example.org/datasets/10.5072/plain"
    assert said("identifier", xml(), site()) == [DATASET, page]


@pytest.mark.parametrize(
    ("source", "setting", "terms"),
    [
        (xml(), None, []),
        (xml(), AccessRight.PUBLIC, ["openAccess"]),
        (xml(), AccessRight.RESTRICTED, ["restrictedAccess"]),
        (xml(), AccessRight.NON_PUBLIC, ["closedAccess"]),
        (PACKAGE, AccessRight.RESTRICTED, ["openAccess"]),
    ],
    ids=["unknown", "public", "restricted", "closed", "package"],
)
def test_access_is_stated_only_where_it_is_known(source, setting, terms):
    rights = said("rights", source, site(setting))
    assert [one.removeprefix(SEMANTICS) for one in rights if one.startswith("info:")] == terms


@pytest.mark.parametrize(
    ("available", "end"),
    [("2031-05-01", ["info:eu-repo/date/embargoEnd/2031-05-01"]), ("2031", [])],
)
def test_an_embargo_ends_on_the_day_that_the_record_gives(available, end):
    rights = tag("rightsList", tag("rights", rightsURI="http://purl.org/coar/access_right/c_f1cf"))
    source = resource(more=rights + tag("dates", tag("date", available, dateType="Available")))
    assert said("rights", source) == [f"{SEMANTICS}embargoedAccess"]
    assert said("date", source) == ["2024", *end]


@pytest.mark.parametrize(
    ("kind", "types"), [("JournalArticle", ["Text", "JournalArticle"]), ("Model", ["Model"])]
)
def test_the_dcmi_type_comes_first_if_there_is_one(kind, types):
    assert said("type", resource(type=tag("resourceType", resourceTypeGeneral=kind))) == types


def test_html_that_stands_for_a_control_character_does_not_stop_the_writer():
    assert said("description", xml(descriptions=abstract("<p>a&#12;&#xFFFE;b</p>"))) == ["ab"]


def test_what_is_lost_by_nature_is_said_once_and_is_no_warning():
    result = convert(FULL.read_bytes(), "oai_dc")
    assert (result.exit_code, reported(result), result.stderr.count("[not-carried]")) == (0, [], 1)
