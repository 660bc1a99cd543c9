"""FAIR Signposting: typed links in a header, and all of them in a link set (RFC 9264)."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from werkzeug.urls import iri_to_uri

from radar_rdf.model.description import Dataset
from radar_rdf.writing.formats import Format
from radar_rdf.writing.rdf import to_json

LINK_SETS = {"linkset": "application/linkset", "linkset-json": "application/linkset+json"}

# Proxies refuse more than 4 kB of headers, and the others need some of that.
_HEADER_BYTES = 3000


class Link(NamedTuple):
    relation: str
    target: str
    media_type: str | None = None
    profile: str = ""

    def __str__(self) -> str:
        typed = f'; type="{self.media_type}"' if self.media_type else ""
        profiled = f'; profile="{self.profile}"' if self.profile else ""
        return f'<{self.uri}>; rel="{self.relation}"{typed}{profiled}'

    @property
    def uri(self) -> str:
        return self.target if self.target.isascii() else iri_to_uri(self.target)


def links(dataset: Dataset, formats: Iterable[Format], data: str | None) -> Iterator[Link]:
    """The most needed first."""
    if dataset.url:
        yield Link("cite-as", dataset.url)
    yield Link("type", dataset.schema_class.replace("http:", "https:", 1))
    yield Link("type", "https://schema.org/AboutPage")
    if len(dataset.licences) == 1:  # Signposting allows no more
        yield Link("license", dataset.licences[0])
    if dataset.download:
        yield Link("item", dataset.download.url, dataset.download.media_type)
    elif data:
        yield Link("item", data)
    for row in formats:
        yield Link("describedby", f"{dataset.page}?format={row.name}", row.media_type, row.profile)
    for author in dict.fromkeys(a.iri for a in dataset.creators if a.ids):
        yield Link("author", author)


def header(page: str, given: Iterable[Link]) -> str:
    """The link sets, and as many of the links as fit."""
    sets = [Link("linkset", f"{page}?format={name}", kind) for name, kind in LINK_SETS.items()]
    return header_for([*sets, *given])


def header_for(given: Iterable[Link]) -> str:
    values, room = [], _HEADER_BYTES
    for value in map(str, given):
        if len(value) <= room:
            values.append(value)
            room -= len(value) + len(", ")
    return ", ".join(values)


def link_set(name: str, page: str, given: list[Link]) -> bytes:
    anchored = [(page, link) for link in given]
    ways_back = {"describedby": "describes", "item": "collection"}
    anchored += [
        (link.uri, Link(ways_back[link.relation], page, "text/html"))
        for link in given
        if link.relation in ways_back
    ]
    if LINK_SETS[name].endswith("json"):
        return _as_json(anchored)
    return ",\n".join(f'{link}; anchor="{anchor}"' for anchor, link in anchored).encode() + b"\n"


def _as_json(anchored: list[tuple[str, Link]]) -> bytes:
    contexts: dict[str, dict[str, list[dict[str, object]]]] = {}
    for anchor, link in anchored:
        # RFC 9264 would have `profile` in an array, which the `signposting` client can't read.
        said = {"href": link.uri, "type": link.media_type, "profile": link.profile}
        target: dict[str, object] = {name: value for name, value in said.items() if value}
        contexts.setdefault(anchor, {}).setdefault(link.relation, []).append(target)
    return to_json(
        {"linkset": [{"anchor": anchor, **related} for anchor, related in contexts.items()]}
    )
