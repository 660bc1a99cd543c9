"""A dataset's citation: as text, BibTeX, RIS and CSL-JSON."""

import re
from typing import NamedTuple, Self

from radar_rdf.lifting import summary
from radar_rdf.model.fields import concept, text
from radar_rdf.model.identifiers import DOI_RESOLVER, short_name
from radar_rdf.model.radar import DatasetRecord
from radar_rdf.writing.documents import Wanted, Written
from radar_rdf.writing.rdf import to_json

_AUTHORS_NAMED = 10
_SOFTWARE = ("Software", "ComputationalNotebook", "Workflow")
_TEX = str.maketrans(
    {
        **{char: f"\\{char}" for char in "&%$#_"},
        # BibTeX counts braces even after a backslash.
        "{": r"\textbraceleft{}",
        "}": r"\textbraceright{}",
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
    }
)


class Author(NamedTuple):
    name: str
    family: str
    given: str
    """A name is split only where the record gives both parts."""


class Citation(NamedTuple):
    """Every text is on one line."""

    authors: list[Author]
    title: str
    year: str
    publisher: str
    version: str
    kind: str
    is_software: bool
    name: str
    iri: str

    @classmethod
    def of(cls, record: DatasetRecord) -> Self:
        kind = concept(record.resource.type) if record.resource else None
        year = record.publication_year
        names = ((c.name, c.family_name, c.given_name) for c in record.creators if text(c.name))
        return cls(
            authors=[Author(*(_one_line(text(part)) for part in parts)) for parts in names],
            title=_one_line(summary.title(record)),
            year=year.text if year and year.well_formed else "",
            publisher=_one_line(text(record.publishers[0])) if record.publishers else "",
            version=_one_line(text(record.version)),
            kind=kind.label if kind else "",
            is_software=kind is not None and kind.notation in _SOFTWARE,
            name=_one_line(short_name(record.iri)),
            iri=record.iri,
        )

    @property
    def doi(self) -> str:
        return self.name if self.iri.startswith(DOI_RESOLVER) else ""

    @property
    def url(self) -> str:
        return self.iri if self.iri.startswith("https:") else ""

    def __str__(self) -> str:
        """In the order that DataCite recommends."""
        names = "; ".join(author.name for author in self.authors[:_AUTHORS_NAMED])
        others = " et al." * (len(self.authors) > _AUTHORS_NAMED)
        parts = [
            f"{names}{others} ({self.year or 'no date'}): {self.title}",
            self.version and f"Version {self.version}",
            self.publisher,
            self.kind,
        ]
        sentences = (part if part[-1] in ".?!" else f"{part}." for part in parts if part)
        return " ".join([*sentences, self.url or self.name])


def bibtex(record: DatasetRecord, _wanted: Wanted) -> Written:
    cited = Citation.of(record)
    fields = {
        "author": " and ".join(map(_bibtex_name, cited.authors)),
        "title": f"{{{cited.title.translate(_TEX)}}}",  # the braces keep its capitals
        "year": cited.year,
        "publisher": cited.publisher.translate(_TEX),
        "version": cited.version.translate(_TEX),
        # These two are verbatim, so a DOI that would need escapes is left to the address.
        "doi": "" if re.search(r"[{}\\]", cited.doi) else cited.doi,
        "url": cited.url,
        "note": "" if cited.url else cited.name.translate(_TEX),
    }
    lines = [f"  {name} = {{{value}}},\n" for name, value in fields.items() if value]
    key = re.sub(r"[^A-Za-z0-9.:-]+", "-", cited.name)
    return Written(f"@misc{{{key},\n{''.join(lines)}}}\n".encode())


def ris(record: DatasetRecord, _wanted: Wanted) -> Written:
    cited = Citation.of(record)
    fields = [
        ("TY", "COMP" if cited.is_software else "DATA"),
        *(
            ("AU", f"{a.family}, {a.given}" if a.family and a.given else a.name)
            for a in cited.authors
        ),
        ("TI", cited.title),
        ("PY", cited.year),
        ("PB", cited.publisher),
        ("ET", cited.version),
        ("DO", cited.doi),
        ("UR", cited.url),
        ("AN", "" if cited.doi else cited.name),
    ]
    lines = [f"{tag}  - {value}\r\n" for tag, value in fields if value]
    return Written("".join([*lines, "ER  - \r\n"]).encode())


def csl(record: DatasetRecord, _wanted: Wanted) -> Written:
    cited = Citation.of(record)
    item = {
        "id": cited.iri,
        "type": "software" if cited.is_software else "dataset",
        "title": cited.title,
        "author": [
            {"family": a.family, "given": a.given} if a.family and a.given else {"literal": a.name}
            for a in cited.authors
        ],
        "issued": cited.year and {"date-parts": [[int(cited.year)]]},
        "publisher": cited.publisher,
        "version": cited.version,
        "DOI": cited.doi,
        "URL": cited.url,
    }
    return Written(to_json({key: value for key, value in item.items() if value}))


def _one_line(value: str) -> str:
    return " ".join(value.split())


def _bibtex_name(author: Author) -> str:
    if not (author.family and author.given):
        return f"{{{author.name.translate(_TEX)}}}"
    # In a name, a comma and the word "and" are syntax.
    parts = (part.translate(_TEX) for part in (author.family, author.given))
    return ", ".join(f"{{{p}}}" if re.search(r",|\band\b", p, re.IGNORECASE) else p for p in parts)
