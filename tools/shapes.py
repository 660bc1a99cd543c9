"""The entry file of each version's shapes.

Cardinalities and formats come from the field tables, lists from the ontology, and whatever a table
can't say from ``shapes/rules``. Each constraint is a shape of its own, so that it has its own
message. A message about a value starts with the field's name, and `validate` puts the value there.
"""

import re
import textwrap
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

from radar_rdf.model.fields import Field, Part
from radar_rdf.model.record import Record
from radar_rdf.model.terms import PREFIXES, R3D, RADAR, SKOS, Term, compact, literal, text_of
from radar_rdf.model.values import AnyUri, Date, Degrees, Language, Listed, Name, Text, Uri, Value
from radar_rdf.model.vocabulary import SHAPES, Concept, controlled_list, is_within
from radar_rdf.schemas.datacite.fields import DataCiteRecord
from radar_rdf.schemas.radar.fields import RadarRecord
from radar_rdf.schemas.re3data.fields import RepositoryRecord

_LONGEST_LIST_IN_MESSAGE = 8
_HAS_TEXT = r'sh:pattern "\\S"'


class Check(NamedTuple):
    rule: str
    constraint: str
    message: str
    warning: bool = False


@dataclass(frozen=True)
class Placed:
    """A row as it stands on a node, perhaps by way of an element that has no node of its own."""

    row: Field[Any]
    schema: type[Record]
    table: type[Part]
    owner: str
    """What messages call the node's element."""
    via: Field[Any] | None
    shares_property: bool

    @property
    def name(self) -> str:
        if not self.row.is_own_text:
            return self.row.name
        return self.via.name if self.via else self.owner

    @property
    def stem(self) -> str:
        return self.row.stem_for(self.name)

    @property
    def is_needed(self) -> bool:
        """Whether it would be an error to leave out its element."""
        if self.row.is_own_text:
            return self.table in _mandatory_tables(self.schema)
        return self.row.mandatory or self.row in self.table.needed_by_rule

    def is_forgiven(self, check: Check, version: str) -> bool:
        schema = self.schema
        rows = (
            schema.essential_in(version)
            if issubclass(schema, RepositoryRecord)
            else schema.essential
        )
        essential = [row.as_of(version) for row in rows]
        return bool(essential) and not (self.row in essential and check.rule.startswith("missing-"))

    @property
    def is_essential(self) -> bool:
        return self.row in self.schema.essential

    @property
    def empty_is_warning(self) -> bool:
        return self.schema.empty_is_warning and not self.is_needed


def _mandatory_tables(schema: type[Record]) -> set[type[Part]]:
    rows = (row for table in _tables((schema,)) for row in table.fields)
    return {row.kind for row in rows if row.mandatory and row.holds_parts}


def entry_file(version: str, *roots: type[Record]) -> str:
    """The shapes for the records of one schema."""
    name = roots[0].schema_name
    tables = _tables(roots)
    sections = [
        section
        for table, owner in tables.items()
        for section in _node_shapes(list(_rows(roots[0], table, owner, version)), version)
    ]
    if issubclass(roots[0], RadarRecord | DataCiteRecord):
        identifier_type = roots[0].related_identifiers.kind.type
        sections += [_identifier_shapes(identifier_type, version), _rules("common", version)]
    body = "\n".join([*sections, _rules(name.lower(), version)])
    return (
        f"# SHACL shapes for the `record` profile of {name} {version}.\n"
        "# Written by `make generate`: change the field tables, ontology/ or shapes/rules/ instead.\n\n"
        f"{_prefixes(body, f'{name.lower()}-{version}', tables)}\n{body}"
    )


def _rules(name: str, version: str) -> str:
    """The written rules, without those that are marked as for other versions."""

    def applies(shape: str) -> bool:
        bounds = dict(re.findall(r'radar:(first|last)Version "(.*?)"', shape))
        return not bounds or is_within(version, **bounds)

    text = (SHAPES / "rules" / f"{name}.ttl").read_text(encoding="utf-8")
    return (
        "\n\n".join(filter(applies, re.sub(r"@prefix .*\n", "", text).strip().split("\n\n"))) + "\n"
    )


