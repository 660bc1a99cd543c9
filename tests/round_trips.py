"""The ways from one format to another, for our own records and the reference ones."""

from radar_rdf.mappings.profiles import lift
from radar_rdf.model.terms import RADAR
from radar_rdf.schemas import describe
from radar_rdf.schemas.radar.schema import NEWEST
from radar_rdf.writing import Wanted
from radar_rdf.writing.formats import FORMATS, RDF_FORMATS
from tests.samples import record

SYNTAXES = list(RDF_FORMATS)


def written(read, name, version=NEWEST, profile="all"):
    return FORMATS[name].write(describe(read), Wanted(profile, version=version)).body


def statements(read):
    """Its `record` profile, apart from the version that it was written in."""
    return {triple for triple in lift(describe(read), "record") if triple[1] != RADAR.schemaVersion}


def assert_round_trip(source, syntax):
    """XML → RDF → XML → RDF changes nothing. Gives the XML in the middle."""
    original = record(source)
    first = written(original, syntax)
    from_rdf = record(first)
    assert from_rdf.findings == ()
    middle = FORMATS["radar"].write(describe(from_rdf), Wanted(version=original.schema_version))
    assert middle.findings == ()
    again = record(middle.body)
    assert again.findings == ()
    assert written(again, syntax) == first
    return middle.body
