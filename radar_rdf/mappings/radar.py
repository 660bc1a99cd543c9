"""A dataset of another schema as a draft of a RADAR record.

The draft is a record with the lines of the source, so that checking it leads back there. A value
that no row uses is reported, so a row need only pass over what RADAR would refuse.
"""

from collections.abc import Callable
from typing import Any, NamedTuple, TypeVar

from radar_rdf.mappings.tables import Source, itself, listed
from radar_rdf.model.agents import Agent, AgentIdentifier, Kind
from radar_rdf.model.description import Dataset
from radar_rdf.model.entities import (
    Funding,
    Keyword,
    Place,
    RelatedWork,
    Rights,
    TypedDate,
    TypedText,
)
from radar_rdf.model.fields import Field, Part, concept, text
from radar_rdf.model.findings import quoted
from radar_rdf.model.identifiers import AGENT_SCHEMES
from radar_rdf.model.licences import listed_licence
from radar_rdf.model.losses import Losses
from radar_rdf.model.record import content, values_in, walk
from radar_rdf.model.terms import DCTYPE
from radar_rdf.model.values import Language, Period, Value
from radar_rdf.model.vocabulary import Concept, controlled_list
from radar_rdf.schemas.radar import fields
from radar_rdf.schemas.radar.fields import DatasetRecord
from radar_rdf.schemas.radar.schema import NEWEST

P = TypeVar("P", bound=Part)

_OTHER = "Other"
_NO_SUCH_VALUE = "RADAR has no such value"


class _Row(NamedTuple):
    source: object
    """As in any other table."""
    field: Field[Any]
    make: Callable[[Any, Losses], object]
    """Gives what `_add` takes, or a list of such."""


def draft(dataset: Dataset, losses: Losses) -> DatasetRecord:
    """In the newest version. It lacks whatever RADAR requires and the dataset does not say."""
    source = dataset.record
    record = DatasetRecord(source.line)
    # Not its source_text, by which findings on RADAR's fields would get the names of JSON's keys.
    record.file, record.schema_version, record.findings = source.file, NEWEST, source.findings
    for row in _DATASET:
        for item in listed(Source.of(row.source).read(dataset)):
            for made in listed(row.make(item, losses)):
                _add(record, row.field, made, losses)
    losses.report_unused(source, "RADAR has no place for it as it is")
    return record


def _add(part: Part, row: Field[Any], given: Value | Part | str | None, losses: Losses) -> None:
    """A `Value` is the source's own, and counts as used. Text is what was made from one."""
    if isinstance(given, Part):
        part.add(row, given)
    elif said := losses.use(given) if isinstance(given, Value) else given:
        value = row.kind(said, given.line if isinstance(given, Value) else part.line)
        if row.list_name:
            value.concept = controlled_list(row.list_name).concepts.get(said)
        part.add(row, value)


def _part(kind: type[P], at: Value | Part | None, losses: Losses, **given: object) -> P:
    """`given` has the values of its fields, by their names in the field table."""
    part = kind(at.line if at else 0)
    for name, values in given.items():
        for value in listed(values):
            _add(part, getattr(kind, name), value, losses)
    return part


def _choices(row: Field[Any]) -> list[Concept]:
    return controlled_list(row.list_name or "").allowed_in(NEWEST)


def _match(value: Value | None, row: Field[Any]) -> Concept | None:
    """The value of RADAR's list that is the same as this one."""
    given = concept(value)
    return given and next((c for c in _choices(row) if c.is_same_as(given)), None)


def _chosen(value: Value | None, row: Field[Any], losses: Losses) -> str:
    """The same value in RADAR's list, or else a wider one, which is at worst Other."""
    if same := _match(value, row):
        losses.use(value)
        return same.notation
    wider = (given := concept(value)) and given.nearest(DCTYPE)
    fitting = (c.notation for c in _choices(row) if wider and wider.term == DCTYPE[c.notation])
    nearest = next(fitting, _OTHER)
    if value and value.text:
        losses.changed(value, quoted(nearest), _NO_SUCH_VALUE)
    return nearest


def _typed(kind: Any) -> Callable[[TypedText, Losses], Part]:  # noqa: ANN401 - a table with these rows
    def make(given: TypedText, losses: Losses) -> Part:
        if given.value and not text(given.type):
            losses.changed(given.value, f"one of the type {_OTHER}", "RADAR requires a type")
        chosen = _chosen(given.type, kind.type, losses)
        part: Part = _part(kind, given.value, losses, content=given.value, type=chosen)
        return part

    return make


