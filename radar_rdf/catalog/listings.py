"""What lists, facets and searches know of each dataset."""

import textwrap
from collections.abc import Iterable
from typing import NamedTuple, Self

from radar_rdf.lifting import summary
from radar_rdf.model.fields import Part, concept, text
from radar_rdf.model.identifiers import short_name, work_iri
from radar_rdf.model.radar import DatasetRecord, RadarRecord
from radar_rdf.model.values import Listed, Name, Text

SEPARATOR = "\x1f"
"""Stands around each value of a facet. XML can't hold it."""

_SNIPPET_LENGTH = 260
_CREATORS_SHOWN = 5


class Listing(NamedTuple):
    name: str
    title: str
    creators: str
    snippet: str

    @classmethod
    def of(cls, record: DatasetRecord) -> Self:
        names = [name for creator in record.creators if (name := text(creator.name))]
        own_words = " ".join(description.text for description in summary.summarise(record).used)
        return cls(
            name=short_name(record.iri),
            title=summary.title(record),
            creators="; ".join(names[:_CREATORS_SHOWN])
            + " et al." * (len(names) > _CREATORS_SHOWN),
            snippet=textwrap.shorten(
                own_words[: _SNIPPET_LENGTH + 40], _SNIPPET_LENGTH, placeholder="…"
            ),
        )


class Facets(NamedTuple):
    subject: str
    type: str
    year: str
    licence: str
    publisher: str

    @classmethod
    def of(cls, record: DatasetRecord) -> Self:
        return cls(
            subject=joined(_label(area.controlled) for area in record.subject_areas),
            type=joined([_label(record.resource.type) if record.resource else ""]),
            year=joined([text(record.publication_year)]),
            licence=joined([_label(record.rights.controlled) if record.rights else ""]),
            publisher=joined(" ".join(publisher.text.split()) for publisher in record.publishers),
        )


def joined(values: Iterable[str]) -> str:
    return SEPARATOR.join(["", *dict.fromkeys(filter(None, values)), ""])


def split(values: str) -> list[str]:
    return values.split(SEPARATOR)[1:-1]


def _label(value: Listed | None) -> str:
    known = concept(value)
    return known.label if known else ""


def filled_fields(record: DatasetRecord) -> int:
    """A bit for each field that the record has, in the table's order."""
    return sum(1 << bit for bit, row in enumerate(RadarRecord.fields) if row in record.entries)


def all_text(part: Part) -> list[str]:
    """What a person might search for: free text and the names of listed values, but no types."""
    found = []
    for row, values in part.entries.items():
        for value in values:
            if isinstance(value, Part):
                found += all_text(value)
            elif isinstance(value, Name | Text) or not row.is_attribute:
                found.append(value.text)
    return found


def links(record: DatasetRecord) -> list[tuple[str, str]]:
    """The IRI of each related work, with the relation's label."""
    works = ((work_iri(one.text, text(one.type)), one) for one in record.related_identifiers)
    return list(dict.fromkeys((iri, _label(one.relation)) for iri, one in works if iri))
