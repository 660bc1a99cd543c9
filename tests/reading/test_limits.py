"""Attributes, statements and characters that a document may not have."""

import pytest

import radar_rdf
from radar_rdf.reading import limits
from radar_rdf.reading.documents import read_again
from radar_rdf.reading.packages import Contents
from radar_rdf.schemas.radar.schema import NEWEST
from tests.samples import PACKAGE, brief, faults, record, xml

MOST = limits.ATTRIBUTES_OF_AN_ELEMENT


def attributes(count, prefix="xmlns:n"):
    return " ".join(f"{prefix}{number}='urn:a=b'" for number in range(count))


def line_of(data, words):
    return data[: data.index(words)].count(b"\n") + 1


@pytest.mark.parametrize(
    "data",
    [
        xml(title=f"<title {attributes(MOST + 1, 'a')}>A</title>"),
        xml(title=f"<title {attributes(MOST + 1)}>A</title>"),
        f'<rdf:RDF xmlns:rdf="urn:r">\n<title {attributes(MOST + 1)}/></rdf:RDF>'.encode(),
    ],
    ids=["attributes", "namespaces", "RDF/XML"],
)
def test_too_many_attributes_are_one_finding(data):
    [finding] = faults(data)
    assert (finding.rule, finding.line) == ("too-large", line_of(data, b"<title"))
    assert finding.message == "an element has more than 1,000 attributes"


def test_what_only_looks_like_attributes_does_not_count():
    text = attributes(MOST + 1)
    title = f"<title {attributes(MOST)}>{text}<![CDATA[<a {text}>]]><!--<a {text}>--></title>"
    assert record(xml(title=title)).title.text == f"{text}<a {text}>"


def test_the_attributes_of_a_whole_file_are_limited(monkeypatch):
    monkeypatch.setattr(limits, "ATTRIBUTES", 1500)
    [finding] = faults(xml(title=f"<title {attributes(800)}>A</title>" * 2))
    assert finding.message == "the file has more than 1,500 attributes"


@pytest.mark.parametrize("syntax", ["turtle", "nt", "trig", "xml", "json-ld"])
def test_statements_are_limited_in_every_syntax(syntax, monkeypatch):
    graph = radar_rdf.lift(xml(), profile="record")
    data = graph.serialize(format=syntax, encoding="utf-8")
    monkeypatch.setattr(limits, "STATEMENTS", len(graph))
    assert record(data).iri == record(xml()).iri
    monkeypatch.setattr(limits, "STATEMENTS", len(graph) - 1)
    assert brief(faults(data)) == [("error", "too-large")]


@pytest.mark.parametrize(
    ("limit", "data"),
    [
        ("STATEMENT_CHARACTERS", b"@prefix a: <urn:long:prefix> . a:s a:p a:o ."),
        ("JSON_VALUES", b'{"@id": "urn:s", "unmapped": [%b1]}' % (b"1," * 40)),
    ],
)
def test_what_few_statements_can_hide_is_limited(limit, data, monkeypatch):
    monkeypatch.setattr(limits, limit, 40)
    assert brief(faults(data)) == [("error", "too-large")]


def test_a_stored_source_is_read_again_whatever_the_limits(monkeypatch):
    crowded = xml(title=f"<title {attributes(MOST + 1)}>A</title>")
    contents = Contents.unpacked(record(PACKAGE).source)
    package = contents._replace(description=crowded, file_descriptions={"README.txt": crowded})
    triples = radar_rdf.lift(xml(), profile="record").serialize(format="nt", encoding="utf-8")
    monkeypatch.setattr(limits, "STATEMENTS", 1)
    monkeypatch.setattr(limits, "PACKAGE_MEMBERS", 1)
    for source in (crowded, triples, package.packed()):
        assert brief(faults(source)) == [("error", "too-large")]
        again = read_again(source, "a.xml.gz", NEWEST)
        assert again.iri == record(xml()).iri
    assert again.file_records[0].title.text == "A"


@pytest.mark.parametrize(
    ("title", "words"),
    [
        (
            "<title>Ships\x0bin port</title>",
            r'U+000B in "Ships\u000bin port" is an invisible control',
        ),
        ("<title>Sch\xf6ne&#11;Schiffe</title>", 'U+000B in "Sch\xf6ne&#11;Schiffe"'),
        ("<title><![CDATA[&#2;]]>a&#x001F;b</title>", 'U+001F in "a&#x001F;b"'),
        ("<title>a&#0;</title>", "U+0000"),
        ("<title>a\0</title>", "U+0000"),
        ("<title a='b\x02'>c</title>", "U+0002"),
        ("<title a='&#2;'>c</title>", "U+0002"),
        ("<title>a\n<![CDATA[\x0c]]></title>", "U+000C"),
        ("<title>a\n<!-- \x1b --></title>", "U+001B"),
        ("<title>a\ufffe</title>", "U+FFFE"),
    ],
)
def test_a_control_character_is_named_with_its_place_and_the_remedy(title, words):
    data = xml(title=title)
    [finding] = faults(data)
    assert (finding.rule, finding.line) == ("malformed-xml", line_of(data, b"</title>"))
    assert words in finding.message
    assert finding.message.endswith("replace it with a space")