def _prefixes(body: str, name: str, tables: Iterable[type[Part]]) -> str:
    bases = {prefix: namespace.base for prefix, namespace in PREFIXES.items()}
    rows = [row for table in tables for row in table.fields]
    rows += [inner for row in rows if row.rdf is None for inner in row.kind.fields]
    for listed in (controlled_list(name) for row in rows for name in row.list_names):
        bases[listed.name] = (
            text_of(next(iter(listed.concepts.values())).term).rpartition("/")[0] + "/"
        )
    used = sorted(set(re.findall(r"(?<![\w/])([a-zA-Z]\w*):\w", re.sub(r'".*?(?<!\\)"', "", body))))
    lines = [f"@prefix : <https://w3id.org/radar-rdf/shapes/{name}#> .\n"]
    lines += [f"@prefix {p}: <{bases[p]}> .\n" for p in used]
    return "".join(lines)


def _tables(roots: tuple[type[Record], ...]) -> dict[type[Part], str]:
    """Each table that has a node of its own, with what messages call it."""
    tables: dict[type[Part], str] = dict.fromkeys(roots, "the record")

    def visit(table: type[Part]) -> None:
        for row in table.fields:
            if row.rdf and issubclass(row.kind, Part):
                shared = tables.get(row.kind, row.name) != row.name
                tables[row.kind] = row.kind.__name__.lower() if shared else row.name
                visit(row.kind)

    visit(roots[0])
    return tables


def _rows(schema: type[Record], table: type[Part], owner: str, version: str) -> Iterator[Placed]:
    properties = [row.rdf for row in table.fields]
    for row in table.fields:
        if row.rdf:
            yield Placed(
                row.as_of(version), schema, table, owner, None, properties.count(row.rdf) > 1
            )
        else:
            for inner in row.kind.fields:
                yield Placed(inner.as_of(version), schema, table, owner, row, shares_property=False)


def _node_shapes(rows: list[Placed], version: str) -> Iterator[str]:
    table = rows[0].table
    if of_entry := [placed for placed in rows if placed.row.of_entry]:
        yield _node_shape("Entry", rows[0].schema.entry_class, of_entry, version)
    own = [placed for placed in rows if not placed.row.of_entry]
    yield _node_shape(table.__name__, table.classes[-1], own, version)


def _node_shape(title: str, target: Term | None, rows: list[Placed], version: str) -> str:
    shapes = {}
    for placed in rows:
        for check in _checks(placed, version):
            name = "-".join(
                filter(None, [title, placed.via.name if placed.via else "", check.rule])
            )
            is_warning = check.warning or placed.is_forgiven(check, version)
            name += "" if placed.stem in name else f"-{placed.stem}"
            shapes[name] = (
                f":{name} a sh:PropertyShape ;\n"
                f'    radar:rule "{check.rule}" ; sh:name "{placed.name}" ;\n'
                f"    sh:path {_name(placed.row.rdf)} ;\n"
                f"    {check.constraint} ;\n"
                + ("    sh:severity sh:Warning ;\n" if is_warning else "")
                + f"    sh:message {literal(check.message)} .\n"
            )
    if not shapes:
        return f"# ---- {rows[0].owner} may have any number of each of its fields\n"
    node = (
        f"# ---- {rows[0].owner}\n\n"
        f":{title} a sh:NodeShape ;\n"
        f"    sh:targetClass {_name(target)} ;\n"
        f"    sh:property\n{_wrapped(', '.join(f':{name}' for name in shapes))} .\n"
    )
    return "\n".join([node, *shapes.values()])


