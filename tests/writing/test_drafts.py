"""A DataCite record, written as a draft for RADAR."""

import json

import pytest
from hypothesis import given, settings

import radar_rdf
from radar_rdf.conversion import convert as converted
from radar_rdf.model.fields import text
from radar_rdf.writing import Wanted
from tests import samples
from tests.commands import convert, invoke, reported
from tests.round_trips import written
from tests.samples import record
from tests.writing.test_writing_datacite import FULL, line_of, resource, spoilt

BY = "https://creativecommons.org/licenses/by/"


def draft_of(**fields):
    return record(written(record(resource(**fields)), "radar"))


def draft_and_needs(read, version=None):
    """Holds that the needs are just what `validate --draft` finds. Gives their fields."""
    result = converted(read, "radar", Wanted(version=version), validate=False, each=False)
    [(_, body)] = result.documents
    needs = [f for f in result.checked.findings if f.message.startswith("still needed")]
    errors = [f for f in radar_rdf.validate(body, draft=True).findings if f.severity == "error"]
    assert sorted(f.rule for f in needs) == sorted(f.rule for f in errors)
    assert [f.rule for f in needs if not f.rule.startswith("missing-")] == []
    return body, {finding.field for finding in needs}


def test_the_draft_is_written_and_its_needs_are_what_validate_reports(tmp_path):
    result = convert(resource(), "radar", "-o", tmp_path / "draft.xml")
    needs = {
        f"missing-{name}" for name in ("production-year", "subject-area", "rights", "rights-holder")
    }
    assert result.exit_code == 0
    assert {rule for _, _, rule in reported(result)} == {"nearest-form", *needs}
    checked = invoke("validate", "--draft", "--format", "json", tmp_path / "draft.xml")
    assert checked.exit_code == 1
    assert all(f'"{rule}"' in checked.stdout for rule in needs)


@settings(max_examples=15)
@given(spoilt())
def test_a_draft_of_any_record_lacks_things_but_has_no_other_error(source):
    assert "subjectArea" in draft_and_needs(record(source))[1]


def test_the_doi_is_kept_but_does_not_name_the_draft():
    draft = draft_of()
    assert draft.identifier is None
    assert [(one.type.text, one.text) for one in draft.alternate_identifiers] == [
        ("DOI", "10.5072/ice")
    ]


def test_a_draft_is_no_download(site_of):
    client, address = site_of(FULL), "/datasets/10.5072/lake-ice-2025"
    page = client.get(address)
    assert "format=datacite" in page.text
    assert "format=radar" not in page.text + page.headers["Link"]
    assert client.get(address, headers={"Accept": "application/xml"}).status_code == 406


def test_a_loss_has_its_line():
    result = convert(resource(more="<sizes><size>4 MB</size></sizes>"), "radar")
    assert f':{line_of("more")}: warning: size "4 MB" was left out' in result.stderr


def test_a_radar_record_that_went_through_datacite_needs_nothing():
    original = record(samples.FULL)
    body, needs = draft_and_needs(record(written(original, "datacite")))
    draft = record(body)
    assert needs == set()
    assert draft.production_year.text == original.production_year.text
    assert draft.rights.controlled.text == original.rights.controlled.text
    assert draft.subject_areas[0].controlled.text == original.subject_areas[0].controlled.text


@pytest.mark.parametrize(
    ("kind", "date", "year"),
    [
        ("Created", "2019-05/2021", "2019-2021"),
        ("Created", "2019-05-01", "2019"),
        ("Created", "2019/", ""),
        ("Coverage", "2019", ""),
        ("Issued", "2019", ""),
    ],
)
def test_only_a_date_of_creation_gives_the_production_year(kind, date, year):
    draft = draft_of(more=f'<dates><date dateType="{kind}">{date}</date></dates>')
    assert text(draft.production_year) == year


@pytest.mark.parametrize(
    ("given", "controlled", "additional"),
    [
        (f'<rights rightsURI="{BY}4.0/legalcode"/>', "CC BY 4.0 Attribution", ""),
        (f'<rights rightsURI="{BY}3.0/">CC BY 3.0</rights>', "Other", f"CC BY 3.0\n{BY}3.0/"),
        ("<rights>Ask the warden</rights>", "", "Ask the warden"),
        ('<rights rightsURI="info:eu-repo/semantics/openAccess"/>', "", "Open access"),
    ],
)
def test_no_licence_is_chosen_that_the_record_does_not_name(given, controlled, additional):
    rights = draft_of(more=f"<rightsList>{given}</rightsList>").rights
    assert (text(rights.controlled), text(rights.additional)) == (controlled, additional)


@pytest.mark.parametrize(("general", "nearest"), [("JournalArticle", "Text"), ("Award", "Other")])
def test_a_type_that_radar_lacks_becomes_a_wider_one(general, nearest):
    kind = draft_of(type=f'<resourceType resourceTypeGeneral="{general}"/>').resource
    assert (kind.type.text, kind.text) == (nearest, general)


def test_a_keyword_is_no_subject_area_and_a_placeholder_no_publisher():
    subjects = "<subjects><subject>History</subject></subjects>"
    draft = draft_of(more=subjects, publisher="<publisher>(:unav)</publisher>")
    assert [keyword.text for keyword in draft.keywords] == ["History"]
    assert not draft.subject_areas
    assert not draft.publishers


def test_a_draft_can_be_of_an_older_version():
    result = convert(resource(more="<version>2</version>"), "radar", "--schema", "9.1")
    assert record(result.stdout_bytes).schema_version == "9.1"
    assert (line_of("more"), "warning", "not-carried") in reported(result)


def test_a_need_is_named_as_radar_names_it_though_the_source_is_json():
    attributes = {
        "doi": "10.5072/ice",
        "titles": [{"title": "Ice"}],
        "creators": [{"name": "Mill"}],
    }
    result = convert(json.dumps({"data": {"type": "dois", "attributes": attributes}}), "radar")
    assert "the record has no identifier" in result.stderr
