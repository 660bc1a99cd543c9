"""Identifiers and listed values as people paste them."""

import re

import pytest

from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.schemas.radar.schema import VERSIONS
from tests.round_trips import written
from tests.samples import (
    ORCID,
    REPOSITORY,
    ROR,
    brief,
    creator,
    doi,
    edited,
    faults,
    record,
    related,
    tag,
    xml,
)


def told(source, **options):
    return [(finding.rule, finding.suggestion) for finding in faults(source, **options)]


def with_name_identifier(text, scheme):
    given = tag("nameIdentifier", text, nameIdentifierScheme=scheme)
    return xml(creators=tag("creators", creator("Marsh, Edda", given)))


@pytest.mark.parametrize("version", VERSIONS)
def test_invisible_characters_are_named_and_left_out_in_every_version(version):
    data = xml(identifier=doi("\u202a10.5072/we\u00adir\u00a0"))
    [finding] = [f for f in faults(data, schema=version) if f.field == "identifier"]
    assert (finding.severity, finding.rule, finding.suggestion) == (
        "warning",
        "doi",
        "10.5072/weir",
    )
    assert re.findall(r"U\+\w+", finding.message) == ["U+202A", "U+00AD", "U+00A0"]
    assert record(data, schema=version).iri == "https://doi.org/10.5072/weir"


@pytest.mark.parametrize("name", ["turtle", "radar", "datacite"])
def test_a_pasted_record_is_written_as_the_clean_one(name):
    pasted = xml(
        identifier=doi("DOI doi.org/10.5072/weir/"), relatedIdentifiers=related("10.5072/a\u2011b")
    )
    clean = xml(identifier=doi("10.5072/weir"), relatedIdentifiers=related("10.5072/a-b"))
    assert written(record(pasted), name) == written(record(clean), name)


def test_a_handle_loses_its_label():
    data = xml(identifier=tag("identifier", "hdl:20.500.1/Weir", identifierType="Handle"))
    assert told(data) == [("identifier-spelling", "20.500.1/Weir")]


def test_closing_punctuation_is_kept_and_questioned():
    data = xml(identifier=doi("10.5072/weir."), relatedIdentifiers=related("doi:10.5072/sluice,"))
    assert told(data) == [("closing-punctuation", f"10.5072/{n}") for n in ("weir", "sluice")]
    assert record(data).iri == "https://doi.org/10.5072/weir."


@pytest.mark.parametrize(
    ("text", "kind", "spelling"),
    [
        ("www.doi.org/10.5072/Weir", "DOI", "10.5072/Weir"),
        ("https://doi.org/10.5072/weir?utm_source=mail", "URL", "https://doi.org/10.5072/weir"),
        ("Handle: 20.500.1/weir", "Handle", "20.500.1/weir"),
        ("https://example.org/a\u2013b\u200b", "URL", "https://example.org/a\u2013b"),
        ("978\u20130\u201300\u2013000000\u20132", "ISBN", "978-0-00-000000-2"),
    ],
)
def test_a_related_identifier_gets_one_warning_with_its_spelling(text, kind, spelling):
    assert told(xml(relatedIdentifiers=related(text, kind))) == [("related-identifier", spelling)]


@pytest.mark.parametrize(
    "data",
    [
        xml(relatedIdentifiers=related("https://doi.org/10.5072/a%3Cb")),
        xml(relatedIdentifiers=related("doi: 10.5072/a")),
        xml(relatedIdentifiers=related("https://example.org/\u0645\u200c\u0631", "URL")),
        with_name_identifier(f"https://www.orcid.org/{ORCID}/", "ORCID"),
        with_name_identifier(ORCID.replace("-", " "), "ORCID"),
    ],
    ids=["address", "label", "joiner", "host", "spaces"],
)
def test_a_usual_spelling_gets_no_warning(data):
    assert faults(data) == []


@pytest.mark.parametrize(
    ("scheme", "spelling"), [("ORCID", ORCID), ("Other", f"https://orcid.org/{ORCID}")]
)
def test_an_agents_spelling_still_tells_its_scheme(scheme, spelling):
    data = with_name_identifier(f"https://orcid.org/{ORCID}?lang=de", scheme)
    assert told(data) == [("identifier-spelling", spelling)]
    assert record(data).creators[0].identifiers[0].text == spelling


def test_affiliations_publishers_and_funders_are_repaired_too():
    pasted = f"ROR ID: {ROR}"
    affiliation = tag("creatorAffiliation", "Water Board", affiliationIdentifier=pasted, affiliationIdentifierScheme="ROR")  # fmt: skip
    publisher = tag("publisher", "Water Board", nameIdentifier=pasted, nameIdentifierScheme="ROR")
    funder = tag("funderName", "Water Board") + tag("funderIdentifier", pasted, type="ROR")
    data = xml(
        creators=tag("creators", creator("Marsh, Edda", affiliation)),
        publishers=tag("publishers", publisher),
        fundingReferences=tag("fundingReferences", tag("fundingReference", funder)),
    )
    assert told(data) == [("identifier-spelling", ROR)] * 3


@pytest.mark.parametrize(
    ("old", "new", "rule"),
    [
        ("R3EXAMPLE<", "R3\u00adEXAMPLE/<", "doi"),
        ("r3d999900001<", "r3d999900001\u200e<", "identifier-spelling"),
        ("(ror.org/\\w+)<", "\\1?from=search<", "identifier-spelling"),
        ("</repositoryUrl>", "\ufeff</repositoryUrl>", "identifier-spelling"),
    ],
)
def test_a_repository_has_the_same_views_however_its_identifiers_were_pasted(old, new, rule):
    data = edited(REPOSITORY.read_bytes(), old, new)
    assert brief(faults(data)) == [("warning", rule)]
    views = [written(record(one), "turtle", profile="dcat") for one in (data, REPOSITORY)]
    assert views[0] == views[1]


@pytest.mark.parametrize("name", ["rights", "country", "subjectArea"])
def test_every_listed_value_is_found_as_a_constant(name):
    listed = controlled_list(name)
    for notation, concept in listed.concepts.items():
        assert listed.find(re.sub(r"\W+", "_", notation).upper()) is concept


@pytest.mark.parametrize(
    "text", ["CC_BY_SA_4_0_ATTRIBUTION_SHARE_ALIKE", "CC BY\u2013SA 4.0\u200b"]
)
def test_a_respelled_licence_is_read_with_a_warning(text):
    data = xml(rights=tag("rights", tag("controlledRights", text)))
    assert told(data) == [("spelling", "CC BY-SA 4.0 Attribution-ShareAlike")]


@pytest.mark.parametrize(
    ("name", "rule"), [("<creatorName/>", "empty-creator-name"), ("", "missing-creator-name")]
)
def test_a_name_is_suggested_from_its_parts(name, rule):
    person = tag("creator", name + tag("givenName", "Edda") + tag("familyName", "Marsh"))
    [finding] = faults(xml(creators=tag("creators", person)))
    assert (finding.severity, finding.rule, finding.suggestion) == ("error", rule, "Marsh, Edda")
