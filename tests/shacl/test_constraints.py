"""Each kind of SHACL constraint, path and target, in a site's shapes and with both engines."""

import pyshacl
import pytest

import radar_rdf
from tests.samples import DATASET, xml

EXAMPLE = "https://example.org/"
PREFIXES = f"""
@prefix : <{EXAMPLE}> .
@prefix rdf: <http://www.w3.org/1999/02/22-rdf-syntax-ns#> .
@prefix rdfs: <http://www.w3.org/2000/01/rdf-schema#> .
@prefix sh: <http://www.w3.org/ns/shacl#> .
@prefix xsd: <http://www.w3.org/2001/XMLSchema#> .
"""
# A record's graph is whatever its dataset leads to.
DATA = f"""
<{DATASET}> :mentions :elm, :oak, :ivy, :odd .
:Oak rdfs:subClassOf :Tree .
:Tree rdfs:subClassOf :Plant .
:elm a :Tree ; :name "Elm" ; :height 10 ; :limit 10 ; :near :oak, :ivy ;
    :planted "2001-05-01"^^xsd:date ; :felled "2020-01-01"^^xsd:date .
:oak a :Oak ; :name "oak", "Eiche"@de ; :height 20.5 ; :limit 15 ; :near :ivy ;
    :planted "2010-05-01"^^xsd:date ; :felled "2009-01-01"^^xsd:date .
:ivy a :Plant ; :height 2 ; :limit 3 ; :climbs :oak .
:odd :mixed :elm, "text", [] ; :word "", "ab", "abc" ; :count "many"^^xsd:integer, 1 ;
    :label "one"@en, "two"@en ; :size "tall" ;
    :seen "2020-01-01T12:30:00+01:00"^^xsd:dateTime, "2020-01-01T11:30:00-01:00"^^xsd:dateTime .
"""
PLANTS = "sh:targetClass :Plant ;"
ODD = "sh:targetNode :odd ;"