def _as_it_is(value: Value, _losses: Losses) -> Value | None:
    return value if value.well_formed else None


def _title(title: Value, losses: Losses) -> Part:
    return _part(fields.Title, title, losses, content=title)


def _alternate(given: TypedText, losses: Losses) -> Part:
    kind = given.type if text(given.type) else _OTHER
    return _part(fields.AlternateIdentifier, given.value, losses, content=given.value, type=kind)


def _former_identifier(given: TypedText, losses: Losses) -> Part:
    """With the same identifier, the draft would also take the source's place in a store."""
    if given.value:
        losses.changed(given.value, "an alternateIdentifier", "RADAR assigns its own")
    return _alternate(given, losses)


def _related(work: RelatedWork, losses: Losses) -> Part | None:
    table, given = fields.RelatedIdentifier, work.identifier
    if not (
        given.text and _match(given.type, table.type) and _match(work.relation, table.relation)
    ):
        return None
    said = {"content": given.value, "type": given.type, "relation": work.relation}
    return _part(table, given.value, losses, **said)


def _related_works(dataset: Dataset, losses: Losses) -> list[Part]:
    """Of a related item only the identifier has a place, and it is often given twice."""
    parts = [part for work in dataset.identified_works if (part := _related(work, losses))]
    for item in dataset.related_items:
        if (part := _related(item, losses)) and content(part) not in map(content, parts):
            parts.append(part)
    return parts


def _identifiers(agent: Agent) -> list[AgentIdentifier]:
    """Neither one that may be someone else's, nor one that fails its scheme's check."""
    sound = (i for i in agent.trusted_identifiers if i.known or i.is_of_another_scheme)
    return [given for given in sound if given.text]


def _scheme(given: AgentIdentifier, row: Field[Any], losses: Losses) -> dict[str, object]:
    """A valid identifier shows its scheme. If RADAR's list lacks that, its address tells it."""
    evident = given.known.scheme if given.known else ""
    if any(choice.notation == evident for choice in _choices(row)):
        losses.use(given.scheme)
        return {"scheme": evident, "scheme_uri": given.scheme_uri}
    if given.scheme and text(given.scheme) not in ("", _OTHER):
        losses.changed(given.scheme, quoted(_OTHER), _NO_SUCH_VALUE)
    losses.use(given.scheme)
    base = next((scheme.base for scheme in AGENT_SCHEMES if scheme.name == evident), None)
    return {"scheme": _OTHER, "scheme_uri": given.scheme_uri or base}


def _name_identifier(given: AgentIdentifier, losses: Losses) -> Part:
    scheme = _scheme(given, fields.NameIdentifier.scheme, losses)
    return _part(fields.NameIdentifier, given.value, losses, content=given.value, **scheme)


def _affiliation(agent: Agent, losses: Losses) -> Part:
    part = _part(fields.Affiliation, agent.name, losses, content=agent.name)
    for given in _identifiers(agent)[:1]:
        _add(part, fields.Affiliation.identifier, given.value, losses)
        _add(part, fields.Affiliation.scheme, given.scheme, losses)
        _add(part, fields.Affiliation.scheme_uri, given.scheme_uri, losses)
    return part


def _person(kind: type[P], agent: Agent, losses: Losses, **more: object) -> P:
    has_parts = agent.given_name or agent.family_name
    if agent.declared_kind is (Kind.PERSON if has_parts else Kind.ORGANISATION):
        # Name parts are how RADAR tells the two apart.
        for name, value in walk(losses.part_at(agent.node)):
            losses.use(value if name == "nameType" else None)
    return _part(
        kind,
        agent.name,
        losses,
        name=agent.name,
        given_name=agent.given_name,
        family_name=agent.family_name,
        identifiers=[_name_identifier(given, losses) for given in _identifiers(agent)],
        affiliation=[_affiliation(first, losses) for first in agent.affiliations[:1]],
        **more,
    )


def _creator(agent: Agent, losses: Losses) -> Part:
    return _person(fields.Creator, agent, losses)


