"""The `dcat-de` profile, and the subject areas and themes of DataCite records."""

import re

import pytest
from rdflib import DCAT, DCTERMS, FOAF, RDF, Graph, Literal, Namespace, URIRef

import radar_rdf
from radar_rdf.schemas import describe
from tests.commands import convert, invoke, reported
from tests.samples import DATASET, PACKAGE, record, tag, xml

DCATDE = Namespace("http://dcat-ap.de/def/dcatde/")
LICENCE = Namespace("http://dcat-ap.de/def/licenses/")
THEME = Namespace("http://publications.europa.eu/resource/authority/data-theme/")
VCARD = Namespace("http://www.w3.org/2006/vcard/ns#")
SETTINGS = ("--contact-email", "data@example.org", "--contributor-id", "fictional")
PLAIN = URIRef(DATASET)


def datacite(more="", doi="10.5072/plain", publisher="Water Board"):
    return f"""<resource xmlns="http://datacite.org/schema/kernel-4">
<identifier identifierType="DOI">{doi}</identifier>
<creators><creator><creatorName nameType="Personal">Roe, Jo</creatorName></creator></creators>
<titles><title>River levels</title></titles><publisher>{publisher}</publisher>
<publicationYear>2021</publicationYear><resourceType resourceTypeGeneral="Dataset"/>
{more}</resource>""".encode()


def rights(*addresses):
    return tag("rightsList", "".join(tag("rights", rightsURI=one) for one in addresses))


def german(data, *options):
    done = convert(data, "turtle", "--profile", "dcat-de", *options)
    return Graph().parse(data=done.stdout), done


def licences(graph):
    return [graph.value(one, DCTERMS.license) for one in graph.objects(None, DCAT.distribution)]


def test_the_settings_give_what_no_record_has():
    graph, done = german(xml(), *SETTINGS, "--site-publisher", "Library")
    contact = graph.value(PLAIN, DCAT.contactPoint)
    assert graph.value(contact, VCARD.hasEmail) == URIRef("mailto:data@example.org")
    assert graph.value(contact, VCARD.fn) == Literal("Library")
    assert str(graph.value(PLAIN, DCATDE.contributorID)).endswith("/def/contributors/fictional")
    assert list(graph.objects(PLAIN, DCTERMS.publisher / FOAF.name)) == [Literal("Water Board")]
    assert list(graph.objects(PLAIN, DCAT.theme)) == [THEME.ENVI]
    assert licences(graph) == [LICENCE["cc-by/4.0"]]
    assert "dcat-de-required" not in done.stderr


def test_a_finding_names_each_unset_setting():
    graph, done = german(xml())
    assert graph.value(PLAIN, DCAT.contactPoint) is None
    assert re.findall(r"set (--\S+)", done.stderr) == ["--contact-email", "--contributor-id"]
    assert done.exit_code == 0


def test_the_settings_are_refused_for_another_profile():
    assert "contact_email is for the profile dcat-de" in convert(xml(), "turtle", *SETTINGS).stderr


@pytest.mark.parametrize(
    ("addresses", "expected", "warns"),
    [
        (["http://creativecommons.org/licenses/by/3.0/de"], [LICENCE["cc-by-de/3.0"]], False),
        (["http://govdata.de/dl-de/by-2-0"], [LICENCE["dl-by-de/2.0"]], False),
        (["https://opensource.org/licenses/MIT"], [URIRef("https://opensource.org/licenses/MIT")], True),
        (["https://opensource.org/licenses/MIT", "https://example.org/terms"], [], True),
        ([], [], True),
    ],
)  # fmt: skip
def test_a_distribution_has_the_records_own_licence_or_is_left_out(addresses, expected, warns):
    graph, done = german(datacite(rights(*addresses)), *SETTINGS)
    assert licences(graph) == expected
    assert ((1, "warning", "dcat-de-required") in reported(done)) is warns


def test_a_missing_publisher_is_an_error_unless_the_site_has_one():
    data = datacite(publisher="(:unav)")
    assert (1, "error", "dcat-de-required") in reported(german(data)[1])
    graph, done = german(data, "--site-publisher", "Library")
    assert list(graph.objects(PLAIN, DCTERMS.publisher / FOAF.name)) == [Literal("Library")]
    assert (1, "error", "dcat-de-required") not in reported(done)


def test_lift_takes_the_settings_and_warns():
    with pytest.warns(UserWarning, match="no distribution"):
        graph = radar_rdf.lift(datacite(), profile="dcat-de", contributor_id="fictional")
    assert graph.value(PLAIN, DCATDE.contributorID)
    assert graph.value(PLAIN, DCAT.landingPage) == PLAIN


def test_each_file_has_the_licence():
    found = licences(radar_rdf.lift(PACKAGE, profile="dcat-de"))
    assert len(found) > 1
    assert all(licence in LICENCE for licence in found)


def test_pages_the_catalog_and_a_dump_have_it(site_of, catalog):
    client = site_of(xml(), contributor_id="fictional")
    accept = {"Accept": 'text/turtle;profile="https://www.dcat-ap.de/def/dcatde/3.0/spec/"'}
    for path in ("/catalog", "/datasets/10.5072/plain"):
        negotiated = client.get(path, headers=accept)
        assert negotiated.mimetype_params["profile"] == str(DCATDE)
        for reply in (negotiated, client.get(f"{path}?format=turtle&profile=dcat-de")):
            assert Graph().parse(data=reply.text).value(PLAIN, DCATDE.contributorID)
        assert "dcat-ap.de" not in client.get(f"{path}?format=turtle").text
    catalog.ingest(datacite(doi="10.5072/unlicensed"))
    done = invoke("dump", "--store", catalog.path, "--profile", "dcat-de", *SETTINGS)
    assert (PLAIN, RDF.type, DCAT.Resource) in Graph().parse(data=done.stdout)
    assert "10.5072/unlicensed: warning: the dataset has no distribution" in done.stderr


@pytest.mark.parametrize(
    ("doi", "subjects", "areas"),
    [
        ("10.5072/a", tag("subject", "FOS: Clinical medicine") + tag("subject", "FOS: Basic medicine"), ["Medicine"]),
        ("10.5072/a", tag("subject", "Law", subjectScheme="Fields of Science and Technology (FOS)"), ["Social Sciences"]),
        ("10.5072/a", tag("subject", "FOS: Natural sciences"), []),
        ("10.5072/a", tag("subject", "History", subjectScheme="RADAR"), ["History"]),
        ("10.5072/a", tag("subject", "History"), []),
        ("10.22000/0", tag("subject", "History") + tag("subject", "NMR"), ["History"]),
    ],
)  # fmt: skip
def test_a_datacite_subject_gives_an_area_only_if_it_is_from_a_list(doi, subjects, areas):
    data = datacite(tag("subjects", subjects), doi)
    assert [area.discipline.text for area in describe(record(data)).subject_areas] == areas
    themes = radar_rdf.lift(data, profile="dcat").objects(None, DCAT.theme)
    assert sum(theme in THEME for theme in themes) == len(areas)
    assert convert(data, "datacite").stdout.count("</subject>") == subjects.count("</subject>")