def _checks(placed: Placed, version: str) -> Iterator[Check]:
    row = placed.row
    if row.xml in (forbidden.xml for forbidden in placed.table.forbidden):
        message = f"{placed.name} belongs to the dataset, and can't be given for a file or folder"
        yield Check(f"forbidden-{placed.stem}", "sh:maxCount 0", message)
        return
    if not row.exists_in(version):
        span = f"{row.first_version} or later" if row.first_version else row.last_version
        message = f"{placed.name} needs RADAR {span}, and this is {version}"
        yield Check("other-version", "sh:maxCount 0", message)
        return
    if placed.is_essential:
        yield _lack(placed)
    elif row.mandatory and placed.table.requires(placed.via or row):
        yield Check(f"missing-{placed.stem}", _count(placed, "Min"), _missing(placed))
    if row.is_own_text and not (row.mandatory or placed.via or placed.schema.essential):
        yield Check(
            f"blank-{placed.stem}", "sh:minCount 1", f"{placed.name} is blank", warning=True
        )
    if not row.repeatable:
        repeated = placed.name if placed.via is None or not row.is_attribute else placed.via.name
        is_text = row.is_own_text and placed.via and placed.via.repeatable
        message = f"{repeated} may {'have only one text' if is_text else 'be given only once'}"
        yield Check(f"repeated-{placed.stem}", _count(placed, "Max"), message)
    elif row.occurs.most:
        message = f"{placed.name} may be given only twice"
        yield Check(f"repeated-{placed.stem}", f"sh:maxCount {row.occurs.most}", message)
    yield from _empty_checks(placed)
    if issubclass(row.kind, Listed) and row.list_name:
        yield from _list_checks(placed, version)
    elif issubclass(row.kind, Value):
        yield from _form_checks(placed, row.kind)


def _lack(placed: Placed) -> Check:
    """A blank one is as good as none. Any of a part's own texts will do, such as a familyName."""
    row, given = placed.row, _HAS_TEXT
    if row.holds_parts:
        rows = [r for f in row.kind.fields for r in (f.kind.fields if f.rdf is None else [f])]
        texts = [_name(r.rdf) for r in rows if not (r.is_attribute or r.holds_parts)]
        each = [f"sh:path {text} ; {_any(_HAS_TEXT)}" for text in texts]
        members = "".join(f"        [ {one} ]\n" for one in each)
        given = f"sh:or (\n{members}    )"
    return Check(f"missing-{placed.stem}", _any(given), _missing(placed))


def _any(constraint: str) -> str:
    return f"sh:qualifiedValueShape [ {constraint} ] ; sh:qualifiedMinCount 1"


def _empty_checks(placed: Placed) -> Iterator[Check]:
    kind, name, stem = placed.row.kind, placed.name, placed.stem
    has_text, is_empty = _HAS_TEXT, f"{name} is empty"
    if placed.empty_is_warning:
        if issubclass(kind, Name | Listed | Date):
            yield Check(f"empty-{stem}", has_text, is_empty, warning=True)
    elif placed.schema.empty_is_warning:
        # A mandatory row's list or date form refuses it anyway.
        if issubclass(kind, Name | Uri) or not placed.row.mandatory:
            yield Check(f"empty-{stem}", has_text, is_empty)
    elif kind is Text and placed.row.mandatory:
        message = f"{is_empty}, though {placed.schema.schema_name}'s documentation asks for a value"
        yield Check(f"empty-{stem}", has_text, message, warning=True)
    elif placed.schema.essential:
        is_lack = any(r.kind is placed.table and not r.repeatable for r in placed.schema.essential)
        if kind is Name and not (is_lack and placed.row.is_own_text):
            yield Check(f"empty-{stem}", has_text, is_empty)
    elif issubclass(kind, Name | Uri | Listed) and not placed.row.list_name:
        yield Check(f"empty-{stem}", "sh:minLength 1", is_empty)
        if kind is Name:
            yield Check(f"blank-{stem}", has_text, f"{name} is blank", warning=True)


def _count(placed: Placed, bound: str) -> str:
    if not placed.shares_property:
        return f"sh:{bound.lower()}Count 1"
    rdf_class = _name(placed.row.kind.classes[-1])
    return f"sh:qualifiedValueShape [ sh:class {rdf_class} ] ; sh:qualified{bound}Count 1"


def _missing(placed: Placed) -> str:
    row = placed.row
    lacking = "text" if row.is_own_text else row.name + " attribute" * row.is_attribute
    if placed.via and row.is_own_text:
        lacking = placed.via.name
    elif placed.via:
        lacking = f"{placed.via.name} with a {lacking}"
    return f"{placed.owner} has no {lacking}" + (f": {row.hint}" if row.hint else "")


