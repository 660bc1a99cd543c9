import os
from xml.sax.saxutils import escape

import pyoxigraph
import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from rdflib import Graph

import radar_rdf
from radar_rdf.mappings.profiles import PROFILES, lift
from radar_rdf.model.terms import ntriples
from radar_rdf.schemas import describe
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS
from tests.commands import invoke
from tests.samples import EXAMPLES, FULL, RECORDS, creator, record, related, tag, xml
from tests.servers import run

RDFLIB_NAMES = {"turtle": "turtle", "jsonld": "json-ld", "ntriples": "nt", "rdfxml": "xml"}
EMPTY = b"<radarDataset/>"


def quads(document, media_type):
    return set(pyoxigraph.parse(document, pyoxigraph.RdfFormat.from_media_type(media_type)))


@pytest.mark.parametrize("name", RDFLIB_NAMES)
@pytest.mark.parametrize("profile", PROFILES)
@pytest.mark.parametrize(
    "source", [FULL, RECORDS / "minimal.xml", EMPTY], ids=["full", "minimal", "empty"]
)
def test_every_format_holds_the_same_graph(source, profile, name):
    document = FORMATS[name].write(describe(record(source)), Wanted(profile)).body
    parsed = Graph().parse(data=document, format=RDFLIB_NAMES[name])
    assert len(parsed) > 2
    assert set(parsed) == set(radar_rdf.lift(source, profile=profile))


@pytest.mark.parametrize("name", RDFLIB_NAMES)
def test_many_records_are_one_document(name):
    documents = [FORMATS[name].write(describe(record(path)), Wanted()).body for path in EXAMPLES]
    joined = b"".join(FORMATS[name].join(documents))
    assert set(Graph().parse(data=joined, format=RDFLIB_NAMES[name])) == set(
        radar_rdf.lift(RECORDS)
    )


@pytest.mark.parametrize("name", FORMATS)
def test_the_bytes_do_not_depend_on_the_hash_seed(name):
    first, second = (
        run(
            "convert",
            FULL,
            "--to",
            name,
            "--no-validate",
            env=os.environ | {"PYTHONHASHSEED": seed},
        )
        for seed in "12"
    )
    assert first.stdout == second.stdout
    assert "Erlenried" in first.stdout


XML_TEXT = st.text(
    st.characters(
        codec="utf-8",
        min_codepoint=32,
        exclude_characters="\ufffe\uffff",
        include_characters="\t\n\r",
    )
)


@given(XML_TEXT)
@example('a\r\nb\u2028"\\ .\n<x> </script> ]]>')
@example("https://example.org/a b")
def test_any_text_survives_every_format(text):
    escaped = escape(text, {"\r": "&#13;"})
    read = record(
        xml(
            identifier=tag("identifier", f"10.5072/{escaped}x", identifierType="DOI"),
            title=tag("title", f"a{escaped}z"),
            creators=tag("creators", creator(text)),
            relatedIdentifiers=related("https://example.org/" + text, "URL"),
            keywords=tag("keywords", tag("keyword", escaped, valueURI=text)),
        )
    )
    assert read.title.text == f"a{text}z"
    for profile in ("all", "schemaorg"):
        expected = quads(ntriples(lift(describe(read), profile)), "application/n-triples")
        for name in RDFLIB_NAMES:
            assert (
                quads(
                    FORMATS[name].write(describe(read), Wanted(profile)).body,
                    FORMATS[name].media_type,
                )
                == expected
            )


@pytest.mark.parametrize("profile", ["all", "schemaorg"])
def test_json_ld_of_several_records_is_all_in_the_default_graph(profile):
    def quads(to, syntax):
        written = invoke("convert", RECORDS, "--to", to, "--profile", profile).stdout_bytes
        return set(pyoxigraph.parse(written, syntax))

    expected = quads("ntriples", pyoxigraph.RdfFormat.N_TRIPLES)
    assert len(expected) > 100
    assert quads("jsonld", pyoxigraph.RdfFormat.JSON_LD) == expected
