"""Where each field of a RADAR record goes in DataCite 4.6.

A value that no row uses is reported, so a row need only pass over what DataCite would refuse.
"""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from lxml import etree

from radar_rdf.lifting import places
from radar_rdf.lifting.agents import valid_ids
from radar_rdf.lifting.mapping import Mapping
from radar_rdf.model import parts
from radar_rdf.model.fields import Field, Part, concept, text
from radar_rdf.model.findings import quoted
from radar_rdf.model.identifiers import bare_doi, work_iri
from radar_rdf.model.radar import RadarRecord
from radar_rdf.model.terms import DATACITE_VOCAB, FOAF, RADAR, SKOS, SPDX_LICENSES, text_of
from radar_rdf.model.values import Listed, Value
from radar_rdf.writing.accounting import Account
from radar_rdf.writing.markup import Element
from radar_rdf.writing.restructuring import is_funder

Elements = Iterator[Element]
NAMESPACE = "http://datacite.org/schema/kernel-4"
MAPPING = Mapping[Account, Element]()

# The crosswalks lead to DataCite 4.7, which added these.
_AFTER_4_6 = ("RAiD", "SWHID")
_SPELLED_IN_XML = {"CrossrefFunderID": "Crossref Funder ID"}
_NAME_TYPES = {FOAF.Person: "Personal", FOAF.Organization: "Organizational"}
_NO_SUCH_VALUE = "DataCite 4.6 has no such value"


def element(name: str, content: str | Iterable[Element] = "", **attributes: str) -> Element:
    """An attribute that is empty is left out."""
    given = {key: value for key, value in attributes.items() if value}
    made = etree.Element(etree.QName(NAMESPACE, name), given, {None: NAMESPACE})
    if isinstance(content, str):
        made.text = content or None
    else:
        made.extend(content)
    return made


def doi(record: RadarRecord) -> str | None:
    """The record's DOI without any resolver, in its own case where it was given so."""
    given = text(record.identifier)
    bare = bare_doi(given)
    return given if bare and len(bare) == len(given) else bare


@MAPPING.row(RadarRecord.identifier)
def _identifier(account: Account) -> Elements:
    """`identifier`, if it is a DOI. Any other is an `alternateIdentifier`, and an error."""
    given = account.record.identifier
    if given and given.text:
        account.use_all(given)
        if registered := doi(account.record):
            yield element("identifier", registered, identifierType="DOI")
        else:
            kind = text(given.type) or "Other"
            yield element("alternateIdentifier", given.text, alternateIdentifierType=kind)


@MAPPING.row(RadarRecord.alternate_identifiers)
def _alternate_identifiers(account: Account) -> Elements:
    """`alternateIdentifier`."""
    for given in account.record.alternate_identifiers:
        if given.text and given.type:
            made = element("alternateIdentifier", account.use(given.content))
            made.set("alternateIdentifierType", account.use(given.type))
            yield made


@MAPPING.row(RadarRecord.related_identifiers)
def _related_identifiers(account: Account) -> Elements:
    """`relatedIdentifier`. An ePIC is a `Handle`; a RAiD or SWHID is the `URL` that resolves it."""
    row = parts.RelatedIdentifier.type
    for given in account.record.related_identifiers:
        if not (given.text and given.type and given.type.concept and concept(given.relation)):
            continue
        if given.type.text not in _AFTER_4_6:
            name, kind = given.text, _listed(account, row, given.type)
        elif address := work_iri(given.text, given.type.text):
            name, kind = address, "URL"
            account.use(given.type)
            account.losses.changed(row.name, given.type, f"the URL {address}", _NO_SUCH_VALUE)
        else:
            continue
        account.use(given.content)
        yield element(
            "relatedIdentifier",
            name,
            relatedIdentifierType=kind,
            relationType=_listed(account, parts.RelatedIdentifier.relation, given.relation),
            relatedMetadataScheme=account.use(given.metadata_scheme),
            schemeURI=_uri(account, given.scheme_uri),
        )


@MAPPING.row(RadarRecord.creators)
def _creators(account: Account) -> Elements:
    """`creator`, with a `nameType` where the record shows which."""
    for creator in account.record.creators:
        if text(creator.name):
            yield element("creator", _person(account, "creatorName", creator))


