import json

import pytest

import radar_rdf
from radar_rdf.model.record import content
from radar_rdf.model.terms import DCP, RADAR, iri
from radar_rdf.reading.documents import read_again
from radar_rdf.reading.packages import DESCRIPTION, DESCRIPTIONS
from radar_rdf.schemas.radar.schema import NEWEST
from radar_rdf.writing.formats import FORMATS
from tests.commands import convert, invoke, reported
from tests.round_trips import SYNTAXES, written
from tests.samples import (
    DATASET,
    EXAMPLES,
    FAULTY,
    FULL,
    REPOSITORY,
    brief,
    creator,
    edited,
    faults,
    record,
    tag,
    xml,
)

PREFIXES = f"@prefix dcp: <{DCP.base}> . @prefix radar: <{RADAR.base}> .\n"
RDF_XML = '<rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">\n{}\n</rdf:RDF>'


def plain(more="", **fields):
    triples = written(record(xml(**fields)), "ntriples", profile="record")
    return triples + (PREFIXES + more).encode()


@pytest.mark.parametrize("syntax", SYNTAXES)
def test_a_file_holds_several_records_and_each_can_be_read_again(syntax):
    originals = radar_rdf.read(EXAMPLES)
    joined = b"".join(FORMATS[syntax].join(written(one, syntax) for one in originals))
    by_iri = {one.iri: one for one in radar_rdf.read(joined)}
    assert len(by_iri) == len(originals)
    for original in originals:
        read = by_iri[original.iri]
        again = read_again(read.source, "all" + FORMATS[syntax].extension, read.schema_version)
        assert written(read, "ntriples") == written(again, "ntriples")
        assert written(read, "ntriples") == written(original, "ntriples")
        others = {node for one in by_iri.values() if one is not read for node in one.given_nodes}
        assert others.isdisjoint(subject for subject, _, _ in read.graph)


def test_order_comes_from_the_positions():
    names = [f"N{number}" for number in range(12)]
    lines = written(record(xml(creators=tag("creators", "".join(map(creator, names))))), "ntriples")
    read = record(b"".join(reversed(lines.splitlines(keepends=True))))
    assert [one.name.text for one in read.creators] == names


def test_the_triples_are_kept_as_given():
    read = record(
        plain(f'<{DATASET}> <urn:x:note> [ <urn:x:says> "ja"@de, 1.50 ] . [] <urn:x:y> 1 .')
    )
    decimal = '"1.50"^^<http://www.w3.org/2001/XMLSchema#decimal>'
    assert [triple for triple in read.graph if "urn:x:" in triple[1]] == [
        (iri(DATASET), "<urn:x:note>", "_:b1"),
        ("_:b1", "<urn:x:says>", '"ja"@de'),
        ("_:b1", "<urn:x:says>", decimal),
    ]
    assert read.given_nodes[iri(DATASET)] is read
    assert read.given_nodes[iri(DATASET + "#creator-1")] is read.creators[0]
    assert record(xml()).graph is None


def test_blank_nodes_serve_as_well_as_fragments():
    data = plain().replace(f"<{DATASET}>".encode(), b"_:root")
    data = data.replace(f"<{DATASET}#title>".encode(), b"_:title")
    read = record(data)
    assert written(read_again(read.source, "a", NEWEST), "turtle") == written(
        record(xml()), "turtle"
    )


@pytest.mark.parametrize("name", ["bad-values", "missing-fields", "misspelt-role"])
def test_faults_survive_and_have_a_line(name):
    path = FAULTY / f"{name}.xml"
    found = radar_rdf.validate(written(record(path), "turtle")).findings
    assert all(finding.line for finding in found)
    assert sorted(brief(found)) == sorted(brief(radar_rdf.validate(path).findings))


def test_the_version_is_the_graphs_unless_forced():
    data = written(record(xml(), schema="9.1"), "turtle")
    assert [record(data, schema=v).schema_version for v in (None, "09")] == ["9.1", "09"]
    assert brief(faults(edited(data, '"9.1"', '"12"'))) == [("warning", "unknown-version")]


@pytest.mark.parametrize(
    ("statement", "expected"),
    [
        ('dcp:subject "floods"', [("warning", "position"), ("warning", "node-kind")]),
        ('dcp:geoLocation "here"', [("error", "node-kind")]),
        ("dcp:version []", [("error", "node-kind")]),
        ('dcp:geoLocation [ dcp:geoLocationPlace "here" ]', [("warning", "node-class")]),
        (r'dcp:version "1\u0001"', [("error", "character")]),
        ('radar:file [ radar:path "a" ; radar:mediaType "a b" ]', [("error", "file-fact")]),
        ("radar:file []", [("error", "file-fact")]),
    ],
)
def test_what_xml_could_not_say_is_reported_and_breaks_no_format(statement, expected):
    read = record(plain(f"<{DATASET}> {statement} ."))
    assert brief(read.findings) == expected
    assert all(b"River levels" in written(read, name) for name in FORMATS)


