"""A site's own shapes, ignored rules, drafts, and what only a whole batch shows."""

import re

import pytest

import radar_rdf
from radar_rdf.model.vocabulary import PACKAGE as SOURCE
from radar_rdf.schemas import describe
from radar_rdf.validation import rules
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS
from tests.samples import (
    EXAMPLES_FOLDER,
    ORCID,
    brief,
    creator,
    edited,
    faults,
    line_of,
    record,
    tag,
    xml,
)

PREFIXES = """
@prefix : <https://example.org/policy#> .
@prefix dcat: <http://www.w3.org/ns/dcat#> .
@prefix dct: <http://purl.org/dc/terms/> .
@prefix foaf: <http://xmlns.com/foaf/0.1/> .
@prefix schema: <http://schema.org/> .
@prefix sh: <http://www.w3.org/ns/shacl#> .
"""
WITH_ORCID = tag(
    "creators", creator("A", tag("nameIdentifier", ORCID, nameIdentifierScheme="ORCID"))
)


@pytest.fixture
def shapes(tmp_path):
    def write(turtle):
        (tmp_path / "site.ttl").write_text(PREFIXES + turtle)
        return tmp_path / "site.ttl"

    return write


@pytest.mark.parametrize("engine", ["auto", "pyshacl"])
@pytest.mark.parametrize(
    ("shape", "field", "message"),
    [
        (
            "sh:targetClass dcat:Dataset ; sh:property [ sh:path dct:title ; sh:minLength 20 ]",
            "title",
            'dct:title "River levels" needs at least 20 characters',
        ),
        (
            'sh:targetClass schema:Dataset ; sh:path schema:keywords ; sh:in ( "Geography" )',
            "keywords",
            'schema:keywords "rivers" must be one of Geography',
        ),
        (
            "sh:targetClass foaf:Person ; sh:path foaf:mbox ; sh:minCount 1",
            "creators",
            "foaf:mbox needs at least 1 of them",
        ),
        (
            "sh:targetClass dcat:Dataset ; sh:path dct:license ; sh:nodeKind sh:Literal",
            "rights",
            "must be of the kind sh:Literal",
        ),
        (
            'sh:targetClass dcat:Dataset ; sh:path dct:title ; sh:languageIn ( "de" )',
            "title",
            "must be in one of the languages de",
        ),
        (
            """sh:targetClass dcat:Dataset ; sh:sparql [ sh:message "{?value} is too early" ;
            sh:select "SELECT $this ?value { $this <http://purl.org/dc/terms/issued> ?value }" ]""",
            "publicationYear",
            "2021 is too early",
        ),
    ],
    ids=["dcat", "schemaorg", "shared-node", "outside-iri", "declined", "sparql"],
)
def test_a_sites_shape_sees_every_profile_and_gets_a_source_line(
    shapes, shape, field, message, engine
):
    [finding] = faults(xml(creators=WITH_ORCID), shapes=[shapes(f":ours {shape} .")], engine=engine)
    assert (finding.rule, finding.line) == ("ours", line_of(field))
    assert finding.message.endswith(message)


def test_a_shape_with_a_sparql_target_is_run(shapes):
    target = '[ a sh:SPARQLTarget ; sh:select "SELECT ?this { ?this a <http://www.w3.org/ns/dcat#Dataset> }" ]'
    policy = shapes(f":ours a sh:NodeShape ; sh:target {target} ; sh:nodeKind sh:Literal .")
    assert brief(faults(xml(), shapes=policy)) == [("error", "ours")]


def test_the_example_policy_has_each_shape_at_work():
    early = xml(productionYear=tag("productionYear", "2030"))
    found = radar_rdf.validate(
        EXAMPLES_FOLDER / "records", early, shapes=EXAMPLES_FOLDER / "policy.ttl"
    ).findings
    assert {"preferred-licence", "award-number", "contact", "published-before-made"} <= {
        f.rule for f in found
    }


@pytest.mark.parametrize(
    ("turtle", "expected"),
    [
        (
            ":a sh:targetClass <https://schema.org/Dataset> ; sh:nodeKind sh:Literal .",
            [("error", "unmatched-shapes")],
        ),
        (":a sh:targetNode :nothing ; sh:nodeKind sh:IRI .", [("error", "unmatched-shapes")]),
        ("", [("error", "unmatched-shapes")]),
        (
            ":a sh:targetClass dcat:Dataset . :b sh:targetClass dcat:Datset .",
            [("warning", "unmatched-shape")],
        ),
    ],
)
def test_shapes_that_match_nothing_do_not_pass_in_silence(shapes, turtle, expected):
    assert brief(faults(xml(), shapes=[shapes(turtle)])) == expected


def test_an_import_is_not_fetched(shapes, listener):
    policy = shapes(
        f": <http://www.w3.org/2002/07/owl#imports> <{listener.url}> . :a sh:targetClass dcat:Dataset ."
    )
    assert brief(faults(xml(), shapes=[policy], engine="pyshacl")) == [("warning", "import")]
    assert listener.connections == 0


@pytest.mark.parametrize(
    ("turtle", "words"),
    [
        (":a :b", "site.ttl:8"),
        (':a sh:targetClass dcat:Dataset ; sh:sparql [ sh:select "SELEC" ] .', "can't apply"),
        (':a sh:targetClass dcat:Dataset ; sh:path dct:title ; sh:minCount "one" .', "can't apply"),
    ],
)
def test_faulty_shapes_stop_the_run(shapes, turtle, words):
    with pytest.raises(radar_rdf.UsageError, match=words):
        radar_rdf.validate(xml(), shapes=[shapes(turtle)])