@MAPPING.row(RadarRecord.contributors)
def _contributors(account: Account) -> Elements:
    """`contributor`. A `Funder` is a `fundingReference`."""
    row = parts.Contributor.type
    for given in account.record.contributors:
        if given.type and is_funder(given):
            account.use(given.type)
            account.losses.changed(row.name, given.type, "a fundingReference", _NO_SUCH_VALUE)
            yield element("fundingReference", _text(account, "funderName", given.name))
        elif text(given.name) and (role := _listed(account, row, given.type)):
            person = _person(account, "contributorName", given)
            yield element("contributor", person, contributorType=role)


@MAPPING.row(RadarRecord.title)
def _title(account: Account) -> Elements:
    """`title`."""
    if title := account.record.title:
        yield from _text(account, "title", title.content)


@MAPPING.row(RadarRecord.additional_titles)
def _additional_titles(account: Account) -> Elements:
    """`title`, with a `titleType`."""
    for given in account.record.additional_titles:
        if given.text and (kind := _listed(account, parts.AdditionalTitle.type, given.type)):
            yield element("title", account.use(given.content), titleType=kind)


@MAPPING.row(RadarRecord.descriptions)
def _descriptions(account: Account) -> Elements:
    """`description`, with the nearest `descriptionType`."""
    for given in account.record.descriptions:
        if given.text and (kind := _listed(account, parts.Description.type, given.type)):
            yield element("description", account.use(given.content), descriptionType=kind)


@MAPPING.row(RadarRecord.keywords)
def _keywords(account: Account) -> Elements:
    """`subject`. The ontology is its scheme, unless it names another."""
    for given in account.record.keywords:
        if given.text:
            scheme = account.use(given.scheme)
            yield element(
                "subject",
                account.use(given.content),
                subjectScheme=account.use(given.ontology_id) if scheme in ("", "Other") else scheme,
                schemeURI=_uri(account, given.scheme_uri) or _uri(account, given.ontology_uri),
                valueURI=_uri(account, given.value_uri),
                classificationCode=_uri(account, given.code),
            )


@MAPPING.row(RadarRecord.publishers)
def _publishers(account: Account) -> Elements:
    """The first is `publisher`; each other is a `contributor` of the type `Distributor`."""
    named = [given for given in account.record.publishers if given.text]
    for first in named[:1]:
        yield element(
            "publisher",
            account.use(first.content),
            publisherIdentifier=account.use(first.identifier),
            publisherIdentifierScheme=account.use(first.scheme),
            schemeURI=_uri(account, first.scheme_uri),
        )
    for other in named[1:]:
        account.losses.changed("publisher", other, "a Distributor", "DataCite has one publisher")
        yield _in_role(account, other, "Distributor")


@MAPPING.row(RadarRecord.production_year)
def _production_year(account: Account) -> Elements:
    """`date` of the type `Created`, a range as `2019/2024`. "unknown" is left out."""
    if account.years:
        years = account.use(account.record.production_year)
        yield element("date", years.replace("-", "/"), dateType="Created")


@MAPPING.row(RadarRecord.publication_year)
def _publication_year(account: Account) -> Elements:
    """`publicationYear`. Its absence is an error."""
    year = account.record.publication_year
    if year and year.well_formed:
        yield element("publicationYear", account.use(year))


@MAPPING.row(RadarRecord.language)
def _language(account: Account) -> Elements:
    """`language`, as a BCP 47 tag."""
    language = account.record.language
    if language and language.tag:
        account.use(language)
        yield element("language", language.tag)


@MAPPING.row(RadarRecord.subject_areas)
def _subject_areas(account: Account) -> Elements:
    """`subject` in the scheme `RADAR`; the free text is a `subject` without a scheme."""
    areas = account.record.subject_areas
    for name in dict.fromkeys(account.use(a.controlled) for a in areas if concept(a.controlled)):
        yield element("subject", name, subjectScheme="RADAR")
    for area in areas:
        for additional in area.entries.get(parts.SubjectArea.additional, ()):
            yield from _text(account, "subject", additional)


