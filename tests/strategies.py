"""Valid RADAR documents for Hypothesis, made from the field tables without our writer."""

from functools import cache

from hypothesis import strategies as st
from lxml import etree

from radar_rdf.model import values
from radar_rdf.model.fields import Part
from radar_rdf.model.schema import SCHEMA_LOCATIONS
from radar_rdf.model.vocabulary import controlled_list
from radar_rdf.schemas.radar import fields
from radar_rdf.schemas.radar.fields import DatasetRecord, RadarRecord
from radar_rdf.schemas.radar.schema import NEWEST

_CHARACTERS = st.characters(codec="utf-8", min_codepoint=32, exclude_characters="\ufffe\uffff")
_AWKWARD = st.sampled_from(["a\r\nb", "a\tb", '<&>"\\', "]]>", " padded\n", "Größe\u2028𝛑", "50%"])
_WORDS = _AWKWARD | st.text(_CHARACTERS, min_size=1, max_size=8).map(lambda s: s.strip() or "x")
_YEARS = st.integers(1000, 2999).map(str)
_PERIODS = st.lists(_YEARS, min_size=1, max_size=2).map(lambda years: "-".join(sorted(years)))
_PATHS = st.text("abcXYZ019-_.é", min_size=1, max_size=6)
_IDENTIFIERS = st.text("abXY01-.<>#?;()é", min_size=1, max_size=6).map("10.5072/{}".format)


# The shapes want a year with a DOI, and the empty rights holder of 09 can't be upgraded.
_ALWAYS_GIVEN = (RadarRecord.publication_year, fields.RightsHolder.content)


def _degrees(limit):
    return st.decimals(-limit, limit, places=4).map(str) | st.sampled_from(["+1.50", "1e1", ".5"])


_BY_KIND = {
    values.Text: _WORDS | st.just(""),
    values.Name: _WORDS,
    values.Listed: _WORDS,  # where a version has no list for the field
    values.Uri: _PATHS.map("https://example.org/{}".format),
    values.Year: _YEARS,
    values.Date: _YEARS,
    values.Day: _YEARS.map("{}-05-31".format),
    values.Period: _PERIODS | st.just("unknown"),
    values.YearOrUnknown: _YEARS | st.just("unknown"),
    values.Latitude: _degrees(values.Latitude.limit),
    values.Longitude: _degrees(values.Longitude.limit),
}


def rows_of(table, version):
    """The rows that a table may use in a version."""
    return [row for row in table.fields if row.exists_in(version) and row not in table.forbidden]


@cache
def _texts(row, version):
    if row is fields.Identifier.content:
        return _IDENTIFIERS
    if row is fields.RightsHolder.content:
        return _WORDS
    row = row.as_of(version)
    if row.list_name:
        allowed = controlled_list(row.list_name).allowed_in(version)
        return st.sampled_from([concept.notation for concept in allowed])
    return _BY_KIND[row.kind]


class _Maker:
    def __init__(self, draw, version, namespace, full):
        self.draw, self.version, self.namespace, self.full = draw, version, namespace, full

    def fill(self, element, table):
        for row in rows_of(table, self.version):
            count = self._count(table, row, element)
            parent = self._child(element, row.wrapper) if row.wrapper and count else element
            for _ in range(count):
                self._add(parent, row)

    def _count(self, table, row, element):
        current = row.as_of(self.version)
        # The XSD takes a point or a box, so the locations take turns.
        if row.kind is (fields.Box if element.getprevious() is None else fields.Point):
            return 0
        if self.full:
            return 2 if current.repeatable else 1
        needed = table.requires(current) or row in _ALWAYS_GIVEN
        return self.draw(st.integers(int(needed), 2 if current.repeatable else 1))

    def _add(self, parent, row):
        if issubclass(row.kind, Part):
            self.fill(self._child(parent, row.name), row.kind)
        elif row.is_attribute:
            parent.set(row.name, self.draw(_texts(row, self.version)))
        else:
            holder = parent if row.is_own_text else self._child(parent, row.name)
            holder.text = self.draw(_texts(row, self.version))

    def _child(self, parent, name):
        return etree.SubElement(parent, etree.QName(self.namespace, name))


@st.composite
def documents(draw, version=NEWEST, kind=DatasetRecord, full=None):
    """The XML of a record with no error, which declares its version.

    A `full` one has every field of that version; unless told, some are. It may have warnings of
    our own, such as for a box that is upside down. 0.2 and 0.5 come in today's layout.
    """
    name, namespaces = kind.element_name, kind.namespaces
    location = f"{namespaces.root} https://example.org/v{version}/RadarDataset.xsd"
    root = etree.Element(
        etree.QName(namespaces.root, name),
        {SCHEMA_LOCATIONS[0]: location},
        {None: namespaces.elements, "r": namespaces.root},
    )
    full = draw(st.booleans()) if full is None else full
    _Maker(draw, version, namespaces.elements, full).fill(root, kind)
    etree.indent(root)
    return etree.tostring(root, encoding="utf-8")
