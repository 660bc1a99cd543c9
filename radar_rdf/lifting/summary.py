"""The one description that both views need, within Google's limits."""

from typing import NamedTuple
from urllib.parse import unquote

from radar_rdf.model import parts
from radar_rdf.model.fields import concept, text
from radar_rdf.model.findings import Finding, Severity
from radar_rdf.model.radar import DatasetRecord, RadarRecord

SHORTEST = 50
LONGEST = 5000
_CREATORS_NAMED = 3


class Summary(NamedTuple):
    text: str
    used: list[parts.Description]
    """The descriptions that it is made of."""
    padded: bool
    """Whether a sentence had to be added."""

    @property
    def clipped(self) -> str:
        if len(self.text) <= LONGEST:
            return self.text
        head = self.text[: LONGEST - 1]
        last_space = head.rfind(" ", LONGEST - SHORTEST)
        return (head[:last_space] if last_space > 0 else head) + "…"


def title(record: RadarRecord) -> str:
    """A name for the dataset or file, even where its title is blank."""
    path = unquote(record.iri.partition("#file/")[2])
    return text(record.title) or text(record.identifier) or path or record.iri


def summarise(record: RadarRecord) -> Summary:
    """The abstract, else the other descriptions, then a sentence of facts if that is too little."""
    given = [description for description in record.descriptions if description.text]
    used = [description for description in given if text(description.type) == "Abstract"] or given
    paragraphs = [description.text for description in used]
    padded = isinstance(record, DatasetRecord) and len("\n\n".join(paragraphs)) < SHORTEST
    if padded:
        paragraphs.append(_sentence(record))
    return Summary("\n\n".join(paragraphs), used, padded)


def clipping(record: RadarRecord, summary: Summary) -> list[Finding]:
    if len(summary.text) <= LONGEST:
        return []
    return [
        Finding(
            severity=Severity.INFO,
            rule="description-clipped",
            file=record.file,
            line=summary.used[0].line or None,
            field=RadarRecord.descriptions.name,
            message=f"the description is over {LONGEST:,} characters, so search engines get its start",
        )
    ]


def _sentence(record: RadarRecord) -> str:
    kind = concept(record.resource.type) if record.resource else None
    creators = [name for creator in record.creators if (name := text(creator.name))]
    names = "; ".join(creators[:_CREATORS_NAMED])
    others = " and others" if len(creators) > _CREATORS_NAMED else ""
    publisher = text(record.publishers[0]) if record.publishers else ""
    year = record.publication_year
    clauses = [
        "This record describes the research data",
        f" “{title(record)}”",
        f" (resource type: {kind.label})" if kind else "",
        f", created by {names}{others}" if names else "",
        f", from the publisher {publisher}" if publisher else "",
        f", {year.text}" if year and year.well_formed else "",
    ]
    return "".join(clauses).removesuffix(".") + "."