@MAPPING.row(RadarRecord.resource)
def _resource(account: Account) -> Elements:
    """`resourceType`, with the type as `resourceTypeGeneral`."""
    given = account.record.resource
    if given and (kind := _listed(account, parts.Resource.type, given.type)):
        yield element("resourceType", account.use(given.content), resourceTypeGeneral=kind)


@MAPPING.row(RadarRecord.geo_locations)
def _geo_locations(account: Account) -> Elements:
    """`geoLocation`. The region and the country's name make one `geoLocationPlace`."""
    for given in account.record.geo_locations:
        if inside := list(_place(account, given)):
            yield element("geoLocation", inside)


@MAPPING.row(RadarRecord.data_sources)
def _data_sources(account: Account) -> Elements:
    """`description` of the type `Methods`, which starts with the kind of source."""
    for given in account.record.data_sources:
        if given.text:
            said = _labelled(text(given.detail), given.text)
            yield _described(account, RadarRecord.data_sources, given, "Methods", said)


@MAPPING.row(RadarRecord.software_uses)
def _software(account: Account) -> Elements:
    """`description` of the type `TechnicalInfo`, with the use, names and versions."""
    for given in account.record.software_uses:
        lists = (_names(given.software), _labelled("alternatives", _names(given.alternatives)))
        if names := "; ".join(filter(None, lists)):
            said = _labelled(f"Software ({given.type.text})" if given.type else "Software", names)
            yield _described(account, RadarRecord.software_uses, given, "TechnicalInfo", said)


@MAPPING.row(RadarRecord.data_processing)
def _data_processing(account: Account) -> Elements:
    """`description` of the type `Methods`."""
    for given in account.record.data_processing:
        if given.text:
            yield _described(account, RadarRecord.data_processing, given, "Methods", given.text)


@MAPPING.row(RadarRecord.rights)
def _rights(account: Account) -> Elements:
    """`rights`, with a licence's address and SPDX id; the free text is a second `rights`."""
    given = account.record.rights
    if given is None:
        return
    if chosen := concept(given.controlled):
        spdx = chosen.text(RADAR.spdxId)
        yield element(
            "rights",
            account.use(given.controlled),
            rightsURI=chosen.text(RADAR.licenseDocument),
            rightsIdentifier=spdx,
            rightsIdentifierScheme=spdx and "SPDX",
            schemeURI=spdx and SPDX_LICENSES.base,
        )
    for additional in given.entries.get(parts.Rights.additional, ()):
        yield from _text(account, "rights", additional)


@MAPPING.row(RadarRecord.rights_holders)
def _rights_holders(account: Account) -> Elements:
    """`contributor` of the type `RightsHolder`."""
    for given in account.record.rights_holders:
        if given.text:
            yield _in_role(account, given, "RightsHolder")


@MAPPING.row(RadarRecord.related_information)
def _related_information(account: Account) -> Elements:
    """`description` of the type `Other`, which starts with the information's type."""
    for given in account.record.related_information:
        if given.text:
            said = _labelled(text(given.type), given.text)
            yield _described(account, RadarRecord.related_information, given, "Other", said)


@MAPPING.row(RadarRecord.funding_references)
def _funding_references(account: Account) -> Elements:
    """`fundingReference`. A funder's identifier without a type has the type `Other`."""
    for given in account.record.funding_references:
        if text(given.funder_name):
            yield element("fundingReference", _funding(account, given))


@MAPPING.row(RadarRecord.version)
def _version(account: Account) -> Elements:
    """`version`."""
    return _text(account, "version", account.record.version)


def _text(account: Account, name: str, value: Value | None) -> Elements:
    if text(value):
        yield element(name, account.use(value))


def _listed(account: Account, row: Field[Any], value: Listed | None) -> str:
    """The nearest value in DataCite's list, or nothing."""
    nearest = value.concept.match(DATACITE_VOCAB) if value and value.concept else None
    if not (value and value.concept and nearest):
        return ""
    account.use(value)
    name = text_of(nearest).rpartition("/")[2]
    if nearest not in value.concept.facts.get(SKOS.exactMatch, ()):
        account.losses.changed(row.name, value, quoted(name), _NO_SUCH_VALUE)
    return _SPELLED_IN_XML.get(name, name)


