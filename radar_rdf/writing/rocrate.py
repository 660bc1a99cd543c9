"""`ro-crate-metadata.json`: the trees of the RO-Crate mapping as one flat list of entities."""

from typing import Any

from radar_rdf.mappings import engine, rocrate, schemaorg
from radar_rdf.mappings.engine import INCLUDED, REVERSE, Address, Tree
from radar_rdf.mappings.rocrate import FILE_NAME, ROOT, SPECIFICATION
from radar_rdf.mappings.tables import Mapping, listed
from radar_rdf.model.description import Dataset, Description
from radar_rdf.model.findings import NOT_CARRIED, Reporter, quoted
from radar_rdf.model.record import Record
from radar_rdf.model.terms import SCHEMA
from radar_rdf.schemas import describe
from radar_rdf.writing import Wanted, Written
from radar_rdf.writing.rdf import to_json

_DESCRIPTOR = {
    "@id": FILE_NAME,
    "@type": "CreativeWork",
    "conformsTo": {"@id": SPECIFICATION},
    "about": {"@id": ROOT},
}
# The context has both names, but tools know a file only by the second.
_ALIASES = {"MediaObject": "File"}
# RO-Crate would take a related work of such a class for one of the crate's own files.
_CLASSES_OF_FILES = ("AudioObject", "ImageObject", "SoftwareSourceCode", "VideoObject")


def is_valid_for(dataset: Description) -> bool:
    return not (schemaorg.is_no_creative_work.read(dataset) or rocrate.MAPPING.lacking(dataset))


def metadata(mapping: Mapping, dataset: Dataset, _wanted: Wanted) -> Written:
    record = dataset.record
    reporter = Reporter(record.file)
    if schemaorg.is_no_creative_work.read(dataset):
        reason = f"{mapping.name} is only for data and other works, and its type is {dataset.genre}"
        reporter.error("wrong-format", record.line, f"the record was not written: {reason}")
        return Written(b"", tuple(reporter.findings))
    for _, name in mapping.lacking(dataset):
        message = f"the record has no {name}, which {mapping.name} requires"
        reporter.error(mapping.rule, record.line, message)
    for file in dataset.files:
        if obstacle := rocrate.obstacle(file):
            message = f"the file {quoted(file.path)} was left out: {obstacle}"
            reporter.warning(NOT_CARRIED, None, message)
    graph = _Graph()
    graph.add(engine.tree(mapping.table_for(dataset), dataset, ROOT, dataset))
    for entity in rocrate.data_entities.read(dataset):
        if entity.file and isinstance(entity.file.record, Record):
            own = describe(entity.file.record, dataset.overlay)
            graph.add_description(engine.tree(rocrate.RESOURCE, own, entity.iri, own))
    document = {"@context": f"{SPECIFICATION}/context", "@graph": [_DESCRIPTOR, *graph.entities()]}
    return Written(to_json(document), tuple(reporter.findings))


class _Graph:
    """Each entity once, with each value of a property once."""

    def __init__(self) -> None:
        self._entities: dict[str, dict[str, dict[object, Any]]] = {}

    def add(self, tree: Tree) -> Address:
        node = Address(tree["@id"])
        self._entities.setdefault(node, {})
        if (kind := tree.get("@type")) in _CLASSES_OF_FILES:
            tree = tree | {"@type": "CreativeWork", "additionalType": Address(SCHEMA.base + kind)}
        for name, values in tree.items():
            if name == REVERSE:
                self._add_reversed(node, values)
            elif name != "@id":
                for value in listed(values):
                    said = self.add(value) if isinstance(value, dict) else value
                    if name != INCLUDED:
                        self._say(node, name, said)
        return node

    def add_description(self, tree: Tree) -> None:
        """A file's title takes the place of its file name, so that it has one name."""
        del self._entities[tree["@id"]]["name"]
        self.add(tree)

    def _add_reversed(self, node: Address, properties: Tree) -> None:
        for name, works in properties.items():
            for work in listed(works):
                self._say(self.add({"@type": "CreativeWork", **work}), name, node)

    def _say(self, node: str, name: str, value: object) -> None:
        # RO-Crate writes a url as text, and every other link as a reference.
        is_link = isinstance(value, Address) and name != "url"
        values = self._entities[node].setdefault(name, {})
        values[value, is_link] = {"@id": value} if is_link else value

    def entities(self) -> list[Tree]:
        """Each needs a type, even an agent that may be a person or an organisation."""
        found = []
        for node, properties in self._entities.items():
            said = {name: list(values.values()) for name, values in properties.items()}
            said["@type"] = [_ALIASES.get(kind, kind) for kind in said.get("@type", ["Thing"])]
            single = {name: values[0] for name, values in said.items() if len(values) == 1}
            found.append({"@id": node, "@type": None, **said, **single})
        return found