def test_a_statement_with_no_field_is_reported_when_converting():
    result = convert(plain(f'<{DATASET}> <urn:x:note> "a" ; dcp:version "b"@en .'), "radar")
    assert (result.exit_code, reported(result)) == (0, [(None, "warning", "not-carried")] * 2)
    assert "urn:x:note" in result.stderr


def test_a_funder_type_without_an_identifier_fails_as_xml():
    funder = tag("funderName", "F") + tag("funderIdentifier", "1", type="ISNI")
    data = plain(fundingReferences=tag("fundingReferences", tag("fundingReference", funder)))
    result = convert(edited(data, r"[^\n]*/funderIdentifier> [^\n]*", ""), "radar")
    assert [told[1:] for told in reported(result)] == [("error", "empty-funder-identifier")]


@pytest.fixture
def package(tmp_path):
    members = {
        DESCRIPTION: xml(),
        f"{DESCRIPTIONS}d.desc_md.xml": b"<radarFile><title>A folder</title></radarFile>",
        f"{DESCRIPTIONS}d/a b.csv.desc_md.xml": b"<radarFile><title>A table</title></radarFile>",
        "data/dataset/d/a b.csv": b"1,2",
        "manifest-md5.txt": b"0" * 32 + b"  data/dataset/d/a b.csv\n",
    }
    for name, data in members.items():
        (tmp_path / "bag" / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / "bag" / name).write_bytes(data)
    return tmp_path / "bag"


@pytest.mark.parametrize("syntax", SYNTAXES)
def test_a_packages_files_survive(package, syntax):
    first = written(record(package), syntax)
    read = record(first)
    assert [one.title.text for one in read.file_records] == ["A folder", "A table"]
    assert written(read, syntax) == first
    assert written(read_again(read.source, "a", NEWEST), syntax) == first


def test_a_packages_descriptions_become_documents_only_in_a_folder(package, tmp_path):
    assert "-o DIR/" in invoke("convert", package, "--to", "radar").stderr
    assert invoke("convert", package, "--to", "radar", "-o", f"{tmp_path}/out/").exit_code == 0
    titles = {one.title.text for one in radar_rdf.read(tmp_path / "out")}
    assert titles == {"River levels", "A folder", "A table"}


def test_in_a_folder_rdf_counts_only_by_its_extension(tmp_path):
    for syntax in SYNTAXES:
        (tmp_path / f"a{FORMATS[syntax].extension}").write_bytes(written(record(FULL), syntax))
        (tmp_path / f"{syntax}.txt").write_bytes(written(record(FULL), syntax))
    (tmp_path / "other.ttl").write_text("<urn:a:b> <urn:a:b> 1 .")
    assert len(radar_rdf.read(tmp_path)) == len(SYNTAXES)


def test_rdf_from_the_catalog_is_served(site_of):
    client = site_of(written(record(xml()), "jsonld"))
    assert "River levels" in client.get("/datasets/10.5072/plain").text


@pytest.mark.parametrize("profile", ["dcat", "schemaorg"])
def test_a_view_alone_is_not_a_record(profile):
    result = convert(written(record(FULL), "jsonld", profile=profile), "radar")
    assert (result.exit_code, reported(result)) == (2, [(None, "error", "not-a-record")])
    assert "`record` profile" in result.stderr


@pytest.mark.parametrize(
    ("text", "line", "rule"),
    [
        (PREFIXES + "\n<urn:a:b> dcp:title .", 3, "malformed-rdf"),
        ('{\n"@id": "urn:a:b",\n,}', 3, "malformed-rdf"),
        (RDF_XML.format('\n<rdf:Description rdf:about="a b"/>'), 3, "malformed-rdf"),
        (RDF_XML.format("\n<a></b>"), 3, "malformed-xml"),
        ('{"@graph":' * 20_000, 1, "too-large"),
        (PREFIXES + "[] a <<( [] a 1 )>> .", None, "malformed-rdf"),
        (
            PREFIXES + "[] a " + "<<( [] a " * 100_000 + "1" + " )>>" * 100_000,
            None,
            "malformed-rdf",
        ),
    ],
    ids=["turtle", "jsonld", "rdfxml", "xml", "deep", "triple-term", "deep-triple-term"],
)
def test_a_syntax_error_is_one_line(text, line, rule):
    result = convert(text, "turtle")
    assert (result.exit_code, reported(result)) == (1, [(line, "error", rule)])
    assert len(result.stderr.splitlines()) == 1


