"""Records inside other documents, and documents past the limits."""

import pytest

import radar_rdf
from radar_rdf.mappings.profiles import lift
from radar_rdf.reading import limits
from radar_rdf.schemas import describe
from tests.samples import brief, creator, doi, faults, oai_record, oai_reply, record, tag, xml


def test_a_saved_oai_reply_gives_each_record_and_a_bad_one_costs_only_itself(catalog):
    items = [
        oai_record("10.5072/plain", xml().decode()),
        oai_record("10.5072/text", "bare text"),
        oai_record("10.5072/gone", None),
        oai_record("10.5072/b", xml(identifier=doi("10.5072/b")).decode()),
    ]
    report = catalog.ingest(oai_reply(tag("ListRecords", "".join(items))))
    assert report.new == 2
    assert [(f.rule, f.line) for f in report.findings if f.severity == "error"] == [
        ("no-metadata", 26)
    ]
    assert lift(describe(catalog.get("10.5072/plain"))) == lift(describe(record(xml())))


def test_an_oai_error_is_named():
    [finding] = faults(oai_reply(tag("error", "no such prefix", code="cannotDisseminateFormat")))
    assert "cannotDisseminateFormat: no such prefix" in finding.message


def test_a_record_in_a_disciplines_root_is_read_and_the_rest_is_named():
    data = b'<scan xmlns="urn:example:scan">' + xml() + b"<lens>4</lens><lamp/></scan>"
    [finding] = record(data).findings
    assert (finding.severity, finding.rule) == ("info", "left-out")
    assert "<lens>, <lamp>" in finding.message
    assert lift(describe(record(data))) == lift(describe(record(xml())))


def test_two_records_in_one_root_are_refused():
    assert brief(faults(b"<all>" + xml() * 2 + b"</all>")) == [("error", "several-records")]


@pytest.mark.parametrize(
    ("make", "words"),
    [
        (lambda: xml() + b" " * limits.DOCUMENT_BYTES, "64 MiB"),
        (lambda: xml(version="<a/>" * limits.ELEMENTS), "1,000,000 elements"),
        (lambda: xml(version="<a>" * limits.DEPTH + "</a>" * limits.DEPTH), "100 deep"),
        (lambda: xml(version="<a>" * 50_000 + "</a>" * 50_000), "100 deep"),
    ],
)
def test_a_document_past_a_limit_is_refused(make, words):
    [finding] = faults(make())
    assert finding.rule == "too-large"
    assert words in finding.message


def test_ten_thousand_creators_are_within_the_limits():
    creators = tag("creators", "".join(creator(f"Person {n}") for n in range(10_000)))
    assert radar_rdf.validate(xml(creators=creators)).conforms
    assert record(xml(creators=creators)).creators[-1].name.text == "Person 9999"