# A shape, and its results: each is a focus node, with the value at fault if there is one.
COMPILED = {
    "target-class":       ("sh:targetClass :Tree ; sh:in ()",                               "elm=elm oak=oak"),
    "target-node":        ("sh:targetNode :ivy, :odd ; sh:in ()",                           "ivy=ivy odd=odd"),
    "target-subjects":    ("sh:targetSubjectsOf :climbs ; sh:in ()",                        "ivy=ivy"),
    "target-objects":     ("sh:targetObjectsOf :near ; sh:in ()",                           "ivy=ivy oak=oak"),
    "targets-overlap":    ("sh:targetClass :Oak ; sh:targetObjectsOf :near ; sh:in ()",     "ivy=ivy oak=oak"),
    "deactivated":        (f"{PLANTS} sh:in () ; sh:deactivated true",                      ""),
    "min-count":          (f"{PLANTS} sh:path :name ; sh:minCount 1",                       "ivy"),
    "min-count-of-two":   (f"{PLANTS} sh:path :name ; sh:minCount 2",                       "elm ivy"),
    "max-count":          (f"{PLANTS} sh:path :name ; sh:maxCount 1",                       "oak"),
    "class":              (f"{PLANTS} sh:path :near ; sh:class :Tree",                      "elm=ivy oak=ivy"),
    "datatype":           (f"{PLANTS} sh:path :height ; sh:datatype xsd:integer",           "oak=20.5"),
    "string":             (f"{PLANTS} sh:path :name ; sh:datatype xsd:string",              "oak=Eiche"),
    "language-string":    (f"{PLANTS} sh:path :name ; sh:datatype rdf:langString",          "elm=Elm oak=oak"),
    "datatype-of-a-node": (f"{ODD} sh:path :mixed ; sh:datatype xsd:string",                "odd=_ odd=elm"),
    "iri":                (f"{ODD} sh:path :mixed ; sh:nodeKind sh:IRI",                    "odd=_ odd=text"),
    "literal":            (f"{ODD} sh:path :mixed ; sh:nodeKind sh:Literal",                "odd=_ odd=elm"),
    "blank":              (f"{ODD} sh:path :mixed ; sh:nodeKind sh:BlankNode",              "odd=elm odd=text"),
    "blank-or-iri":       (f"{ODD} sh:path :mixed ; sh:nodeKind sh:BlankNodeOrIRI",         "odd=text"),
    "blank-or-literal":   (f"{ODD} sh:path :mixed ; sh:nodeKind sh:BlankNodeOrLiteral",     "odd=elm"),
    "iri-or-literal":     (f"{ODD} sh:path :mixed ; sh:nodeKind sh:IRIOrLiteral",           "odd=_"),
    "min-inclusive":      (f"{PLANTS} sh:path :height ; sh:minInclusive 10",                "ivy=2"),
    "min-exclusive":      (f"{PLANTS} sh:path :height ; sh:minExclusive 10",                "elm=10 ivy=2"),
    "max-inclusive":      (f"{PLANTS} sh:path :height ; sh:maxInclusive 10",                "oak=20.5"),
    "max-exclusive":      (f"{PLANTS} sh:path :height ; sh:maxExclusive 10",                "elm=10 oak=20.5"),
    "text-is-no-number":  (f"{ODD} sh:path :size ; sh:minInclusive 0",                      "odd=tall"),
    "not-empty":          (f"{ODD} sh:path :word ; sh:minLength 1",                         "odd="),
    "min-length":         (f"{ODD} sh:path :word ; sh:minLength 3",                         "odd= odd=ab"),
    "max-length":         (f"{ODD} sh:path :word ; sh:maxLength 2",                         "odd=abc"),
    "length-of-a-node":   (f"{ODD} sh:path :mixed ; sh:maxLength 99",                       "odd=_"),
    "pattern":            (f'{PLANTS} sh:path :name ; sh:pattern "e"',                      "elm=Elm oak=oak"),
    "pattern-flags":      (f'{PLANTS} sh:path :name ; sh:pattern "^e" ; sh:flags "i"',      "oak=oak"),
    "pattern-of-a-node":  (f'{ODD} sh:path :mixed ; sh:pattern "."',                        "odd=_"),
    "in":                 (f'{PLANTS} sh:path :name ; sh:in ("Elm" "Eiche")',               "oak=Eiche oak=oak"),
    "has-value":          (f"{PLANTS} sh:path :near ; sh:hasValue :oak",                    "ivy oak"),
    "less-than":          (f"{PLANTS} sh:path :height ; sh:lessThan :limit",                "elm=10 oak=20.5"),
    "at-most":            (f"{PLANTS} sh:path :height ; sh:lessThanOrEquals :limit",        "oak=20.5"),
    "earlier":            (f"{PLANTS} sh:path :planted ; sh:lessThan :felled",              "oak=2010-05-01"),
    "not-a-value":        (f"{PLANTS} sh:not [ sh:in (:elm) ]",                             "elm=elm"),
    "not-a-shape":        (f"{PLANTS} sh:not :named",                                       "elm=elm oak=oak"),
    "and":                (f"{PLANTS} sh:and (:named [ sh:class :Oak ])",                   "elm=elm ivy=ivy"),
    "or":                 (f"{PLANTS} sh:or ([ sh:in (:ivy) ] [ sh:class :Oak ])",          "elm=elm"),
    "or-any-property":    (f"{PLANTS} sh:or ([ sh:path [ sh:alternativePath (:climbs :no) ] ; sh:minCount 1 ])", "elm=elm oak=oak"),
    "or-no-property":     (f"{PLANTS} sh:or ([ sh:path [ sh:alternativePath (:climbs :no) ] ; sh:maxCount 0 ])", "ivy=ivy"),
    "or-no-such-value":   (f"{PLANTS} sh:or ([ sh:path :near ; sh:not [ sh:in (:oak) ] ])",  "elm=elm"),
    "not-not":            (f"{PLANTS} sh:not [ sh:not [ sh:in (:elm) ] ]",                  "ivy=ivy oak=oak"),
    "counted-once":       (f"{PLANTS} sh:or ([ sh:path [ sh:alternativePath (:height :limit) ] ; sh:maxCount 1 ])", "ivy=ivy oak=oak"),
    "code-in-a-value":    (f'{PLANTS} sh:path :name ; sh:hasValue "{{0}}\\n)"',               "elm ivy oak"),
    "node":               (f"{PLANTS} sh:path :near ; sh:node :named",                      "elm=ivy oak=ivy"),
    "nested-property":    (f"{PLANTS} sh:path :climbs ; sh:property [ sh:path :height ; sh:maxInclusive 5 ]", "oak=20.5"),
    "qualified-min":      (f"{PLANTS} sh:path :near ; sh:qualifiedValueShape :named ; sh:qualifiedMinCount 1", "ivy oak"),
    "qualified-max":      (f"{PLANTS} sh:path :near ; sh:qualifiedValueShape :named ; sh:qualifiedMaxCount 0", "elm"),
    "inverse-path":       (f"{PLANTS} sh:path [ sh:inversePath :near ] ; sh:in ()",         "ivy=elm ivy=oak oak=elm"),
    "sequence-path":      (f"{PLANTS} sh:path (:climbs :height) ; sh:in ()",                "ivy=20.5"),
    "alternative-path":   (f"{PLANTS} sh:path [ sh:alternativePath (:near :climbs) ] ; sh:in (:ivy)", "elm=oak ivy=oak"),
    "two-ways-one-value": (f"{PLANTS} sh:path (:near [ sh:inversePath :near ]) ; sh:maxCount 2 ; sh:minCount 2", "ivy"),
}  # fmt: skip
LEFT_TO_PYSHACL = {
    "xone":               (f"{PLANTS} sh:xone (:named [ sh:class :Oak ])",                  "ivy=ivy oak=oak"),
    "equals":             ("sh:targetClass :Tree ; sh:path :height ; sh:equals :limit",     "oak=15 oak=20.5"),
    "disjoint":           (f"{PLANTS} sh:path :height ; sh:disjoint :limit",                "elm=10"),
    "unique-language":    (f"{ODD} sh:path :label ; sh:uniqueLang true",                    "odd"),
    "closed":             ("sh:targetNode :ivy ; sh:closed true ; sh:ignoredProperties (rdf:type :height :limit)", "ivy=oak"),
    "one-or-more-path":   ("sh:targetNode :ivy ; sh:path [ sh:oneOrMorePath [ sh:inversePath :near ] ] ; sh:in (:oak)", "ivy=elm"),
    "zero-or-one-path":   ("sh:targetNode :ivy ; sh:path [ sh:zeroOrOnePath :climbs ] ; sh:in ()", "ivy=ivy ivy=oak"),
    "other-flags":        (f'{PLANTS} sh:path :name ; sh:pattern "^E" ; sh:flags "m"',      "oak=oak"),
    "other-datatype":     (f"{ODD} sh:path :size ; sh:datatype xsd:byte",                   "odd=tall"),
    "shape-is-a-class":   ("a sh:NodeShape, rdfs:Class ; sh:in ()",                         "odd=odd"),
    "inside-or":          (f"{PLANTS} sh:or ([ sh:xone (:named) ] [ sh:class :Oak ])",      "ivy=ivy"),
    "inside-a-sequence":  (f"{PLANTS} sh:path (:climbs [ sh:zeroOrMorePath :near ]) ; sh:in (:oak)", "ivy=ivy"),
    "moment-as-a-bound":  (f'{ODD} sh:path :seen ; sh:maxInclusive "2020-01-01T12:00:00Z"^^xsd:dateTime', "odd=2020-01-01T11:30:00-01:00"),
    "beside-them":        COMPILED["class"],
}  # fmt: skip
# With one such value, the whole record goes to pyshacl.
ODD_VALUES = {
    "ill-formed":         (f"{ODD} sh:path :count ; sh:datatype xsd:integer ; sh:minCount 2", "odd=many"),
    "node-is-no-number":  ("sh:targetNode :ivy ; sh:path :climbs ; sh:minInclusive 0",      "ivy=oak"),
}  # fmt: skip


