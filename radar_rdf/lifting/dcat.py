"""The `dcat` profile: DCAT-AP 3.0.1, with CiteDCAT-AP's choices where its shapes allow them.

DCAT-AP's range shapes want the class of every value stated in the data, and a label on every
concept, which is why outside IRIs are typed here.
"""

from radar_rdf.lifting import places, summary
from radar_rdf.lifting.mapping import Mapping
from radar_rdf.lifting.statements import (
    Triples,
    attribution,
    link,
    link_agent,
    link_concept,
    link_language,
    plain,
)
from radar_rdf.lifting.view import View
from radar_rdf.model.fields import Part, concept, text
from radar_rdf.model.radar import DatasetRecord, FileRecord, RadarRecord
from radar_rdf.model.terms import (
    ADMS,
    CITEDCAT,
    DCAT,
    DCT,
    DCTYPE,
    EU_AUTHORITY,
    FOAF,
    GEO,
    IANA_MEDIA_TYPES,
    LOCN,
    RADAR,
    RDF,
    RDFS,
    SKOS,
    SPDX,
    VCARD,
    XSD,
    Term,
    Triple,
    iri,
    literal,
)
from radar_rdf.model.vocabulary import controlled_list

MAPPING = Mapping[View, Triple]()


def triples(view: View) -> list[Triple]:
    if not isinstance(view.record, DatasetRecord):  # a file, apart from its dataset
        return [(view.root, RDF.type, DCAT.Resource), *MAPPING.apply(view)]
    return [(view.root, RDF.type, DCAT.Dataset), *MAPPING.apply(view), *_files(view, view.record)]


@MAPPING.row(RadarRecord.identifier)
def _identifier(view: View) -> Triples:
    """`dct:identifier`, and the `dcat:accessURL` of each `dcat:distribution`."""
    yield view.root, DCT.identifier, literal(view.record.iri, XSD.anyURI)
    if isinstance(view.record, DatasetRecord):
        yield from _distribute(view, _distribution(view), view.record.package.size)


@MAPPING.row(RadarRecord.alternate_identifiers)
def _alternate_identifiers(view: View) -> Triples:
    """`adms:identifier`, with `skos:notation` and the type as `adms:schemaAgency`."""
    for alternate in view.record.alternate_identifiers:
        if alternate.text:
            node = view.term(alternate)
            yield from link(view.root, ADMS.identifier, node, ADMS.Identifier)
            yield from plain(node, SKOS.notation, alternate.text)
            yield from plain(node, ADMS.schemaAgency, text(alternate.type))


@MAPPING.row(RadarRecord.related_identifiers)
def _related_identifiers(view: View) -> Triples:
    """The property that the relation type gives, else `dct:relation`."""
    for work in view.works:
        relation = concept(work.source.relation)
        predicate = (relation and relation.get(RADAR.dcatProperty)) or DCT.relation
        node = iri(work.address)
        yield view.root, predicate, node
        if predicate == FOAF.page:
            yield node, RDF.type, FOAF.Document
        if not work.resolvable:
            yield from plain(node, DCT.identifier, work.source.text)


@MAPPING.row(RadarRecord.creators)
def _creators(view: View) -> Triples:
    """`dct:creator`, a `foaf:Agent` that is `org:memberOf` its affiliation."""
    for agent in view.agents.all(view.record.creators):
        yield from link_agent(view.root, DCT.creator, agent)


@MAPPING.row(RadarRecord.contributors)
def _contributors(view: View) -> Triples:
    """`dct:contributor` and a `prov:qualifiedAttribution`; a contact is a `dcat:contactPoint`."""
    for contributor in view.record.contributors:
        agent, role = view.agents.of(contributor), concept(contributor.type)
        if agent is None:
            continue
        yield from link_agent(view.root, DCT.contributor, agent)
        if role is None:
            continue
        yield from attribution(view, contributor, agent, role.term)
        yield role.term, SKOS.prefLabel, controlled_list("contributorType").label(role.term)
        if role.notation == "ContactPerson":
            card = iri(view.beside(contributor, "contact"))
            yield from link(view.root, DCAT.contactPoint, card, VCARD.Kind)
            yield from plain(card, VCARD.fn, agent.name)