def test_nothing_is_ever_fetched(listener):
    url = listener.url
    contexts = [url, [{}, url], {"@import": url}, {"a": {"@id": "urn:a:b", "@context": url}}]
    body = RDF_XML.format("<rdf:Description><rdf:value>&e;</rdf:value></rdf:Description>")
    expected = {
        **{json.dumps({"@context": c, "a": {"a": 1}}): "remote-context" for c in contexts},
        f'<!DOCTYPE rdf:RDF SYSTEM "{url}">{body}': "doctype",
        f'<!DOCTYPE rdf:RDF [<!ENTITY e SYSTEM "{url}">]>{body}': "doctype",
        f"@base <{url}> . <> <http://www.w3.org/2002/07/owl#imports> <a> .": "not-a-record",
    }
    assert {text: faults(text.encode())[0].rule for text in expected} == expected
    imports = f"<{DATASET}> <http://www.w3.org/2002/07/owl#imports> <{url}> ."
    assert faults(plain(imports)) == []
    assert listener.connections == 0


def lines_with(data, text):
    return [n for n, line in enumerate(data.decode().splitlines(), 1) if text in line]


def in_syntax(read, syntax):
    triples = written(read, "ntriples", profile="record")
    if syntax == "nquads":
        return triples.replace(b" .\n", b" <urn:x:graph> .\n")
    if syntax == "trig":
        return b"GRAPH <urn:x:graph> {\n" + triples + b"}\n"
    return written(read, syntax, profile="record")


@pytest.mark.parametrize("syntax", [*SYNTAXES, "nquads", "trig"])
def test_a_finding_has_the_line_and_the_node_of_its_value(syntax):
    title = tag("additionalTitle", "Gauges", additionalTitleType="Motto")
    data = in_syntax(record(xml(additionalTitles=tag("additionalTitles", title))), syntax)
    [finding] = faults(data)
    assert [finding.line] == lines_with(data, "Motto")
    assert finding.message.endswith(f"(at <{DATASET}#additionalTitle-1>)")


def test_a_finding_of_the_reader_has_them_too():
    data = edited(plain(), '"Größe, Zoë"', r'"Größe\\u0001"')
    [finding] = faults(data)
    assert ([finding.line], finding.rule) == (lines_with(data, "u0001"), "character")
    assert finding.message.endswith(f"(at <{DATASET}#creator-1>)")


def test_a_text_before_a_closing_bracket_is_on_its_own_line():
    data = plain(f'<{DATASET}> dcp:geoLocation [\n radar:geoLocationCountry "Erewhon"\n\n] .')
    [finding] = [f for f in faults(data) if f.value == "Erewhon"]
    assert [finding.line] == lines_with(data, "Erewhon")
    assert finding.message.endswith("(at a blank node)")


def test_a_syntax_error_in_a_named_graph_is_on_its_line():
    [finding] = faults(b"<urn:x:g> {\n<urn:x:a> <urn:x:b> 1 .\n<urn:x:a> <urn:x:b> .\n}")
    assert (finding.rule, finding.line) == ("malformed-rdf", 3)


@pytest.mark.parametrize("syntax", SYNTAXES)
def test_a_repository_reads_back_beside_a_dataset(syntax):
    originals = [record(xml()), record(REPOSITORY)]
    joined = b"".join(FORMATS[syntax].join(written(one, syntax) for one in originals))
    for original, read in zip(originals, radar_rdf.read(joined), strict=True):
        again = read_again(read.source, "a", read.schema_version)
        assert content(original) == content(read) == content(again)
        assert written(read, "ntriples") == written(original, "ntriples")
    result = convert(joined, "turtle")
    assert (result.exit_code, reported(result)) == (0, [])


def test_a_repository_from_rdf_is_checked_and_stored(catalog):
    data = written(record(REPOSITORY), "ntriples")
    assert brief(faults(edited(data, r"[^\n]*#lastUpdate> [^\n]*", ""))) == [
        ("error", "missing-last-update")
    ]
    assert catalog.ingest(data).new == 1
    assert catalog.get("r3d999900001").iri == record(REPOSITORY).iri


@pytest.mark.parametrize("profile", ["dcat", "schemaorg"])
def test_a_view_alone_beside_a_record_is_named_as_not_read(profile):
    [finding] = faults(plain() + written(record(FULL), "ntriples", profile=profile))
    assert (finding.severity, finding.rule) == ("warning", "left-out")
    assert record(FULL).iri in finding.message
