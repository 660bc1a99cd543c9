"""Who the views say that a record's people and organisations are."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from lxml import etree
from rdflib import DCTERMS, FOAF, ORG, OWL, RDF, Literal, Namespace, URIRef

import radar_rdf
from radar_rdf.schemas import describe
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS
from tests.commands import convert, reported
from tests.samples import (
    DATASET,
    EXAMPLES_FOLDER,
    ORCID,
    ROR,
    creator,
    doi,
    edited,
    record,
    tag,
    xml,
)

SCHEMA = Namespace("http://schema.org/")
RADAR = Namespace("https://w3id.org/radar-rdf/ontology#")
IT = URIRef(DATASET)
OTHER_ORCID, ISNI = "0000-0000-0010-023X", "0000 9999 0010 0178"
ORCID_IRI, ROR_IRI = f"https://orcid.org/{ORCID}", f"https://ror.org/{ROR}"


def parts(given_name, family_name):
    return tag("givenName", given_name) + tag("familyName", family_name)


def known_by(identifier):
    scheme = {ROR: "ROR", ISNI: "Other"}.get(identifier, "ORCID")
    spelled = f"https://isni.org/isni/{ISNI.replace(' ', '')}" if identifier == ISNI else identifier
    return tag("nameIdentifier", spelled, nameIdentifierScheme=scheme)


def at(name, identifier=None):
    attributes = {"affiliationIdentifier": identifier} if identifier else {}
    return tag("creatorAffiliation", name, **attributes)


def by(*creators, **fields):
    return xml(creators=tag("creators", "".join(creators)), **fields)


def contributor(name, role, more=""):
    one = tag("contributor", tag("contributorName", name) + more, contributorType=role)
    return tag("contributors", one)


def held_by(name, identifier=None):
    attributes = {"nameIdentifier": identifier} if identifier else {}
    return tag("rightsHolders", tag("rightsHolder", name, **attributes))


def who(agent):
    return agent.iri.removeprefix(DATASET), agent.kind and agent.kind.name.lower()


def creators(document):
    return [who(agent) for agent in describe(record(document)).creators]


ILSE, JOOST = parts("Ilse", "Haverkamp"), parts("Joost", "Haverkamp")


@pytest.mark.parametrize(
    ("name", "more", "expected"),
    [
        ("Haverkamp, Ilse", ILSE, ("#creator-1", "person")),
        ("Haverkamp, Ilse", "", ("#creator-1", None)),
        ("Haverkamp, Ilse", known_by(ORCID), (ORCID_IRI, "person")),
        ("Haverkamp, Ilse", ILSE + known_by(ROR), ("#creator-1", "person")),
        ("Haverkamp, Ilse", known_by(ROR), ("#creator-1", None)),
        ("Haverkamp, Ilse", known_by(ROR) + known_by(ORCID), (ORCID_IRI, "person")),
        ("Haverkamp, Ilse", known_by(ORCID) + known_by(OTHER_ORCID), ("#creator-1", "person")),
        ("Center, Emily", known_by(ORCID), (ORCID_IRI, "person")),
        ("Ilse Haverkamp", known_by(ISNI), ("https://isni.org/isni/0000999900100178", None)),
        ("Weir Watchers", "", ("#creator-1", "organisation")),
        ("Weir Watchers", at("Water Works"), ("#creator-1", None)),
        ("Weir Watchers", known_by(ROR) + known_by(ORCID), ("#creator-1", None)),
        ("University of Erlenried, Nord", "", ("#creator-1", "organisation")),
        ("University of Erlenried, Nord", known_by(ROR), (ROR_IRI, "organisation")),
        ("Ilse Haverkamp", known_by(ROR) + at("Erlenried", ROR_IRI), ("#creator-1", None)),
        ("Weirs, Inc.", known_by(ROR), (ROR_IRI, "organisation")),
        ("University of Erlenried", known_by(ORCID), ("#creator-1", None)),
    ],
)
def test_a_kind_needs_evidence_and_an_identifier_must_agree_with_it(name, more, expected):
    assert creators(by(creator(name, more))) == [expected]


@pytest.mark.parametrize(
    ("name", "role", "more", "expected"),
    [
        ("Ilse Haverkamp", "Researcher", "", ("#contributor-1", "person")),
        ("Ilse Haverkamp", "Researcher", known_by(ROR), ("#contributor-1", None)),
        ("Research Data Office", "ContactPerson", "", ("#contributor-1", None)),
        ("Weir Watchers", "HostingInstitution", known_by(ORCID), ("#contributor-1", None)),
        ("Haverkamp, Ilse", "ResearchGroup", ILSE + known_by(ORCID), (ORCID_IRI, "person")),
    ],
)
def test_a_role_counts_only_where_nothing_speaks_against_it(name, role, more, expected):
    [agent] = describe(record(xml(contributors=contributor(name, role, more)))).contributors
    assert who(agent) == expected


def test_a_person_gives_no_name_to_their_university():
    document = by(creator("Haverkamp, Ilse", ILSE + known_by(ORCID) + known_by(ROR)))
    graph = radar_rdf.lift(document)
    assert list(graph.predicate_objects(URIRef(ROR_IRI))) == []
    assert set(graph.predicates(None, URIRef(ROR_IRI))) == {RADAR.identifies}
    written = convert(document, "datacite")
    assert ROR not in written.stdout
    assert "not-carried" in [rule for _, _, rule in reported(written)]


def test_an_affiliation_is_never_a_person():
    graph = radar_rdf.lift(by(creator("Haverkamp, Ilse", ILSE + at("Water Works", ORCID_IRI))))
    assert list(graph.predicate_objects(URIRef(ORCID_IRI))) == []
    assert set(graph.predicates(None, URIRef(ORCID_IRI))) == {RADAR.doubtedAgent}


@pytest.mark.parametrize("identifier", [ORCID, ISNI])
def test_an_identifier_of_two_people_names_neither(identifier):
    document = by(
        creator("Haverkamp, Ilse", ILSE + known_by(identifier)),
        creator("Haverkamp, Joost", JOOST + known_by(identifier)),
    )
    assert creators(document) == [("#creator-1", "person"), ("#creator-2", "person")]


@pytest.mark.parametrize(
    ("name", "is_the_same"),
    [
        ("Jürgen Müller", True),
        ("Mueller, J.", True),
        ("Prof. Dr. Jurgen Muller", True),
        ("Müller, Ilse", False),
        ("Jürgen Haverkamp", False),
        ("Müllerin, Jürgen", False),
    ],
)
def test_one_person_may_be_spelled_in_two_ways(name, is_the_same):
    one = creator("Müller, Jürgen", parts("Jürgen", "Müller") + known_by(ORCID))
    described = describe(record(by(one, rightsHolders=held_by(name, ORCID_IRI))))
    iris = [agent.iri == ORCID_IRI for agent in (*described.creators, *described.rights_holders)]
    assert iris == [is_the_same, is_the_same]


def test_two_departments_stay_two_creators():
    document = by(
        creator("Weir Department", known_by(ROR)),
        creator("Pond Department", known_by(ROR)),
        rightsHolders=held_by("University of Erlenried", ROR_IRI),
    )
    assert creators(document) == [("#creator-1", "organisation"), ("#creator-2", "organisation")]
    assert describe(record(document)).rights_holders[0].iri == ROR_IRI


def test_a_shared_iri_has_every_name_and_is_no_member_of_itself():
    holders = "".join(tag("rightsHolder", name, nameIdentifier=ROR_IRI) for name in ("UE", "Uni"))
    one = creator("Weir Department", known_by(ROR) + at("Weir Department", ROR_IRI))
    graph = radar_rdf.lift(by(one, rightsHolders=tag("rightsHolders", holders)))
    for term in (FOAF.name, SCHEMA.name):
        assert set(map(str, graph.objects(URIRef(ROR_IRI), term))) == {
            "UE",
            "Uni",
            "Weir Department",
        }
    assert not {ORG.memberOf, SCHEMA.memberOf} & set(graph.predicates())


def test_mentions_of_one_name_are_one_agent_in_the_views_and_stay_apart_in_the_record():
    document = by(
        creator("Haverkamp, Ilse", ILSE),
        contributors=contributor("Haverkamp, Ilse", "ContactPerson"),
    )
    views = radar_rdf.lift(document, profile="dcat")
    assert views.value(IT, DCTERMS.contributor) == IT + "#creator-1"
    assert views.value(IT, DCTERMS.rightsHolder) == IT + "#publisher-1"
    assert len(set(views.subjects(RDF.type, FOAF.Agent))) == 2
    assert (IT + "#contributor-1", None, None) in radar_rdf.lift(document, profile="record")


@pytest.mark.parametrize(
    ("named", "identifier", "expected"),
    [
        ([known_by(ORCID)], None, ORCID_IRI),
        ([known_by(ORCID)], f"https://orcid.org/{OTHER_ORCID}", f"https://orcid.org/{OTHER_ORCID}"),
        ([known_by(ORCID), known_by(OTHER_ORCID)], None, "#rightsHolder-1"),
        (["", ""], None, "#rightsHolder-1"),
    ],
)
def test_a_mention_joins_a_namesake_only_if_it_can_be_no_other(named, identifier, expected):
    document = by(
        *(creator("Haverkamp, Ilse", ILSE + more) for more in named),
        rightsHolders=held_by("Haverkamp, Ilse", identifier),
    )
    assert who(describe(record(document)).rights_holders[0]) == (expected, "person")
    assert len(set(creators(document))) == len(named)


def test_namesakes_at_different_places_are_two_people():
    elsewhere = tag("contributorAffiliation", "Mill")
    document = by(
        creator("Haverkamp, Ilse", ILSE + at("Water Works")),
        contributors=contributor("Haverkamp, Ilse", "Editor", ILSE + elsewhere),
    )
    assert who(describe(record(document)).contributors[0]) == ("#contributor-1", "person")


def test_an_identifier_of_another_scheme_is_stated_but_names_no_one():
    address = "https://people.example.org/ilse"
    others = tag("nameIdentifier", address, nameIdentifierScheme="Other")
    mistyped = tag("nameIdentifier", "orcid.org/0000-0000-0010-0110", nameIdentifierScheme="Other")
    graph = radar_rdf.lift(by(creator("Haverkamp, Ilse", ILSE + others + mistyped)))
    for term in (DCTERMS.identifier, SCHEMA.identifier):
        assert list(graph.objects(IT + "#creator-1", term)) == [Literal(address)]


def test_name_parts_stand_in_for_an_empty_name():
    graph = radar_rdf.lift(by(creator("", ILSE)), profile="dcat")
    assert graph.value(graph.value(IT, DCTERMS.creator), FOAF.name) == Literal("Haverkamp, Ilse")


def test_a_funders_identifier_shows_its_own_type():
    funders = [
        tag("funderIdentifier", ROR, schemeURI="https://ror.org/"),
        tag("funderIdentifier", "https://doi.org/10.13039/999999999922", type="ISNI"),
    ]
    references = "".join(
        tag("fundingReference", tag("funderName", f"Fund {n}") + one)
        for n, one in enumerate(funders)
    )
    document = xml(fundingReferences=tag("fundingReferences", references))
    assert (IT, SCHEMA.funder, URIRef(ROR_IRI)) in radar_rdf.lift(document)
    types = etree.fromstring(convert(document, "datacite").stdout_bytes).xpath(
        "//@funderIdentifierType"
    )
    assert types == ["ROR", "Crossref Funder ID"]


# Few names and few identifiers, so that every way of mixing them up comes soon.
_NAMES = {
    "Haverkamp, Ilse": ILSE,
    "Haverkamp, Joost": JOOST,
    "Okafor, Ada": parts("Ada", "Okafor"),
    "University of Erlenried": "",
    "Weir Watchers": "",
}
_ADDRESSES = st.sampled_from([None, ORCID_IRI, ROR_IRI])


@st.composite
def confused_records(draw):
    """With the names of its creators."""
    names = draw(st.lists(st.sampled_from(list(_NAMES)), min_size=1, max_size=4, unique=True))
    any_name = st.sampled_from(list(_NAMES))

    def particulars(name):
        ids = draw(st.lists(st.sampled_from([ORCID, OTHER_ORCID, ROR, ISNI]), max_size=2))
        return _NAMES[name] * draw(st.booleans()) + "".join(map(known_by, ids))

    def affiliation():
        return at(draw(any_name), draw(_ADDRESSES)) * draw(st.booleans())

    name, role = draw(any_name), draw(st.sampled_from(["Researcher", "ResearchGroup", "Editor"]))
    return names, by(
        *(creator(one, particulars(one) + affiliation()) for one in names),
        contributors=contributor(name, role, particulars(name)),
        rightsHolders=held_by(draw(any_name), draw(_ADDRESSES)),
    )


def creators_in(name, description):
    """Their names, or one of each one's names, as a format has them."""

    def written(to, profile="all"):
        return FORMATS[to].write(description, Wanted(profile)).body

    def listed(value):
        return value if isinstance(value, list) else [value]

    if name == "schemaorg":
        return [one["name"] for one in listed(json.loads(written("jsonld", name))["creator"])]
    if name == "dcat":
        nodes = {node["@id"]: node for node in json.loads(written("jsonld", name))["@graph"]}
        return [nodes[one["@id"]]["foaf:name"] for one in listed(nodes[DATASET]["dct:creator"])]
    if name == "rocrate":
        nodes = {node["@id"]: node for node in json.loads(written(name))["@graph"]}
        return [nodes[one["@id"]]["name"] for one in listed(nodes["./"]["author"])]
    if name == "csl":
        return [", ".join(one.values()) for one in json.loads(written(name))["author"]]
    if name == "ris":
        return [line[6:] for line in written(name).decode().splitlines() if line.startswith("AU")]
    if name == "bibtex":
        authors = written(name).decode().partition("author = ")[2].partition(",\n")[0]
        return [one.strip("{}") for one in authors.split(" and ")]
    element = "creator" if name == "oai_dc" else "creatorName"
    return [one.text for one in etree.fromstring(written(name)).iter(f"{{*}}{element}")]