def _contributor(agent: Agent, losses: Losses) -> Part:
    if not agent.roles:
        form, name = f"a contributor of the type {_OTHER}", fields.Contributor.name.name
        losses.changed(agent.name, form, "RADAR requires a type from its list", name)
    role = _chosen(next(iter(agent.roles), None), fields.Contributor.type, losses)
    return _person(fields.Contributor, agent, losses, type=role)


def _named(kind: type[fields.Publisher | fields.RightsHolder]) -> Callable[[Agent, Losses], Part]:
    def make(agent: Agent, losses: Losses) -> Part:
        particulars: dict[str, object] = {}
        for given in _identifiers(agent)[:1]:
            particulars = {"identifier": given.value, **_scheme(given, kind.scheme, losses)}
        for role in agent.roles:
            losses.use(role)
        return _part(kind, agent.name, losses, content=agent.name, **particulars)

    return make


def _discipline(keyword: Keyword) -> Concept | None:
    """Only a subject that says it is from RADAR's list. A keyword "History" may be anything."""
    is_radars = text(keyword.scheme) == DatasetRecord.schema_name
    return controlled_list("subjectArea").find(keyword.text) if is_radars else None


def _subject_area(keyword: Keyword, losses: Losses) -> Part | None:
    if not (discipline := _discipline(keyword)):
        return None
    losses.use(keyword.value)
    losses.use(keyword.scheme)
    return _part(fields.SubjectArea, keyword.value, losses, controlled=discipline.notation)


def _keyword(keyword: Keyword, losses: Losses) -> Part | None:
    if not keyword.text or _discipline(keyword):
        return None
    scheme = controlled_list("keywordScheme").find(text(keyword.scheme))
    if scheme:
        losses.use(keyword.scheme)
    elif keyword.scheme and keyword.scheme.text:
        losses.changed(keyword.scheme, quoted(_OTHER), _NO_SUCH_VALUE)
    return _part(
        fields.Keyword,
        keyword.value,
        losses,
        content=keyword.value,
        scheme=scheme.notation if scheme else text(keyword.scheme) and _OTHER,
        scheme_uri=keyword.scheme_uri,
        value_uri=keyword.value_uri,
        code=keyword.code,
    )


def _language(language: Language, losses: Losses) -> str | None:
    if not (known := language.concept):
        return None
    losses.use(language)
    if "-" in language.text:
        losses.changed(language, quoted(known.notation), "RADAR names only the language")
    return known.notation


def _resource(dataset: Dataset, losses: Losses) -> Part | None:
    given = dataset.resource_type
    if not (given and given.concept):
        return None
    chosen = _chosen(given, fields.Resource.type, losses)
    # The narrower type is still said, if nothing else is.
    said = dataset.resource_text or (given.text if chosen != given.text else None)
    return _part(fields.Resource, given, losses, content=said, type=chosen)


def _corner(kind: type[P], latitude: Value, longitude: Value, losses: Losses) -> P:
    return _part(kind, latitude, losses, latitude=latitude, longitude=longitude)


def _place(place: Place, losses: Losses) -> list[Part]:
    """Where there are several of a kind, nothing tells which name goes with which position."""
    found: list[tuple[str, Value | Part]] = [("region", name) for name in place.regions]
    found += [
        ("point", _corner(fields.Point, point.latitude, point.longitude, losses))
        for point in place.points
    ]
    for box in place.boxes:
        corners = {
            "south_west": _corner(fields.SouthWest, box.south, box.west, losses),
            "north_east": _corner(fields.NorthEast, box.north, box.east, losses),
        }
        found.append(("box", _part(fields.Box, box.south, losses, **corners)))
    source, together = losses.part_at(place.iri), dict(found)
    if len(together) == len(found):
        return [_part(fields.GeoLocation, source, losses, **together)] if found else []
    message = "geoLocation was written as several: in RADAR each has one place, point or box"
    losses.warning("nearest-form", source.line, message, field=DatasetRecord.geo_locations.name)
    return [_part(fields.GeoLocation, one, losses, **{name: one}) for name, one in found]


def _production_year(dataset: Dataset, losses: Losses) -> Value | None:
    """From the first date of creation that has both its ends."""
    for date in dataset.dates:
        if text(date.type) == "Created" and date.value and (years := _years(date)):
            losses.use(date.type)
            if losses.use(date.value) != years.replace("-", "/"):
                losses.changed(date.value, f"the productionYear {years}", "RADAR takes only years")
            return Period(years, date.value.line)
    return None


