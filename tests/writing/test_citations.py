import json
from xml.sax.saxutils import escape

import bibtexparser
import citeproc
import pytest
import rispy
from citeproc.source.json import CiteProcJSON

from radar_rdf.schemas import describe
from radar_rdf.writing import Wanted
from radar_rdf.writing.citations import citation
from radar_rdf.writing.formats import FORMATS
from tests.commands import convert, invoke, reported
from tests.samples import ABSTRACT, RECORDS, creator, doi, record, tag, xml

AWKWARD = record(
    xml(
        identifier=doi("10.5072/a}b%"),
        title=tag("title", escape("50% of R&D {in_} \\ #1 } $\nER  - \nTY  - X")),
        creators=tag(
            "creators",
            creator("Roe, Jo", tag("givenName", "Jo") + tag("familyName", "Roe and Doe"))
            + creator("Land and Water, Inc."),
        ),
    )
)


def written(name):
    return FORMATS[name].write(describe(AWKWARD), Wanted()).body.decode()


def test_the_text():
    cited = citation(describe(record(xml(version="<version>2</version>"))))
    assert (
        cited
        == "Größe, Zoë (2021): River levels. Version 2. Water Board. Dataset. https://doi.org/10.5072/plain"
    )


def test_bibtex_keeps_special_characters_as_text():
    [entry] = bibtexparser.parse_string(written("bibtex")).entries
    assert entry["author"] == "{Roe and Doe}, Jo and {Land and Water, Inc.}"
    assert entry["title"].startswith(
        r"{50\% of R\&D \textbraceleft{}in\_\textbraceright{} \textbackslash{} \#1"
    )
    assert entry["url"] == "https://doi.org/10.5072/a%7Db%25"


def test_a_line_break_cannot_end_a_ris_record():
    [entry] = rispy.loads(written("ris"))
    assert entry["title"].endswith("$ ER - TY - X")
    assert (entry["type_of_reference"], entry["doi"], len(entry["authors"])) == (
        "DATA",
        "10.5072/a}b%",
        2,
    )


def test_csl_splits_only_a_name_that_came_in_parts():
    item = json.loads(written("csl"))
    assert item["author"] == [
        {"family": "Roe and Doe", "given": "Jo"},
        {"literal": "Land and Water, Inc."},
    ]
    assert (item["type"], item["issued"]) == ("dataset", {"date-parts": [[2021]]})


def named(name, given, family):
    person = creator(name, tag("givenName", given) + tag("familyName", family))
    return xml(creators=tag("creators", person))


@pytest.mark.parametrize(
    ("name", "given", "family", "suffix"),
    [
        ("Roe, Jo, Jr.", "Jo", "Roe", "Jr."),
        ("Roe, Jr., Jo", "Jo", "Roe", "Jr."),
        ("Jo Roe Sr.", "Jo", "Roe", "Sr."),
        ("Roe, Jo III", "Jo", "Roe", "III"),
        ("Roe, Jo", "Jo, III", "Roe", "III"),
        ("Roe, Jo", "Jo", "Roe jun.", "jun."),
        ("Roe, J., Jr.", "Jo", "Roe", "Jr."),
    ],
)
def test_a_name_keeps_its_suffix(name, given, family, suffix):
    document = named(name, given, family)
    [author] = json.loads(convert(document, "csl").stdout)["author"]
    assert author == {"family": "Roe", "given": "Jo", "suffix": suffix}
    assert rispy.loads(convert(document, "ris").stdout)[0]["authors"] == [f"Roe, Jo, {suffix}"]
    split = [
        bibtexparser.middlewares.SeparateCoAuthors(),
        bibtexparser.middlewares.SplitNameParts(),
    ]
    library = bibtexparser.parse_string(convert(document, "bibtex").stdout, append_middleware=split)
    [parts] = library.entries[0]["author"]
    assert (parts.first, parts.last, parts.jr) == (["Jo"], ["Roe"], [suffix])


@pytest.mark.parametrize("given", ["Jun", "Wei Sen", "Jo V"])
def test_a_given_name_is_no_suffix(given):
    [author] = json.loads(convert(named(f"Li, {given}", given, "Li"), "csl").stdout)["author"]
    assert author == {"family": "Li", "given": given}


@pytest.mark.parametrize("more", ["Dr.", "van", "Water Works"])
def test_not_all_that_follows_a_name_is_a_suffix(more):
    [author] = json.loads(convert(named(f"Roe, Jo, {more}", "Jo", "Roe"), "csl").stdout)["author"]
    assert author == {"family": "Roe", "given": "Jo"}


def test_ris_has_the_abstract_only_if_there_is_one():
    assert rispy.loads(convert(xml(), "ris").stdout)[0]["abstract"] == ABSTRACT
    assert "abstract" not in rispy.loads(convert(xml(descriptions=""), "ris").stdout)[0]


@pytest.mark.parametrize(
    ("name", "fits"), [("a{1}", True), ("a}1{", False), ("a{", False), ("a\\b", False)]
)
def test_a_doi_that_bibtex_cannot_hold_is_reported(name, fits):
    result = convert(xml(identifier=doi(f"10.5072/{name}")), "bibtex")
    [entry] = bibtexparser.parse_string(result.stdout).entries
    assert entry.fields_dict.keys() & {"doi"} == ({"doi"} if fits else set())
    assert reported(result) == ([] if fits else [(2, "warning", "not-carried")])


def test_citeproc_formats_the_array_of_one_record():
    items = json.loads(convert(named("Roe, Jo, Jr.", "Jo", "Roe"), "csl", "--array").stdout)
    style = citeproc.CitationStylesStyle("harvard-cite-them-right", validate=False)
    bibliography = citeproc.CitationStylesBibliography(
        style, CiteProcJSON(items), citeproc.formatter.plain
    )
    bibliography.register(citeproc.Citation([citeproc.CitationItem(items[0]["id"])]))
    [line] = map(str, bibliography.bibliography())
    assert line.startswith("Roe, J., Jr. (2021) ")
    assert "River levels" in line


def test_each_file_of_a_folder_can_be_an_array_but_no_other_format(tmp_path):
    invoke("convert", RECORDS, "--to", "csl", "--array", "-o", tmp_path)
    assert {len(json.loads(path.read_bytes())[:]) for path in tmp_path.iterdir()} == {1}
    refused = convert(xml(), "jsonld", "--array")
    assert (refused.exit_code, refused.stdout) == (2, "")
