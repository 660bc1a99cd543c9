"""The JSON of RADAR's REST API: its keys, its constants, and what its technical part tells."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

from radar_rdf.model.fields import Field, Part
from radar_rdf.model.findings import Finding, printable, quoted
from radar_rdf.model.json_tree import JsonForm, JsonText, Kind, Node, Slot, Started
from radar_rdf.model.record import Home
from radar_rdf.model.schema import Element
from radar_rdf.model.terms import SKOS, text_of
from radar_rdf.model.vocabulary import Concept, controlled_list
from radar_rdf.schemas.radar.fields import Creator, DatasetRecord, FileRecord, RadarRecord
from radar_rdf.schemas.radar.schema import NEWEST, start_as

_TEXT_KEY = "value"
_PLACEHOLDER = "null"
_EMBARGO = "embargoEndingDate"
_TECHNICAL = "technicalMetadata"
_FILE_KEYS = frozenset({"fileName", "folderName"})
_CONSTANT = re.compile("[A-Z0-9_]+")
_ID = re.compile("[A-Za-z0-9]{1,64}")
_SITE = re.compile(r"https://[A-Za-z0-9.-]+(?::[0-9]+)?(?=/)")
_DOMAIN = ".radar-service.eu"
_MAIN_SITE = f"https://www{_DOMAIN}"


def slots(kind: type[Part], _name: str) -> Mapping[str, Slot]:
    """The keys are the XML's names, wrappers included."""
    return {
        _TEXT_KEY if row.is_own_text else row.wrapper or row.name: Slot(row) for row in kind.fields
    }


def constant(concept: Concept) -> str:
    """How the JSON spells a listed value. A country has no constant but its name."""
    labels = map(text_of, concept.facts.get(SKOS.hiddenLabel, ()))
    return next(filter(_CONSTANT.fullmatch, labels), concept.notation)


class _RadarText(JsonText):
    def __init__(self, text: str, first_line: int) -> None:
        super().__init__(text, first_line)
        self.lists: dict[str, set[str]] = {}
        """The names of the lists that each key's values come from."""

    def in_own_names(self, finding: Finding) -> Finding:
        """The elements have the XML's spelling of a listed value."""
        finding = super().in_own_names(finding)
        for name in self.lists.get(finding.field or "", ()):
            concepts = controlled_list(name).concepts
            if meant := concepts.get(finding.suggestion or ""):
                finding = replace(finding, suggestion=constant(meant))
            if finding.rule != "spelling" and (given := concepts.get(finding.value or "")):
                message = finding.message.replace(quoted(given.notation), quoted(constant(given)))
                finding = replace(finding, value=constant(given), message=message)
        return finding


