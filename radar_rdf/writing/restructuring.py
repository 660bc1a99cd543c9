"""What older records say in a shape that no XSD allows, moved to where the XSDs want it."""

from collections.abc import Iterator
from typing import Any

from radar_rdf.model import parts
from radar_rdf.model.fields import Field, Part, text
from radar_rdf.model.radar import RadarRecord
from radar_rdf.model.values import Text
from radar_rdf.writing.losses import Losses

Placed = tuple[Field[Any], Any]


def restructured(owner: Part, row: Field[Any], item: object, losses: Losses) -> Iterator[Placed]:
    """What takes the place of one value of a part. The value itself is not changed."""
    match item:
        case parts.Contributor() if is_funder(item) and _may_have_funding(owner):
            yield RadarRecord.funding_references, _funding(item, losses)
        case parts.SubjectArea():
            yield from ((row, area) for area in _areas(item, losses))
        case parts.GeoLocation() if item.point and item.box:
            reason = "RADAR's XSD refuses it beside a point"
            losses.changed(parts.GeoLocation.box.name, item.box, f"a {row.name} of its own", reason)
            yield row, _without(item, parts.GeoLocation.box)
            yield row, _without(item, parts.GeoLocation.point)
        case parts.Rights():
            yield row, _one_statement(item, losses)
        case _:
            yield row, item


def is_funder(contributor: parts.Contributor) -> bool:
    return text(contributor.type) == "Funder" and bool(text(contributor.name))


def _may_have_funding(owner: Part) -> bool:
    return RadarRecord.funding_references not in owner.forbidden


def _without(part: Part, unwanted: Field[Any]) -> Part:
    rest = type(part)(part.line)
    for row, values in part.entries.items():
        for value in values if row is not unwanted else ():
            rest.add(row, value)
    return rest


def _funding(funder: parts.Contributor, losses: Losses) -> Part:
    funding = parts.FundingReference(funder.line)
    for row, values in funder.entries.items():
        for value in values:
            if row is parts.Contributor.name:
                funding.add(parts.FundingReference.funder_name, value)
                losses.changed(
                    row.name, value, "a fundingReference", "Funder is a role only in 0.2"
                )
            elif row is not parts.Contributor.type:
                losses.left_out(row.name, value, "a fundingReference has no such field")
    return funding


def _areas(area: parts.SubjectArea, losses: Losses) -> Iterator[Part]:
    row = parts.SubjectArea.additional
    if area.additional is None:
        yield area
    for value in area.entries.get(row, ()):
        if value is not area.additional:
            losses.changed(row.name, value, "a subjectArea of its own", "each can have only one")
        single = _without(area, row)
        single.add(row, value)
        yield single


def _one_statement(rights: parts.Rights, losses: Losses) -> Part:
    row = parts.Rights.additional
    statements = rights.entries.get(row, [])
    if len(statements) <= 1:
        return rights
    for value in statements[1:]:
        losses.changed(row.name, value, "a further line of the first", "there can be only one")
    joined = _without(rights, row)
    joined.add(row, Text("\n".join(value.text for value in statements), statements[0].line))
    return joined
