"""The `schemaorg` profile: a schema.org Dataset as Google Dataset Search reads it."""

from radar_rdf.lifting import places, summary
from radar_rdf.lifting.agents import Agent
from radar_rdf.lifting.mapping import Mapping
from radar_rdf.lifting.tree import Properties, Property, Tree, node
from radar_rdf.lifting.view import View
from radar_rdf.model import parts
from radar_rdf.model.fields import concept, sound, text
from radar_rdf.model.radar import FileRecord, RadarRecord
from radar_rdf.model.terms import FOAF, RADAR, SCHEMA, text_of
from radar_rdf.model.values import Listed

MAPPING = Mapping[View, Property]()


def tree(view: View) -> Tree:
    record = view.record
    if isinstance(record, FileRecord):
        dataset = record.address and record.address.partition("#")[0]
        return node(record.iri, "CreativeWork", [*MAPPING.apply(view), ("isPartOf", dataset)])
    return node(record.iri, "Dataset", MAPPING.apply(view))


@MAPPING.row(RadarRecord.title)
def _title(view: View) -> Properties:
    """`name`."""
    yield "name", summary.title(view.record)


@MAPPING.row(RadarRecord.additional_titles)
def _additional_titles(view: View) -> Properties:
    """`alternateName`; a subtitle is `alternativeHeadline`."""
    for title in view.record.additional_titles:
        yield property_of(title.type) or "alternateName", title.text


@MAPPING.row(RadarRecord.descriptions)
def _descriptions(view: View) -> Properties:
    """One `description`."""
    yield "description", view.summary.clipped


@MAPPING.row(RadarRecord.identifier)
def _identifier(view: View) -> Properties:
    """`identifier` and `url`."""
    yield "url", view.record.iri
    yield "identifier", view.record.iri


@MAPPING.row(RadarRecord.alternate_identifiers)
def _alternate_identifiers(view: View) -> Properties:
    """`identifier`, as a `PropertyValue`."""
    for alternate in view.record.alternate_identifiers:
        if alternate.text:
            yield "identifier", _value(view.address(alternate), alternate)


@MAPPING.row(RadarRecord.version)
def _version(view: View) -> Properties:
    """`version`."""
    yield "version", text(view.record.version)


@MAPPING.row(RadarRecord.resource)
def _resource(view: View) -> Properties:
    """`additionalType`. The node is always a `Dataset`, or Google would pass it over."""
    kind = concept(view.record.resource.type) if view.record.resource else None
    if kind and kind.get(RADAR.schemaOrgType) != SCHEMA.Dataset:
        yield "additionalType", kind.text(RADAR.schemaOrgType)


@MAPPING.row(RadarRecord.creators)
def _creators(view: View) -> Properties:
    """`creator`, in order: a `Person` or an `Organization`, with ORCID or ROR in `sameAs`."""
    for agent in view.agents.all(view.record.creators):
        yield "creator", _agent(agent)


@MAPPING.row(RadarRecord.contributors)
def _contributors(view: View) -> Properties:
    """The property that the contributor type gives, else `contributor`."""
    for contributor in view.record.contributors:
        if agent := view.agents.of(contributor):
            yield property_of(contributor.type) or "contributor", _agent(agent)


@MAPPING.row(RadarRecord.publishers)
def _publishers(view: View) -> Properties:
    """`publisher`."""
    for agent in view.agents.all(view.record.publishers):
        yield "publisher", _agent(agent)


@MAPPING.row(RadarRecord.publication_year)
def _publication_year(view: View) -> Properties:
    """`datePublished`."""
    year = view.record.publication_year
    if year and year.well_formed:
        yield "datePublished", year.text


@MAPPING.row(RadarRecord.production_year)
def _production_year(view: View) -> Properties:
    """A year is `dateCreated`; a range is `temporalCoverage`."""
    if view.years:
        first, last = view.years
        yield ("dateCreated", first) if first == last else ("temporalCoverage", f"{first}/{last}")


@MAPPING.row(RadarRecord.language)
def _language(view: View) -> Properties:
    """`inLanguage`, as a BCP 47 tag."""
    if view.record.language:
        yield "inLanguage", view.record.language.tag