def test_a_draft_may_lack_what_radar_assigns_and_no_more():
    draft = xml(identifier="", publicationYear="", title="")
    assert brief(faults(draft, draft=True)) == [("error", "missing-title")]


def test_a_rule_can_be_ignored_but_not_misspelt():
    assert faults(xml(title=""), ignore=["missing-title"]) == []
    with pytest.raises(radar_rdf.UsageError, match='did you mean "missing-title"'):
        radar_rdf.validate(xml(), ignore=["mising-title"])


def test_one_identifier_in_two_files(tmp_path):
    (tmp_path / "a.xml").write_bytes(xml())
    (tmp_path / "b.xml").write_bytes(xml().replace(b"/plain", b"/PLAIN"))
    [finding] = faults(tmp_path)
    assert (finding.rule, finding.file, finding.line) == (
        "duplicate-identifier",
        str(tmp_path / "b.xml"),
        2,
    )
    assert finding.message.endswith("a.xml:2")


def test_rdf_is_checked_as_it_was_given():
    turtle = FORMATS["turtle"].write(describe(record(xml())), Wanted("record")).body
    assert faults(turtle) == []
    assert brief(faults(edited(turtle, r'"2021"\^\^xsd:gYear', "2021"))) == [
        ("error", "publication-year")
    ]


def test_every_rule_in_the_source_is_documented():
    calls = r'(?:\.(?:info|warning|error|refusal)\(\s*|rule=|rule = |rule, message = )"([a-z-]+)"'
    sources = [
        path
        for path in SOURCE.rglob("*.py")
        if path.name != "fields.py" or path.parent.name == "model"
    ]
    used = {
        name for path in sources for name in re.findall(calls, path.read_text(encoding="utf-8"))
    }
    assert len(used) > 30
    assert used <= rules.all_rules().keys()


def test_a_file_that_was_never_read_cannot_be_ignored():
    assert brief(faults([xml(), b"<a"], ignore=["malformed-xml"])) == [("error", "malformed-xml")]


def test_a_misspelt_constraint_is_pointed_out(shapes):
    policy = shapes(
        ":a sh:targetClass dcat:Dataset ; sh:property [ sh:path dct:title ; sh:mincount 2 ] ."
    )
    [finding] = faults(xml(), shapes=policy)
    assert (finding.rule, finding.suggestion) == ("unknown-constraint", "minCount")


@pytest.mark.parametrize(
    ("fields", "ignored", "rule"),
    [
        ({"title": "<titl>Weirs</titl>"}, "unknown-element", "missing-title"),
        (
            {"resource": '<resource resourceTyp="Text"/>'},
            "unknown-attribute",
            "missing-resource-type",
        ),
        ({"publishers": "<publishers>Water Board</publishers>"}, "stray-text", "missing-publisher"),
        ({"title": "<title/>"}, "empty-title", "blank-title"),
    ],
)
def test_an_ignored_finding_holds_back_no_other(fields, ignored, rule):
    assert [finding.rule for finding in faults(xml(**fields))] == [ignored]
    assert [finding.rule for finding in faults(xml(**fields), ignore=[ignored])] == [rule]


NESTED = """
:licensed sh:path dct:conformsTo ; sh:minCount 1 ; sh:message "name a standard" .
:placed sh:path dct:spatial ; sh:minCount 1 ; sh:message "name a region" .
:mailed sh:path foaf:mbox ; sh:minCount 1 ; sh:message "add a mailbox" .
:rule sh:targetClass dcat:Dataset ;
"""


@pytest.mark.parametrize("engine", ["auto", "pyshacl"])
@pytest.mark.parametrize(
    ("constraint", "ending", "line"),
    [
        ("sh:path dct:creator ; sh:node [ sh:property :mailed ]", ": add a mailbox", line_of("creators")),
        ("sh:or ( :licensed :placed )", ": name a standard; or name a region", 1),
        ("sh:xone ( :licensed :placed )", ": name a standard; or name a region", 1),
        ("sh:and ( :licensed :placed )", ": name a standard, and name a region", 1),
        ("sh:node [ sh:property [ sh:path dct:creator ; sh:node [ sh:property :mailed ] ] ]", ": add a mailbox", line_of("creators")),
        ("sh:path dct:creator ; sh:qualifiedValueShape :mailed ; sh:qualifiedMinCount 1", ": add a mailbox", 1),
        ("sh:node [ sh:property [ sh:path dct:title ; sh:languageIn ( 'de' ) ] ]", "one of the languages de", line_of("title")),
        ("sh:message 'too thin' ; sh:node [ sh:property :placed ]", "too thin: name a region", 1),
        ("sh:message 'too thin' ; sh:node [ sh:property [ sh:path dct:spatial ; sh:minCount 1 ] ]", "too thin", 1),
    ],
)  # fmt: skip
def test_a_nested_shape_gives_one_finding_with_its_cause(shapes, engine, constraint, ending, line):
    [finding] = faults(xml(), shapes=shapes(f"{NESTED} {constraint} ."), engine=engine)
    assert (finding.rule, finding.line) == ("rule", line)
    assert finding.message.endswith(ending)


def test_an_ill_typed_literal_is_a_finding_and_no_traceback(caplog):
    data = FORMATS["ntriples"].write(describe(record(xml())), Wanted("record")).body
    spoilt = edited(
        data, r'"2021"\^\^<[^>]*>', '"soon"^^<http://www.w3.org/2001/XMLSchema#integer>'
    )
    assert brief(faults(spoilt, engine="pyshacl")) == [("error", "publication-year")]
    assert caplog.records == []