@settings(max_examples=150)
@given(confused_records())
def test_every_creator_appears_once_and_in_order_in_every_format(drawn):
    names, document = drawn
    description = describe(record(document))
    for target in (
        "dcat",
        "schemaorg",
        *(name for name, row in FORMATS.items() if row.mapping),
        "radar",
    ):
        found = creators_in(target, description)
        assert len(found) == len(names), target
        assert all(
            name in (one if isinstance(one, list) else [one])
            for name, one in zip(names, found, strict=True)
        ), target


def kinds_in(graph):
    """Of each agent, with what it is said to be the same as."""
    people = {s for kind in (FOAF.Person, SCHEMA.Person) for s in graph.subjects(RDF.type, kind)}
    bodies = {
        *(
            s
            for kind in (FOAF.Organization, SCHEMA.Organization)
            for s in graph.subjects(RDF.type, kind)
        ),
        *graph.objects(None, ORG.memberOf),
    }
    for term in (OWL.sameAs, SCHEMA.sameAs):
        for one, other in graph.subject_objects(term):
            people |= {other} if one in people else set()
            bodies |= {other} if one in bodies else set()
    return people, bodies


@settings(max_examples=100)
@given(confused_records())
def test_nothing_is_both_a_person_and_an_organisation(drawn):
    people, bodies = kinds_in(radar_rdf.lift(drawn[1]))
    assert not people & bodies
    assert URIRef(ROR_IRI) not in people
    assert not [body for body in bodies if "orcid.org" in body]


