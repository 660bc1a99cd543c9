"""What a list of datasets shows of each."""

import sqlite3
import textwrap
from typing import NamedTuple

from radar_rdf.lifting import summary
from radar_rdf.model.fields import concept, text
from radar_rdf.model.identifiers import short_name
from radar_rdf.model.radar import RadarRecord

_SNIPPET_LENGTH = 280
_CREATORS_SHOWN = 5


class Listing(NamedTuple):
    name: str
    title: str
    creators: str
    year: str
    type: str
    rights: str
    snippet: str

    @classmethod
    def of(cls, record: RadarRecord) -> "Listing":
        names = [name for creator in record.creators if (name := text(creator.name))]
        kind = concept(record.resource.type) if record.resource else None
        rights = concept(record.rights.controlled) if record.rights else None
        own_words = " ".join(description.text for description in summary.summarise(record).used)
        return cls(
            name=short_name(record.iri),
            title=summary.title(record),
            creators="; ".join(names[:_CREATORS_SHOWN])
            + " et al." * (len(names) > _CREATORS_SHOWN),
            year=text(record.publication_year),
            type=kind.label if kind else "",
            rights=rights.label if rights else "",
            snippet=textwrap.shorten(
                own_words[: 2 * _SNIPPET_LENGTH], _SNIPPET_LENGTH, placeholder="…"
            ),
        )


def newest(connection: sqlite3.Connection, limit: int, offset: int = 0) -> list[Listing]:
    query = f"SELECT {', '.join(Listing._fields)} FROM listings ORDER BY year DESC, record LIMIT ? OFFSET ?"  # noqa: S608
    return [Listing(*row) for row in connection.execute(query, (limit, offset))]
