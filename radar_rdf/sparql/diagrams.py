"""The model's main classes and links, laid out as trees that are narrow enough for a phone."""

from collections.abc import Iterator
from typing import NamedTuple


class Node(NamedTuple):
    rdf_class: str
    values: tuple[str, ...] = ()
    """Its properties that lead to a text or a number."""
    links: tuple[tuple[str, "Node"], ...] = ()


def _node(rdf_class: str, values: str = "", *links: tuple[str, Node]) -> Node:
    return Node(rdf_class, tuple(values.split()), links)


_AGENT = ("radar:agent", _node("foaf:Agent", "foaf:name"))
_CONCEPT = _node("skos:Concept", "skos:notation")

TREES = {
    "who": _node("dcc:Resource", "",
        ("dcp:creator", _node("dcc:Creator", "dcp:creatorName radar:position",
            _AGENT,
            ("dcp:affiliation", _node("radar:Affiliation", "rdf:value")))),
        ("dcp:contributor", _node("dcc:Contributor", "dcp:contributorName")),
        ("dcp:publisher", _node("dcc:Publisher", "rdf:value")),
        ("dcp:fundingReference", _node("dcc:FundingReference", "dcp:funderName dcp:awardNumber",
            _AGENT))),
    "what": _node("dcc:Resource", "radar:yearPublished",
        ("dcp:title", _node("radar:MainTitle", "rdf:value")),
        ("dcp:description", _node("dcc:Description", "rdf:value")),
        ("dcp:subject", _node("dcc:Subject", "rdf:value")),
        ("dcp:geoLocation", _node("dcc:GeoLocation", "dcp:geoLocationPlace")),
        ("dcp:relatedIdentifier", _node("dcc:RelatedIdentifier", "rdf:value")),
        ("dcp:rights", _node("dcc:Rights", "",
            ("radar:controlledRights", _node("skos:Concept", "skos:prefLabel radar:openLicense"))))),
    "radar": _node("radar:Dataset", "radar:productionYear",
        ("radar:softwareUse", _node("radar:SoftwareUse", "",
            ("radar:software", _node("radar:Software", "rdf:value radar:softwareVersion")))),
        ("radar:rightsHolder", _node("radar:RightsHolder", "rdf:value")),
        ("radar:file", _node("radar:File", "radar:path radar:size")),
        ("radar:finding", _node("radar:Finding", "radar:rule radar:severity radar:message"))),
    "repository": _node("r3d:Repository", "",
        ("r3d:repositoryName", _node("r3d:RepositoryName", "rdf:value")),
        ("r3d:institution", _node("r3d:Institution", "",
            ("r3d:institutionName", _node("r3d:InstitutionName", "rdf:value")))),
        ("r3d:certificate", _node("r3d:Certificate", "r3d:name")),
        ("r3d:dataAccess", _node("r3d:DataAccess", "",
            ("r3d:accessType", _CONCEPT)))),
}  # fmt: skip


class Size(NamedTuple):
    width: int
    indent: int
    line: int
    padding: int
    gap: int
    """Between two boxes, where the link's name stands."""


SIZE = Size(width=320, indent=44, line=19, padding=7, gap=32)


class Box(NamedTuple):
    node: Node
    x: int
    y: int
    link: str = ""
    parent: "Box | None" = None

    @property
    def bottom(self) -> int:
        return self.y + 2 * SIZE.padding + SIZE.line * (1 + len(self.node.values))


def _boxes(box: Box) -> Iterator[Box]:
    """It and all below it, from the top down."""
    yield (last := box)
    for link, node in box.node.links:
        below = [*_boxes(Box(node, box.x + SIZE.indent, last.bottom + SIZE.gap, link, box))]
        yield from below
        last = below[-1]


DIAGRAMS = {name: [*_boxes(Box(tree, 1, 1))] for name, tree in TREES.items()}
