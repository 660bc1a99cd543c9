"""Records to test with, and ways to vary them."""

import re
from pathlib import Path
from xml.sax.saxutils import escape

import radar_rdf

ROOT = Path(__file__).resolve().parent.parent
EXAMPLES_FOLDER = ROOT / "examples"
RECORDS = EXAMPLES_FOLDER / "records"
FAULTY = EXAMPLES_FOLDER / "faulty"
DATACITE = EXAMPLES_FOLDER / "datacite"
PACKAGE = EXAMPLES_FOLDER / "package"
EXAMPLES = sorted(RECORDS.glob("*.xml"))
FULL = RECORDS / "soil-moisture.xml"
REPOSITORY = ROOT / "examples" / "repository.xml"

DATASET = "https://doi.org/10.5072/plain"
ORCID = "0000-0000-0010-0117"
ROR = "0zz5nd293"
ABSTRACT = "Fictional readings of the height of a fictional river, taken every hour."

# The fields of a plain record, in the XSD's order. Each is on a line of its own.
_FIELDS = {
    "identifier": '<identifier identifierType="DOI">10.5072/plain</identifier>',
    "alternateIdentifiers": "",
    "relatedIdentifiers": "",
    "creators": "<creators><creator><creatorName>Größe, Zoë</creatorName></creator></creators>",
    "contributors": "",
    "title": "<title>River levels</title>",
    "additionalTitles": "",
    "descriptions": f'<descriptions><description descriptionType="Abstract">{ABSTRACT}</description></descriptions>',
    "keywords": "<keywords><keyword>rivers</keyword></keywords>",
    "publishers": "<publishers><publisher>Water Board</publisher></publishers>",
    "productionYear": "<productionYear>2020</productionYear>",
    "publicationYear": "<publicationYear>2021</publicationYear>",
    "language": "<language>deu</language>",
    "subjectAreas": "<subjectAreas><subjectArea><controlledSubjectAreaName>Geography</controlledSubjectAreaName></subjectArea></subjectAreas>",
    "resource": '<resource resourceType="Dataset"/>',
    "geoLocations": "",
    "dataSources": "",
    "software": "",
    "processing": "",
    "rights": "<rights><controlledRights>CC BY 4.0 Attribution</controlledRights></rights>",
    "rightsHolders": "<rightsHolders><rightsHolder>Water Board</rightsHolder></rightsHolders>",
    "relatedInformations": "",
    "fundingReferences": "",
    "version": "",
}
_NAMESPACE = "http://radar-service.eu/schemas/descriptive/radar/v09/radar-"


def xml(**fields):
    """A valid record, with the XML of some fields replaced."""
    assert fields.keys() <= _FIELDS.keys()
    root = f'<r:radarDataset xmlns:r="{_NAMESPACE}dataset" xmlns="{_NAMESPACE}elements">'
    return "\n".join([root, *(_FIELDS | fields).values(), "</r:radarDataset>"]).encode()


def line_of(field):
    return list(_FIELDS).index(field) + 2


def tag(name, content="", **attributes):
    spelled = "".join(
        f' {key}="{escape(value, {chr(34): "&quot;"})}"' for key, value in attributes.items()
    )
    return f"<{name}{spelled}>{content}</{name}>"


def doi(name):
    return tag("identifier", escape(name), identifierType="DOI")


def creator(name, more=""):
    return tag("creator", tag("creatorName", escape(name)) + more)


def abstract(text):
    return tag("descriptions", tag("description", escape(text), descriptionType="Abstract"))


def related(text, kind="DOI", relation="Cites"):
    one = tag("relatedIdentifier", escape(text), relatedIdentifierType=kind, relationType=relation)
    return tag("relatedIdentifiers", one)


def position(name, latitude, longitude):
    return tag(name, tag("latitude", latitude) + tag("longitude", longitude))


def box(south, west, north, east):
    corners = position("southWestPoint", south, west) + position("northEastPoint", north, east)
    return tag("geoLocationBox", corners)


def place(content):
    return tag("geoLocations", tag("geoLocation", content))


def dataset(name, title="River levels"):
    return xml(identifier=doi(f"10.5072/{name}"), title=tag("title", title)).decode()


def write_datasets(folder, names):
    folder.mkdir(exist_ok=True)
    for name in names:
        (folder / f"{name}.xml").write_text(dataset(name), encoding="utf-8")
    return folder


def oai_record(identifier, metadata, datestamp="2024-01-01T00:00:00Z"):
    """With no metadata, a deleted record."""
    header = tag("identifier", escape(identifier)) + tag("datestamp", datestamp)
    if metadata is None:
        return tag("record", tag("header", header, status="deleted"))
    return tag("record", tag("header", header) + tag("metadata", metadata))


def oai_reply(content, date="2024-06-01T00:00:00Z"):
    head = tag("responseDate", date) + tag("request", "https://example.org/oai")
    return tag("OAI-PMH", head + content, xmlns="http://www.openarchives.org/OAI/2.0/").encode()


def edited(data, old, new):
    """A document with the first match of a pattern replaced."""
    changed, count = re.subn(old.encode(), new.encode(), data, count=1, flags=re.DOTALL)
    assert count == 1, f"{old} is not in the sample"
    return changed


def record(source, **options):
    [only] = radar_rdf.read(source, **options)
    return only


def faults(source, **options):
    """The errors and warnings for a source, without the advice."""
    findings = radar_rdf.validate(source, **options).findings
    return [finding for finding in findings if finding.severity != "info"]


def brief(findings):
    return [(str(finding.severity), finding.rule) for finding in findings]