@settings(max_examples=60)
@given(confused_records())
def test_one_record_never_changes_who_the_agents_of_another_are(drawn):
    right = by(
        creator("Haverkamp, Ilse", ILSE + known_by(ORCID) + at("University of Erlenried", ROR_IRI)),
        creator("Okafor, Ada", _NAMES["Okafor, Ada"] + known_by(OTHER_ORCID)),
        identifier=doi("10.5072/right"),
    )
    alone, together = radar_rdf.lift(right), radar_rdf.lift(right, drawn[1])
    theirs = set(alone.subjects(RDF.type, FOAF.Agent))
    assert [kind & theirs for kind in kinds_in(together)] == [k & theirs for k in kinds_in(alone)]
    assert not [pair for pair in together.subject_objects(OWL.sameAs) if set(pair) <= theirs]


@pytest.mark.parametrize(
    ("more", "holder", "expected"),
    [
        (ILSE + known_by(ROR), None, ["identifier-kind"]),
        (ILSE + at("Water Works", ORCID_IRI), None, ["identifier-kind"]),
        (ILSE + known_by(ORCID) + known_by(OTHER_ORCID), None, ["rival-identifiers"] * 2),
        (ILSE + known_by(ORCID), ORCID_IRI, ["shared-identifier"] * 2),
        ("", None, ["kind-unknown"]),
        (ILSE + known_by(ORCID), None, []),
    ],
)
def test_each_doubt_is_a_finding_and_never_one_of_check_digits(more, holder, expected):
    document = by(creator("Haverkamp, Ilse", more), rightsHolders=held_by("Okafor", holder))
    findings = [one for one in radar_rdf.validate(document).findings if one.rule != "no-orcid"]
    assert [finding.rule for finding in findings] == expected
    assert all("Haverkamp, Ilse" in one.message or "Water Works" in one.message for one in findings)