def _list_checks(placed: Placed, version: str) -> Iterator[Check]:
    members: dict[str, Concept] = {
        f"{listed.name}:{text_of(concept.term).rpartition('/')[2]}": concept
        for listed in map(controlled_list, placed.row.list_names)
        for concept in listed.allowed_in(version)
    }
    tolerated = [
        name
        for name, concept in members.items()
        if concept.get(R3D.tolerated) and version == placed.schema.schema_version
    ]
    concepts = [concept for name, concept in members.items() if name not in tolerated]
    allowed = " ".join(members) + ' ""' * placed.empty_is_warning
    constraint = f"sh:in (\n{_wrapped(allowed)}\n    )"
    message = f"{placed.name} is not in {placed.schema.schema_name}'s list"
    if placed.row.kind is Language:
        not_a_code = f"{placed.name} is not an ISO 639-3 code, such as eng or deu"
        yield Check(placed.stem, "sh:nodeKind sh:IRI", not_a_code)
        if not placed.row.open_list:
            message += ", which has only the languages that also have a two-letter code"
            yield Check(f"unlisted-{placed.stem}", constraint, message, warning=True)
        return
    if placed.row.open_list:
        return
    if len(concepts) <= _LONGEST_LIST_IN_MESSAGE:
        message += f" ({', '.join(concept.notation for concept in concepts)})"
    yield Check(placed.stem, constraint, message)
    if tolerated:
        constraint = f"sh:not [ sh:in ( {' '.join(tolerated)} ) ]"
        message += ", though the registry itself uses it"
        yield Check(f"unlisted-{placed.stem}", constraint, message, warning=True)


def _form_checks(placed: Placed, kind: type[Value]) -> Iterator[Check]:
    name, stem = placed.name, placed.stem
    not_as_expected = f"{name} is not {kind.expected}"
    if kind in (Uri, AnyUri):
        yield Check(stem, "sh:nodeKind sh:IRI", not_as_expected, warning=True)
    elif issubclass(kind, Date):
        forms = [f"[ sh:datatype {_name(datatype)} ]" for datatype in kind.forms]
        forms += ['[ sh:in ( "" ) ]'] * placed.empty_is_warning
        yield Check(stem, f"sh:or ( {' '.join(forms)} )", not_as_expected)
    elif issubclass(kind, Degrees):
        bounds = f"sh:minInclusive -{kind.limit} ; sh:maxInclusive {kind.limit}"
        yield Check(stem, f"sh:datatype {_name(kind.datatype)} ; {bounds}", not_as_expected)
    elif kind.pattern:
        datatype = f"sh:datatype {_name(kind.datatype)} ; " if kind.datatype else ""
        pattern = literal(f"^({kind.pattern.pattern})$")
        form = f"{datatype}sh:pattern {pattern}"
        if placed.is_essential:  # a blank one is reported as missing
            form = f"sh:or ( [ {form} ] [ sh:not [ {_HAS_TEXT} ] ] )"
        yield Check(stem, form, not_as_expected)


def _name(term: Term | None) -> str:
    name = term and compact(term)
    if not name:
        raise ValueError(f"{term} has no prefixed name")
    return name


def _wrapped(text: str) -> str:
    indent = " " * 8
    return textwrap.fill(
        text, 100, initial_indent=indent, subsequent_indent=indent, break_on_hyphens=False
    )


def _identifier_shapes(row: Field[Any], version: str) -> str:
    """One for the form of each type of related identifier."""
    types = controlled_list(row.list_name).allowed_in(version)
    shapes = [_identifier_shape(row, kind) for kind in types if kind.get(RADAR.form)]
    return "\n".join(["# ---- The forms of related identifiers\n", *shapes])


def _identifier_shape(row: Field[Any], kind: Concept) -> str:
    example = kind.text(SKOS.example)
    message = (
        f"relatedIdentifier does not have the form of its type, {kind.notation}, such as {example}"
    )
    return (
        f":related-{kind.notation} a sh:NodeShape ;\n"
        '    radar:rule "related-identifier" ; sh:name "relatedIdentifier" ;\n'
        "    sh:targetClass dcc:RelatedIdentifier ;\n"
        "    sh:or (\n"
        f"        [ sh:path {_name(row.rdf)} ; sh:not [ sh:in ( relatedIdentifierType:{kind.notation} ) ] ]\n"
        f'        [ sh:path rdf:value ; sh:pattern {literal(kind.text(RADAR.form))} ; sh:flags "i" ]\n'
        "    ) ;\n"
        "    sh:severity sh:Warning ;\n"
        f"    sh:message {literal(message)} .\n"
    )