def _years(date: TypedDate) -> str:
    start, end = date.ends
    return "-".join(dict.fromkeys([start.text[:4], end.text[:4]])) if start and end else ""


def _rights(dataset: Dataset, losses: Losses) -> Part | None:
    """One licence is chosen from the list. All else that is said becomes a line of text."""
    if not (given := [*dataset.rights, *dataset.access_terms]):
        return None
    chosen = next((terms.concept for terms in given if terms.concept), None)
    lines = [line for terms in given for line in _further_lines(terms, chosen, losses)]
    return _part(
        fields.Rights,
        losses.part_at(given[0].iri),
        losses,
        controlled=chosen.notation if chosen else _OTHER if dataset.licences else None,
        additional="\n".join(dict.fromkeys(lines)),
    )


def _further_lines(terms: Rights, chosen: Concept | None, losses: Losses) -> list[str]:
    source, further = losses.part_at(terms.iri), [value.text for value in terms.further_terms]
    if chosen and terms.concept is chosen:
        losses.use(source)
        is_its_name = terms.name == chosen.label or listed_licence("", "", terms.name) is chosen
        return further if is_its_name else [terms.name, *further]
    lines = list(filter(None, [terms.name, terms.licence, *further]))
    if terms.access:  # the name says what its address does
        losses.use(source)
    for value in values_in(source):
        losses.use(value if value.text in lines else None)
    reason = "RADAR takes one licence" if terms.concept else "it is not in RADAR's list"
    message = f"rights {quoted(lines[0])} was written as additionalRights: {reason}"
    losses.warning("nearest-form", source.line, message, field="rights", value=source.text)
    return lines


def _funding(funding: Funding, losses: Losses) -> Part | None:
    if not (funder := funding.funder):
        return None
    part = _part(fields.FundingReference, funder.name, losses, funder_name=funder.name)
    for given in _identifiers(funder)[:1]:
        row = fields.FunderIdentifier.type
        if given.known:
            kind, address = _scheme(given, row, losses).values()
        else:
            kind, address = _chosen(given.scheme, row, losses), given.scheme_uri
        said = {"content": given.value, "type": kind, "scheme_uri": address}
        identifier = _part(fields.FunderIdentifier, given.value, losses, **said)
        part.add(fields.FundingReference.funder_identifier, identifier)
    for award in funding.awards[:1]:
        _add(part, fields.FundingReference.award_number, award.number, losses)
        _add(part, fields.FundingReference.award_uri, award.page, losses)
        _add(part, fields.FundingReference.award_title, award.title, losses)
    return part


# fmt: off
_DATASET = (
    _Row(Dataset.identifier,            DatasetRecord.alternate_identifiers, _former_identifier),
    _Row(Dataset.alternate_identifiers, DatasetRecord.alternate_identifiers, _alternate),
    _Row(itself,                        DatasetRecord.related_identifiers,   _related_works),
    _Row(Dataset.creators,              DatasetRecord.creators,              _creator),
    _Row(Dataset.contributors,          DatasetRecord.contributors,          _contributor),
    _Row(Dataset.given_title,           DatasetRecord.title,                 _title),
    _Row(Dataset.other_titles,          DatasetRecord.additional_titles,     _typed(fields.AdditionalTitle)),
    _Row(Dataset.descriptions,          DatasetRecord.descriptions,          _typed(fields.Description)),
    _Row(Dataset.keywords,              DatasetRecord.keywords,              _keyword),
    _Row(Dataset.publishers,            DatasetRecord.publishers,            _named(fields.Publisher)),
    _Row(itself,                        DatasetRecord.production_year,       _production_year),
    _Row(Dataset.publication_year,      DatasetRecord.publication_year,      _as_it_is),
    _Row(Dataset.language,              DatasetRecord.language,              _language),
    _Row(Dataset.keywords,              DatasetRecord.subject_areas,         _subject_area),
    _Row(itself,                        DatasetRecord.resource,              _resource),
    _Row(Dataset.places,                DatasetRecord.geo_locations,         _place),
    _Row(itself,                        DatasetRecord.rights,                _rights),
    _Row(Dataset.rights_holders,        DatasetRecord.rights_holders,        _named(fields.RightsHolder)),
    _Row(Dataset.funding,               DatasetRecord.funding_references,    _funding),
    _Row(Dataset.version,               DatasetRecord.version,               _as_it_is),
)