def test_every_affiliation_of_0_2_is_in_each_target_and_nobody_is_asked_for_name_parts():
    old = (EXAMPLES_FOLDER / "older" / "radar-0.2.xml").read_bytes()
    document = edited(old, "<creatorAffiliation>", at("Water Works") + "<creatorAffiliation>")
    graph = radar_rdf.lift(document)
    for term in (ORG.memberOf, SCHEMA.memberOf):
        assert len(set(graph.objects(None, term))) == 2
    written = convert(document, "datacite")
    assert written.stdout.count("<affiliation>") == 2
    assert "kind-unknown" not in written.stderr


@pytest.mark.parametrize(("profile", "is_told"), [("schemaorg", True), ("record", False)])
def test_convert_tells_of_an_unknown_kind_only_where_a_view_lacks_it(profile, is_told):
    assert ("[kind-unknown]" in convert(xml(), "turtle", "--profile", profile).stderr) is is_told


@pytest.mark.parametrize("first", ["", known_by(ORCID)])
def test_name_parts_tell_two_people_of_one_name_apart(first):
    document = by(
        creator("Haverkamp, J.", parts("Jule", "Haverkamp") + first),
        contributors=contributor("Haverkamp, J.", "Editor", JOOST + known_by(ORCID)),
    )
    assert creators(document) == [("#creator-1", "person")]


def test_an_affiliation_does_not_take_the_identifier_of_anothers():
    document = by(
        creator("Haverkamp, Ilse", ILSE + at("Physics", ROR_IRI)),
        creator("Haverkamp, Joost", JOOST + at("Physics")),
    )
    places = [who(one.affiliations[0])[0] for one in describe(record(document)).creators]
    assert places == [ROR_IRI, "#creator-2-creatorAffiliation"]