@MAPPING.row(RadarRecord.keywords)
def _keywords(view: View) -> Properties:
    """`keywords`; one with a valueURI is also a `DefinedTerm` under `about`."""
    for keyword in view.record.keywords:
        yield "keywords", keyword.text
        if address := sound(keyword.value_uri):
            properties = [
                ("name", keyword.text),
                ("url", address),
                ("termCode", text(keyword.code)),
                (
                    "inDefinedTermSet",
                    sound(keyword.ontology_uri) or sound(keyword.scheme_uri),
                ),
            ]
            yield "about", node(view.address(keyword), "DefinedTerm", properties)


@MAPPING.row(RadarRecord.subject_areas)
def _subject_areas(view: View) -> Properties:
    """`keywords`."""
    for area in view.record.subject_areas:
        if text(area.controlled) != "Other":
            yield "keywords", text(area.controlled)
        yield "keywords", text(area.additional)


@MAPPING.row(RadarRecord.rights)
def _rights(view: View) -> Properties:
    """`license`, and other terms as `copyrightNotice`."""
    yield "license", view.licence and text_of(view.licence)
    yield "copyrightNotice", view.rights_statement


@MAPPING.row(RadarRecord.rights_holders)
def _rights_holders(view: View) -> Properties:
    """`copyrightHolder`."""
    for agent in view.agents.all(view.record.rights_holders):
        yield "copyrightHolder", _agent(agent)


@MAPPING.row(RadarRecord.geo_locations)
def _geo_locations(view: View) -> Properties:
    """`spatialCoverage`: a `Place` with `GeoCoordinates`, or a `GeoShape` with a `box`."""
    for place in view.record.geo_locations:
        country = concept(place.country)
        name = ", ".join(filter(None, [text(place.region), country.label if country else ""]))
        properties: list[tuple[str, str | Tree]] = [("name", name)] if name else []
        if place.point and (point := places.position(place.point)):
            coordinates = point._asdict().items()
            properties.append(
                ("geo", node(view.address(place.point), "GeoCoordinates", coordinates))
            )
        if place.box and (box := places.bounds(place.box)):
            corners = [("box", " ".join(box))]
            properties.append(("geo", node(view.address(place.box), "GeoShape", corners)))
        if properties:
            yield "spatialCoverage", node(view.address(place), "Place", properties)


@MAPPING.row(RadarRecord.data_sources)
def _data_sources(view: View) -> Properties:
    """An instrument is a `measurementTechnique`."""
    for source in view.record.data_sources:
        if text(source.detail) == "Instrument":
            yield "measurementTechnique", source.text


@MAPPING.row(RadarRecord.funding_references)
def _funding_references(view: View) -> Properties:
    """`funder`; an award is a `Grant` under `funding`."""
    for funding in view.record.funding_references:
        agent = view.agents.of(funding)
        award = [
            ("name", text(funding.award_title)),
            ("identifier", text(funding.award_number)),
            ("url", sound(funding.award_uri)),
        ]
        funder = "funder", _agent(agent) if agent else None
        yield funder
        if any(value for _, value in award):
            yield "funding", node(view.address(funding), "Grant", [*award, funder])


@MAPPING.row(RadarRecord.related_identifiers)
def _related_identifiers(view: View) -> Properties:
    """The work's address, under the property that the relation type gives, if it gives one."""
    for work in view.works:
        name = property_of(work.source.relation)
        if not name or work.address == view.record.iri:
            continue
        if work.resolvable:
            yield name, work.address
        elif name != "sameAs":  # which holds URLs only
            identifier = _value(view.address(work.source), work.source)
            yield name, node(work.address, "CreativeWork", [("identifier", identifier)])


def property_of(value: Listed | None) -> str:
    known = concept(value)
    return known.text(RADAR.schemaOrgProperty).removeprefix(SCHEMA.base) if known else ""


def _value(address: str, given: parts.AlternateIdentifier | parts.RelatedIdentifier) -> Tree:
    return node(address, "PropertyValue", [("propertyID", text(given.type)), ("value", given.text)])


def _agent(agent: Agent) -> Tree:
    """RADAR's forms give a person name parts, so an agent of unknown kind is an Organization."""
    shared = [("name", agent.name), *(("sameAs", known.iri) for known in agent.ids)]
    affiliation = _agent(agent.affiliation) if agent.affiliation else None
    if agent.kind != FOAF.Person:
        return node(agent.iri, "Organization", [*shared, ("memberOf", affiliation)])
    names = [("givenName", agent.given_name), ("familyName", agent.family_name)]
    return node(agent.iri, "Person", [*shared, *names, ("affiliation", affiliation)])
