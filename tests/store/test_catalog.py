import tempfile

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import radar_rdf
from tests.inspecting import asserted, replayed, sql
from tests.samples import FAULTY, FULL, ROR, doi, related, tag, xml


def test_a_record_with_errors_is_refused_and_the_others_are_taken(catalog):
    report = catalog.ingest(
        FAULTY / "malformed.xml",
        FULL,
        FAULTY / "misspelt-role.xml",
        FAULTY / "document-spellings.xml",
    )
    assert (report.new, len(catalog)) == (2, 2)
    assert report.refused == [str(FAULTY / "malformed.xml"), str(FAULTY / "misspelt-role.xml")]


@pytest.mark.parametrize(
    "name", ["10.5072/plain", "10.5072/PLAIN", "doi:10.5072/plain", "https://doi.org/10.5072/plain"]
)
def test_a_record_is_found_however_its_identifier_is_spelled(catalog, name):
    catalog.ingest(xml())
    assert catalog.get(name).source == xml()
    assert catalog.get(name + "x") is None


def test_a_changed_record_replaces_the_old_and_the_old_source_is_kept(catalog):
    newer = xml(title="<title>Newer</title>")
    reports = [catalog.ingest(data) for data in (xml(), xml(), newer, xml(title=""))]
    assert [(r.new, r.unchanged, r.changed, len(r.refused)) for r in reports] == [
        (1, 0, 0, 0),
        (0, 1, 0, 0),
        (0, 0, 1, 0),
        (0, 0, 0, 1),
    ]
    assert catalog.get("10.5072/plain").title.text == "Newer"
    assert sql(catalog, "SELECT source FROM revisions ORDER BY revision") == [(xml(),), (newer,)]


def test_a_forced_schema_is_remembered(catalog):
    catalog.ingest(xml(), schema="9.1")
    catalog.reindex()
    assert catalog.get("10.5072/plain").schema_version == "9.1"


def test_the_store_is_in_wal_mode_and_has_a_format_number(catalog):
    assert sql(catalog, "PRAGMA journal_mode") == [("wal",)]
    assert sql(catalog, "PRAGMA user_version") == [(2,)]


def test_a_newer_format_is_refused_untouched(catalog):
    catalog.close()
    sql(catalog, "PRAGMA user_version = 99")
    before = (catalog.path / "catalog.sqlite").read_bytes()
    with pytest.raises(radar_rdf.StoreError, match="format 99"):
        radar_rdf.Catalog(catalog.path)
    assert (catalog.path / "catalog.sqlite").read_bytes() == before


def test_what_is_no_store_is_refused(tmp_path):
    with pytest.raises(radar_rdf.StoreError, match="no store here"):
        radar_rdf.Catalog(tmp_path, create=False)
    (tmp_path / "catalog.sqlite").write_text("not a database, but long enough to look at")
    with pytest.raises(radar_rdf.StoreError, match="not a database"):
        radar_rdf.Catalog(tmp_path)
    with pytest.raises(radar_rdf.StoreError, match="can't be used"):
        radar_rdf.Catalog(tmp_path / "catalog.sqlite")


# Records that share an organisation, and say things about each other and themselves.
VERSIONS_OF_THREE = st.builds(
    lambda name, publisher, documented_by: xml(
        identifier=doi(f"10.5072/{name}"),
        publishers=tag(
            "publishers",
            tag("publisher", publisher, nameIdentifier=ROR, nameIdentifierScheme="ROR"),
        ),
        relatedIdentifiers=documented_by
        and related(f"10.5072/{documented_by}", relation="IsDocumentedBy"),
    ),
    st.sampled_from("abc"),
    st.sampled_from(["Board", "Office\u2028" + "X"]),
    st.sampled_from(["", "a", "b"]),
)


@settings(max_examples=15)
@given(st.lists(VERSIONS_OF_THREE, min_size=4, max_size=10), st.sampled_from([1, 10_000]))
def test_the_log_leads_to_exactly_what_the_records_assert(sources, size):
    with tempfile.TemporaryDirectory() as folder, radar_rdf.Catalog(folder) as catalog:
        for source in sources:
            assert not catalog.ingest(source).refused
        assert replayed(catalog.path, size) == asserted(catalog)