@cache
def _any_uri() -> etree.XMLSchema:
    schema = '<schema xmlns="http://www.w3.org/2001/XMLSchema"><element name="uri" type="anyURI"/></schema>'
    return etree.XMLSchema(etree.fromstring(schema))


def _uri(account: Account, value: Value | None) -> str:
    """RADAR takes any text where DataCite takes only an xs:anyURI."""
    probe = etree.Element("uri")
    probe.text = text(value)
    return account.use(value) if value and _any_uri().validate(probe) else ""


def _name(account: Account, name: str, part: Part, value: Value | None) -> Element:
    agent = account.agents.of(part)
    kind = _NAME_TYPES[agent.kind] if agent and agent.kind else ""
    return element(name, account.use(value), nameType=kind)


def _name_identifier(
    account: Account,
    part: parts.NameIdentifier | parts.Publisher | parts.RightsHolder,
    value: Value | None,
) -> Elements:
    if text(value):
        evident = next((known.scheme for known in valid_ids(part)), "Other")
        yield element(
            "nameIdentifier",
            account.use(value),
            nameIdentifierScheme=account.use(part.scheme) or evident,
            schemeURI=_uri(account, part.scheme_uri),
        )


def _person(account: Account, name: str, person: parts.Creator) -> Elements:
    yield _name(account, name, person, person.name)
    yield from _text(account, "givenName", person.given_name)
    yield from _text(account, "familyName", person.family_name)
    for given in person.identifiers:
        yield from _name_identifier(account, given, given.content)
    if (affiliation := person.affiliation) and affiliation.text:
        yield element(
            "affiliation",
            account.use(affiliation.content),
            affiliationIdentifier=account.use(affiliation.identifier),
            affiliationIdentifierScheme=account.use(affiliation.scheme),
            schemeURI=_uri(account, affiliation.scheme_uri),
        )


def _in_role(account: Account, agent: parts.Publisher | parts.RightsHolder, role: str) -> Element:
    if text(agent.scheme) == "Other":  # RADAR's forms put it there even with no identifier
        account.use(agent.scheme)
    name = _name(account, "contributorName", agent, agent.content)
    identifiers = _name_identifier(account, agent, agent.identifier)
    return element("contributor", [name, *identifiers], contributorType=role)


def _place(account: Account, given: parts.GeoLocation) -> Elements:
    names = [account.use(given.region)]
    if country := concept(given.country):
        account.use(given.country)
        names.append(country.label)
    if any(names):
        yield element("geoLocationPlace", ", ".join(filter(None, names)))
    if given.point and places.position(given.point):
        yield element("geoLocationPoint", _coordinates(account, given.point))
    if given.box and places.bounds(given.box):
        yield element("geoLocationBox", _coordinates(account, given.box))


def _coordinates(account: Account, part: Part) -> Elements:
    """DataCite's elements have the names of its properties."""
    for row, values in part.entries.items():
        if row.rdf is None:
            yield from _coordinates(account, values[0])
        else:
            yield element(text_of(row.rdf).rpartition("/")[2], account.use(values[0]))


def _described(account: Account, row: Field[Any], given: Part, kind: str, said: str) -> Element:
    account.use_all(given)
    form = f"a description of the type {kind}"
    account.losses.changed(row.name, given, form, "DataCite has no such field")
    return element("description", said, descriptionType=kind)


def _labelled(label: str, said: str) -> str:
    return f"{label}: {said}" if label and said else said


def _names(programs: Iterable[parts.Software]) -> str:
    return ", ".join(filter(None, (f"{p.text} {text(p.version)}".strip() for p in programs)))


def _funding(account: Account, given: parts.FundingReference) -> Elements:
    yield from _text(account, "funderName", given.funder_name)
    if (identifier := given.funder_identifier) and identifier.text:
        kind = _listed(account, parts.FunderIdentifier.type, identifier.type)
        yield element(
            "funderIdentifier",
            account.use(identifier.content),
            funderIdentifierType=kind or "Other",
            schemeURI=_uri(account, identifier.scheme_uri),
        )
    number, address = account.use(given.award_number), _uri(account, given.award_uri)
    if number or address:
        yield element("awardNumber", number, awardURI=address)
    yield from _text(account, "awardTitle", given.award_title)