@MAPPING.row(RadarRecord.title)
def _title(view: View) -> Triples:
    """`dct:title`."""
    yield from plain(view.root, DCT.title, summary.title(view.record))


@MAPPING.row(RadarRecord.additional_titles)
def _additional_titles(view: View) -> Triples:
    """`dct:alternative`."""
    for title in view.record.additional_titles:
        yield from plain(view.root, DCT.alternative, title.text)


@MAPPING.row(RadarRecord.descriptions)
def _descriptions(view: View) -> Triples:
    """One `dct:description`. The rest go where their type says, else in `rdfs:comment`."""
    yield from plain(view.root, DCT.description, view.summary.text)
    used = set(view.summary.used)
    for description in view.record.descriptions:
        kind = concept(description.type)
        predicate = kind.get(RADAR.dcatProperty) if kind else None
        if predicate == DCT.provenance:
            yield from _provenance(view, description)
        elif predicate or description not in used:
            yield from plain(view.root, predicate or RDFS.comment, description.text)


@MAPPING.row(RadarRecord.keywords)
def _keywords(view: View) -> Triples:
    """`dcat:keyword`, and its valueURI as `dct:subject`."""
    for keyword in view.record.keywords:
        yield from plain(view.root, DCAT.keyword, keyword.text)
        if keyword.value_uri and keyword.value_uri.well_formed:
            yield view.root, DCT.subject, keyword.value_uri.term


@MAPPING.row(RadarRecord.publishers)
def _publishers(view: View) -> Triples:
    """The first is `dct:publisher`; each other is a `prov:qualifiedAttribution`."""
    named = [(part, agent) for part in view.record.publishers if (agent := view.agents.of(part))]
    for _, agent in named[:1]:
        yield from link_agent(view.root, DCT.publisher, agent)
    for part, agent in named[1:]:
        yield from attribution(view, part, agent, RADAR.PublisherRole)


@MAPPING.row(RadarRecord.production_year)
def _production_year(view: View) -> Triples:
    """A year is `dct:created`; a range is `dct:temporal`."""
    if not view.years:
        return
    first, last = (literal(year, XSD.gYear) for year in view.years)
    if first == last:
        yield view.root, DCT.created, first
        return
    period = iri(view.beside(view.record, "period"))
    yield from link(view.root, DCT.temporal, period, DCT.PeriodOfTime)
    yield period, DCAT.startDate, first
    yield period, DCAT.endDate, last


@MAPPING.row(RadarRecord.publication_year)
def _publication_year(view: View) -> Triples:
    """`dct:issued`."""
    year = view.record.publication_year
    if year and year.well_formed:
        yield view.root, DCT.issued, year.term


@MAPPING.row(RadarRecord.language)
def _language(view: View) -> Triples:
    """`dct:language`, from the EU's table of languages."""
    yield from link_language(view.root, view.record.language)


@MAPPING.row(RadarRecord.subject_areas)
def _subject_areas(view: View) -> Triples:
    """`dcat:theme`, with the EU's data theme beside it; the free text is a `dcat:keyword`."""
    for area in view.record.subject_areas:
        discipline = concept(area.controlled)
        if discipline and (theme := discipline.match(EU_AUTHORITY)):
            yield from link_concept(view, DCAT.theme, "subjectArea", discipline.term)
            yield from link_concept(view, DCAT.theme, "subjectArea", theme)
        yield from plain(view.root, DCAT.keyword, text(area.additional))


@MAPPING.row(RadarRecord.resource)
def _resource(view: View) -> Triples:
    """`dct:type`: the DCMI type, else RADAR's."""
    kind = concept(view.record.resource.type) if view.record.resource else None
    if kind:
        yield from link_concept(view, DCT.type, "resourceType", kind.match(DCTYPE) or kind.term)


@MAPPING.row(RadarRecord.geo_locations)
def _geo_locations(view: View) -> Triples:
    """`dct:spatial`: the EU's country, and a place with `dcat:centroid` or `dcat:bbox` as WKT."""
    for place in view.record.geo_locations:
        country = concept(place.country)
        if country and (listed := country.match(EU_AUTHORITY)):
            yield from link(view.root, DCT.spatial, listed, DCT.Location)
        point, box = places.position(place.point), places.bounds(place.box)
        node = view.term(place)
        if point or box or text(place.region):
            yield from link(view.root, DCT.spatial, node, DCT.Location)
            yield from plain(node, LOCN.geographicName, text(place.region))
        if point:
            yield node, DCAT.centroid, literal(point.wkt, GEO.wktLiteral)
        if box:
            yield node, DCAT.bbox, literal(box.wkt, GEO.wktLiteral)


