"""The expected files use every row of every table, so none can change unseen."""

import pytest

from radar_rdf.mappings import engine, rocrate
from radar_rdf.mappings import record as record_profile
from radar_rdf.mappings.profiles import VIEWS, lift
from radar_rdf.mappings.tables import Does, XmlMapping, rows_in
from radar_rdf.model.description import Slot
from radar_rdf.model.fields import Part
from radar_rdf.model.record import Home, walk
from radar_rdf.model.terms import RDF, SCHEMA
from radar_rdf.schemas import SCHEMAS, describe
from radar_rdf.settings import Settings
from radar_rdf.store.overlay import SiteIdentity
from radar_rdf.writing import Wanted, xml
from tests.expected.outputs import DOWNLOADS, GOVDATA, RECORDS
from tests.samples import ROOT, record
from tools.mapping import targets

SITE = SiteIdentity.of(Settings(**DOWNLOADS, **GOVDATA)).overlay("https://data.example.org/")


@pytest.fixture(scope="module")
def descriptions():
    records = [record(ROOT / source) for source, _ in RECORDS.values()]
    members = [member for one in records for member in (one, *one.file_records)]
    # Only RADAR's JSON gives a home, and the site's download would hide a record's own format.
    chapter = record(ROOT / RECORDS["datacite-chapter"][0])
    chapter.home = Home("https://example.org/page")
    return [*(describe(member, SITE) for member in members), describe(chapter)]


def unused(tables, write, monkeypatch, mark):
    """Gives each row a term of its own, and looks for each in what is written."""
    rows = rows_in(tuple(row for table in tables for row in table))
    marked = {f"row{number}x": row for number, row in enumerate(rows)}
    called = []
    for name, row in marked.items():
        if row.does is Does.CODE:
            monkeypatch.setattr(row, "function", lambda *_, name=name: called.append(name))
        elif row.term:
            is_class = row.term == RDF.type and row.does is Does.FIXED
            monkeypatch.setattr(row, "value" if is_class else "term", mark(name))
    written = str(write()) + str(called)
    writing = (item for item in marked.items() if item[1].term or item[1].does is Does.CODE)
    assert marked
    return [(name, row.source.name) for name, row in writing if name not in written]


@pytest.mark.parametrize("mapping", targets(), ids=lambda mapping: mapping.name)
def test_every_row_of_a_target_writes_something(mapping, descriptions, monkeypatch):
    is_view = mapping in VIEWS
    is_crate = mapping is rocrate.MAPPING

    def write(one):
        if is_crate:
            return engine.tree(mapping.table_for(one), one, rocrate.ROOT, one)
        if isinstance(mapping, XmlMapping):
            return xml.by_mapping(mapping, one, Wanted()).body
        return (
            lift(one, mapping.name) if is_view else engine.pairs(mapping.table_for(one), one, one)
        )

    held = [one for one in descriptions if type(one) in mapping.tables]
    mark = SCHEMA.__getitem__ if is_view or is_crate else str
    idle = unused(mapping.tables.values(), lambda: [*map(write, held)], monkeypatch, mark)
    # A crate has schema.org's rows for agents, and only a repository's agents have a homepage.
    known = ["homepage"] * is_crate
    if mapping.name == "dcat-de":  # the expected files have no record for these
        versions = ["has_the_dataset_as_version", "is_a_version", "is_a_version"]
        known = ["sole_media_type", "", *(f"other_works ({one})" for one in versions), "files"]
    assert [source for _, source in idle] == known


def test_every_derived_row_of_the_record_profile_writes_something(descriptions, monkeypatch):
    def write():
        return [lift(one, "record") for one in descriptions]

    tables = [record_profile.ENTRY, record_profile.FILE, *record_profile.DERIVED.values()]
    assert unused(tables, write, monkeypatch, SCHEMA.__getitem__) == []


def fields_of(table):
    inner = (row for outer in table.fields if outer.holds_parts for row in fields_of(outer.kind))
    return {*table.fields, *inner}


@pytest.mark.parametrize("schema", SCHEMAS.values(), ids=SCHEMAS)
def test_every_field_and_slot_of_a_schema_is_filled(schema, descriptions):
    parts = [item for one in descriptions for _, item in [("", one.record), *walk(one.record)]]
    filled = {row for part in parts if isinstance(part, Part) for row in part.entries}
    fields = {row for kind in schema.described_as for row in fields_of(kind)}
    assert sorted(row.xml for row in fields - filled) == []
    ours = [one for one in descriptions if one.origins is schema.origins]
    slots = (getattr(type(ours[0]), name) for name in dir(type(ours[0])))
    slots = [slot for slot in slots if isinstance(slot, Slot)]
    # A slot that this schema can't fill must be filled by another.
    assert [
        slot.name
        for slot in slots
        for some in [ours if slot in schema.origins else descriptions]
        if not any(slot.read(one) for one in some if isinstance(one, type(ours[0])))
    ] == []