class RadarJson(JsonForm):
    metadata_key = "descriptiveMetadata"
    marks = frozenset({
        metadata_key, "productionYear", "subjectAreas", "rightsHolders", "creatorName",
        "controlledRights",
    })  # fmt: skip
    namespace = DatasetRecord.namespaces.elements
    slots = staticmethod(slots)
    source_text: _RadarText

    @classmethod
    def recognises(cls, node: Node) -> bool:
        if cls.metadata_key in node.members:
            return node.get(cls.metadata_key).kind is Kind.OBJECT
        return "titles" not in node.members and (
            len(cls.marks & node.members.keys()) > ("title" not in node.members)
            or any(
                row.name in node.get(row.wrapper).members
                for row in RadarRecord.fields
                if row.wrapper
            )
        )

    def start(self, node: Node, version: str | None) -> Started:
        is_bare = self.metadata_key not in node.members
        metadata = node if is_bare else node.get(self.metadata_key)
        kind = DatasetRecord if _FILE_KEYS.isdisjoint(node.members) else FileRecord
        # A key of the technical part may have strayed among the others.
        known = {
            name.lower() for row in kind.fields for name in (row.name, row.wrapper or row.name)
        }
        strays = {k: v for k, v in metadata.members.items() if k.lower() not in known}
        self.source_text = _RadarText(*self.stretch(metadata, strays.values()))
        self.reporter.source_text = self.source_text
        self.source_text.keys[kind.element_name] = self.metadata_key
        self._name_type_told = False
        element = self.element(kind.element_name, kind, metadata)
        element.namespace = kind.namespaces.root
        facts = _facts(node)
        declared = facts.get(_TECHNICAL, "schema", "version").text
        record = start_as(kind, element, self.reporter, version, printable(declared) or NEWEST)
        kept = metadata.having({k: v for k, v in metadata.members.items() if k not in strays})
        members = {**facts.members, self.metadata_key: kept}
        record.source = node.having(members).serialised()
        record.unpublished = _why_unpublished(facts)
        if kind is DatasetRecord and facts.get("state").text and not record.unpublished:
            record.home = _home(facts)
        return Started(record, element)

    def element(self, name: str, kind: type[Part], node: Node) -> Element:
        if issubclass(kind, Creator) and not (name_type := node.get("nameType")).is_absent:
            node = node.having({k: v for k, v in node.members.items() if v is not name_type})
            if not self._name_type_told:
                self._name_type_told = True
                message = "nameType has no place in RADAR's schema, and was left out"
                self.reporter.info("left-out", name_type.line, message, field="nameType")
        return super().element(name, kind, node)

    def occurrences(self, key: str, row: Field[Any], node: Node) -> Sequence[Node]:
        if row.wrapper and row.name in node.members:
            for other, value in node.members.items():
                if other != row.name and not value.is_absent:
                    self.source_text.meant[printable(other)] = None
                    self.reporter.error("unknown-element", value.line, "", field=printable(other))
            key, node = row.name, node.members[row.name]
        elif row.wrapper:
            message = (
                f'{row.name} must stand in a list, as in "{row.wrapper}": {{"{row.name}": […]}}'
            )
            self.reporter.warning("wrapper", node.line, message, field=row.name)
            lists = [value for value in node.members.values() if value.kind is Kind.LIST]
            return (lists[0] if len(lists) == len(node.members) == 1 else node).as_list()
        found = super().occurrences(key, row, node)
        if (
            row.holds_parts
            and len(row.kind.fields) > 1
            and any(f.is_own_text for f in row.kind.fields)
        ):
            for one in found:
                if one.kind is Kind.TEXT and one.text != _PLACEHOLDER:
                    self.report_type(key, one, f'an object with a "{_TEXT_KEY}"', is_read=True)
        return found

    def text_of(self, key: str, row: Field[Any], node: Node) -> str | None:
        text = super().text_of(key, row, node)
        if text == _PLACEHOLDER and not row.is_own_text:
            message = f'{key} is the text "null", and was read as absent: write null without quotes'
            self.reporter.warning("placeholder", node.line, message, field=key, value=text)
            return None
        return self._listed(key, row.list_name, text, node.line) if text and row.list_name else text

    def _listed(self, key: str, list_name: str, text: str, line: int) -> str:
        """As the XML spells it. Few constants have been seen, so any underscores are as good."""
        self.source_text.lists.setdefault(key, set()).add(list_name)
        concept = controlled_list(list_name).find(text.strip())
        if concept is None:
            return text.lower() if list_name == "language" and len(text) == len("eng") else text
        proper = constant(concept)
        if text != proper and not (
            _CONSTANT.fullmatch(text) and _letters(text) == _letters(proper)
        ):
            message = f"{key} {quoted(text)} was read as {quoted(proper)}, which is how RADAR's JSON needs it"
            self.reporter.warning(
                "spelling", line, message, field=key, value=text, suggestion=proper
            )
        return concept.notation


def _letters(text: str) -> str:
    return "".join(filter(str.isalnum, text)).upper()


def _facts(node: Node) -> Node:
    """All that is read and kept of what stands around the metadata. None of it is personal."""

    def some(whole: Node, *keys: str) -> dict[str, Node]:
        values = ((key, whole.get(key)) for key in keys)
        return {
            key: value.saying(value.text)
            for key, value in values
            if value.text not in ("", _PLACEHOLDER)
        }

    technical = some(node.get(_TECHNICAL), "access", "blocked", _EMBARGO)
    if (schema := node.get(_TECHNICAL, "schema")).get("key").text in ("", "RDDM"):
        technical["schema"] = node.having(some(schema, "version"))  # a discipline's has its own
    facts = some(node, "id", "state") | {_TECHNICAL: node.having(technical)}
    facts |= {key: node.saying(node.get(key).text) for key in _FILE_KEYS & node.members.keys()}
    if site := _SITE.match(node.get("uploadUrl").text):
        facts["uploadUrl"] = node.saying(f"{site[0]}/")
    return node.having(facts)


def _why_unpublished(facts: Node) -> str | None:
    state, access = facts.get("state").text, facts.get(_TECHNICAL, "access").text
    if state.upper() not in ("", "PUBLISHED"):
        return f"its state is {quoted(printable(state))}"
    if facts.get(_TECHNICAL, "blocked").text.lower() not in ("", "false", "0"):
        return "it is blocked"
    if access.upper() not in ("", "PUBLIC"):
        return f"its access is {quoted(printable(access))}"
    return None


def _home(facts: Node) -> Home | None:
    """A reply from an institution's own installation names that in its `uploadUrl`."""
    if not _ID.fullmatch(own := facts.get("id").text):
        return None
    site = facts.get("uploadUrl").text.rstrip("/") or _MAIN_SITE
    page = f"{_MAIN_SITE if site.endswith(_DOMAIN) else site}/radar/en/dataset/{own}"
    if facts.get(_TECHNICAL, _EMBARGO).text:  # what is said of a record must not go by today's date
        return Home(page)
    return Home(
        page,
        f"{site}/radar-backend/archives/{own}/versions/1/content",
        "application/x-tar",
    )