def short(term):
    if term.startswith("_"):
        return "_"
    return term.split('"')[1] if term.startswith('"') else term[1:-1].removeprefix(EXAMPLE)


@pytest.fixture
def results(tmp_path):
    def validate(cases, engine):
        shapes = [f":{name} {shape} ." for name, (shape, _) in cases.items()]
        named = ":named sh:property [ sh:path :name ; sh:minCount 1 ] ."
        (tmp_path / "site.ttl").write_text("\n".join([PREFIXES, named, *shapes]))
        triples = radar_rdf.lift(xml(), profile="record").serialize(format="nt")
        source = f"{PREFIXES}{triples}{DATA}:odd a :shape-is-a-class .".encode()
        report = radar_rdf.validate(source, shapes=tmp_path / "site.ttl", engine=engine)
        found = {name: [] for name in cases}
        for finding in report.findings:
            if finding.rule in cases:
                terms = finding.shacl_result.focus, finding.shacl_result.value
                found[finding.rule].append("=".join(map(short, filter(None, terms))))
        return {name: " ".join(sorted(each)) for name, each in found.items()}

    return validate


def expected(cases):
    return {name: results for name, (_, results) in cases.items()}


def test_the_compiled_checker_needs_no_help_with_these(results, monkeypatch):
    monkeypatch.delattr(pyshacl, "validate")
    assert results(COMPILED, "auto") == expected(COMPILED)


def test_pyshacl_agrees(results):
    assert results(COMPILED, "pyshacl") == expected(COMPILED)


@pytest.mark.parametrize("name", ODD_VALUES)
def test_a_value_that_cannot_be_read_or_compared_is_a_fault(results, name):
    case = {name: ODD_VALUES[name]}
    assert results(case, "auto") == expected(case)


def test_what_is_not_compiled_is_still_checked(results):
    assert results(LEFT_TO_PYSHACL, "auto") == expected(LEFT_TO_PYSHACL)