@MAPPING.row(RadarRecord.data_sources)
def _data_sources(view: View) -> Triples:
    """`dct:provenance`."""
    for source in view.record.data_sources:
        yield from _provenance(view, source)


@MAPPING.row(RadarRecord.data_processing)
def _data_processing(view: View) -> Triples:
    """`dct:provenance`."""
    for step in view.record.data_processing:
        yield from _provenance(view, step)


@MAPPING.row(RadarRecord.rights)
def _rights(view: View) -> Triples:
    """`dct:license`, and other terms as `dct:rights`, on the dataset and its distributions."""
    yield from _terms_of_use(view, view.root)


@MAPPING.row(RadarRecord.rights_holders)
def _rights_holders(view: View) -> Triples:
    """`dct:rightsHolder`."""
    for agent in view.agents.all(view.record.rights_holders):
        yield from link_agent(view.root, DCT.rightsHolder, agent)


@MAPPING.row(RadarRecord.funding_references)
def _funding_references(view: View) -> Triples:
    """`citedcat:funder`; an award is a `foaf:Project` under `citedcat:isFundedBy`."""
    for funding in view.record.funding_references:
        funder, award = view.agents.of(funding), view.term(funding)
        if funder:
            yield from link_agent(view.root, CITEDCAT.funder, funder)
        details = [
            *plain(award, DCT.identifier, text(funding.award_number)),
            *plain(award, DCT.title, text(funding.award_title)),
        ]
        if funding.award_uri and funding.award_uri.well_formed:
            details.append((award, FOAF.page, funding.award_uri.term))
        if details:
            yield from link(view.root, CITEDCAT.isFundedBy, award, FOAF.Project)
            yield from details
        if details and funder:
            yield award, CITEDCAT.isAwardedBy, iri(funder.iri)


@MAPPING.row(RadarRecord.version)
def _version(view: View) -> Triples:
    """`dcat:version`."""
    yield from plain(view.root, DCAT.version, text(view.record.version))


def _files(view: View, record: DatasetRecord) -> Triples:
    """Each file is a distribution. A folder is only a part."""
    for file in record.package.files:
        address = file.iri(record.iri)
        node = iri(address)
        if file.is_folder:
            yield view.root, DCT.hasPart, node
        else:
            yield from _distribute(view, node, file.size)
        yield from plain(node, DCT.title, file.path)
        if isinstance(file.description, FileRecord):
            yield from plain(node, DCT.description, summary.summarise(file.description).text)
        if file.media_type:
            yield from link(node, DCAT.mediaType, IANA_MEDIA_TYPES[file.media_type], DCT.MediaType)
        if file.md5:
            checksum = iri(f"{address};checksum")
            yield from link(node, SPDX.checksum, checksum, SPDX.Checksum)
            yield checksum, SPDX.algorithm, SPDX.checksumAlgorithm_md5
            yield checksum, SPDX.checksumValue, literal(file.md5, XSD.hexBinary)


def _distribute(view: View, node: Term, size: int | None) -> Triples:
    yield from link(view.root, DCAT.distribution, node, DCAT.Distribution)
    yield node, DCAT.accessURL, view.root
    if size is not None:
        yield node, DCAT.byteSize, literal(str(size), XSD.nonNegativeInteger)
    yield from _terms_of_use(view, node)


def _terms_of_use(view: View, subject: Term) -> Triples:
    if view.licence:
        yield from link(subject, DCT.license, view.licence, DCT.LicenseDocument)
    if view.record.rights and view.rights_statement:
        statement = view.term(view.record.rights)
        yield from link(subject, DCT.rights, statement, DCT.RightsStatement)
        yield from plain(statement, RDFS.label, view.rights_statement)


def _distribution(view: View) -> Term:
    return iri(view.beside(view.record, "distribution"))


def _provenance(view: View, part: Part) -> Triples:
    if part.text:
        yield from link(view.root, DCT.provenance, view.term(part), DCT.ProvenanceStatement)
        yield from plain(view.term(part), RDFS.label, part.text)
