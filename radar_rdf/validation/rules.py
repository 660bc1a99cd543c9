"""Every rule's name and meaning: those of our shapes, and those that no shape can state."""

from functools import cache
from typing import NamedTuple

from radar_rdf.model.findings import SHACL_SEVERITIES
from radar_rdf.model.terms import RADAR, SH, text_of
from radar_rdf.model.vocabulary import SHAPES, by_subject, load
from radar_rdf.schemas import SCHEMAS
from radar_rdf.writing.formats import FORMATS


class Documented(NamedTuple):
    severity: str
    meaning: str


# fmt: off
WITHOUT_A_SHAPE = {
    "Files": {
        "unreadable-file":      Documented("error",            "The file can't be opened."),
        "empty-file":           Documented("error",            "The file is empty."),
        "encoding":             Documented("error, warning",   "The bytes are not in the declared encoding. A warning, where another surely fits."),
        "declaration":          Documented("warning",          "There is space before the XML declaration."),
        "doctype":              Documented("error",            "The file has a DOCTYPE, which is never read."),
        "malformed-xml":        Documented("error",            "The XML is not well formed."),
        "malformed-json":       Documented("error",            "The JSON is not well formed, or has a key twice in one object."),
        "json-type":            Documented("error, warning",   "A JSON value is of the wrong type. A warning, where it was understood."),
        "placeholder":          Documented("warning",          "RADAR's JSON has the text `null` in place of a value."),
        "too-large":            Documented("error",            "The file or package is past a limit."),
        "not-a-record":         Documented("error",            "The file is of some other kind."),
        "several-records":      Documented("error",            "One root or archive holds several records."),
        "no-metadata":          Documented("error",            "A record of an OAI-PMH reply or a package has no RADAR XML."),
        "left-out":             Documented("info, warning",    "Only RADAR's part of a discipline's own root was read. A warning, for something in RDF that has no `record` profile."),
        "unknown-version":      Documented("warning",          "The declared version of RADAR is not known here."),
        "unsupported-version":  Documented("error",            "The record is of re3data 3.x, or older than 2.2."),
        "unsupported-packing":  Documented("error, warning",   "The file has a compression that is not read, is encrypted, or is packed twice. A warning, if it was found in a folder."),
        "damaged-file":         Documented("error",            "The compressed file is cut short or damaged."),
        "damaged-package":      Documented("error",            "The archive is cut short or damaged."),
        "incomplete-package":   Documented("warning",          "The package lacks its manifest or technical metadata, or has files that the manifest lacks."),
    },
    "XML": {
        "namespace":            Documented("warning",          "An element is in no namespace, or the wrong one of its schema."),
        "name":                 Documented("warning",          "A name is in another letter case, or as the document spells it."),
        "spelling":             Documented("warning",          "A value is padded, or spelled otherwise than in the XSD."),
        "wrapper":              Documented("warning",          "An element that the XSD wants around a value is missing, repeated or empty."),
        "order":                Documented("warning",          "An element is out of the XSD's order."),
        "unknown-element":      Documented("error",            "The schema has no such element in this place."),
        "unknown-attribute":    Documented("error",            "The schema has no such attribute on this element."),
        "repeated-south-west-point": Documented("error",       "A box has the same corner twice."),
        "repeated-north-east-point": Documented("error",       "A box has the same corner twice."),
        "missing-south-west-point":  Documented("error",       "A box lacks this corner."),
        "missing-north-east-point":  Documented("error",       "A box lacks this corner."),
        "stray-text":           Documented("error",            "An element that holds only elements has text."),
    },
    "DataCite's older kernels": {
        "other-kernel":         Documented("warning",          "The XSD of the record's own kernel refuses something that another kernel has. It was read."),
        "old-form":             Documented("info, warning",    "A value that kernel 4 has dropped was read in its new form. A warning, in a record of kernel 4."),
    },
    "Values": {
        "identifier-spelling":  Documented("warning",          "An identifier or address was pasted with a label, a query, a dash or an invisible character, and was read without."),
        "html":                 Documented("warning",          "A description has HTML, which only `record` and RADAR XML keep."),
        "rival-licences":       Documented("warning",          "The text, identifier and address of a DataCite `rights` element name different licences. None is taken."),
        "box-order":            Documented("warning",          "A box of RADAR 0.2 or 0.5 is four numbers whose order is in doubt. The finding says how they were read."),
    },
    "Agents": {
        "identifier-kind":      Documented("warning",          "A person has an organisation's identifier, or the other way round. It names no one."),
        "shared-identifier":    Documented("warning",          "Two agents have one identifier. It names neither."),
        "rival-identifiers":    Documented("warning",          "An agent has two identifiers of one scheme. Neither names it."),
        "unnamed-agent":        Documented("warning",          "An agent of a DataCite record has a valid identifier but no name, so the views leave it out."),
        "kind-unknown":         Documented("info",             "Nothing shows whether an agent is a person or an organisation."),
    },
    "RDF as input": {
        "malformed-rdf":        Documented("error",            "There is a syntax error, or a triple term of RDF 1.2."),
        "remote-context":       Documented("error",            "The JSON-LD names a context elsewhere, which is never fetched."),
        "node-kind":            Documented("error, warning",   "Text stands for a node, or a node for text. A warning, where it could still be read."),
        "node-class":           Documented("warning",          "A node lacks its class."),
        "position":             Documented("warning",          "Positions are missing or repeated, so the file's order was used."),
        "character":            Documented("error",            "A value has a character that XML can't hold."),
        "file-fact":            Documented("error",            "A package's access, or a file's path, checksum, size or media type, is missing, repeated or malformed."),
    },
    "A whole batch": {
        "duplicate-identifier": Documented("error, warning",   "Two records have one identifier. `ingest` takes the first, and refuses the other."),
        "unmatched-shapes":     Documented("error",            "No shape of a `--shapes` file targets a node of any record."),
        "unmatched-shape":      Documented("warning",          "One shape of a `--shapes` file targets no node of any record."),
        "unknown-constraint":   Documented("warning",          "A `--shapes` file uses a term that SHACL does not have."),
        "import":               Documented("warning",          "A `--shapes` file has an `owl:imports`, which is never fetched."),
    },
    "Converting and ingesting": {
        "description-clipped":  Documented("info",             "The description is cut to Google's limit in the `schemaorg` profile."),
        "version":              Documented("info",             "The record was written in another version of its schema."),
        "nearest-form":         Documented("warning",          "A value was written in another form or place."),
        "not-carried":          Documented("warning, info",    "A value was left out of the output."),
        **{row.mapping.rule:    Documented("error",            f"The record lacks something that {row.mapping.name} requires.")
           for row in FORMATS.values() if row.mapping and row.mapping.required},
        "dcat-de-required":     Documented("error, warning",   "Neither the record nor a setting gives something that DCAT-AP.de or GovData wants."),
        "wrong-format":         Documented("error",            "The format is not for this kind of record."),
        "not-delivered":        Documented("error",            "An OAI-PMH server lists a record, but fails to send it."),
        "no-dataset":           Documented("error",            "A file's record can be ingested only in its package."),
        "withdrawn":            Documented("warning",          "The record was withdrawn, and its source says what it said then."),
        "republished":          Documented("warning",          "The record was withdrawn, and is public again because its source says something else."),
        "outranked":            Documented("warning",          "A DataCite record has the DOI of a RADAR or re3data record, or a re3data entry lacks the DOI that it has here. It was not taken."),
        "outranks":             Documented("warning",          "A RADAR or re3data record replaces the DataCite record of its DOI."),
        "erased":               Documented("warning",          "The record was erased, and only `--republish` brings it back."),
        "restricted":           Documented("error",            "The package is blocked or not public, or the record is not yet published where it comes from."),
        "still-published":      Documented("warning",          "A restricted package is refused, but an earlier version is public."),
        "files-dropped":        Documented("warning",          "`--drop-files` took away the list of files that a package gave."),
    },
}
# fmt: on


@cache
def of_shapes(schema: str) -> dict[str, Documented]:
    """Those of one schema, each with the message of its first shape in the newest version."""
    names = {term: severity for severity, term in SHACL_SEVERITIES.items()}
    severities: dict[str, set[str]] = {}
    meanings: dict[str, str] = {}
    for path in sorted(SHAPES.glob(f"{schema.lower()}-*.ttl"), reverse=True):
        for facts in by_subject(load(path)).values():
            for name in map(text_of, facts.get(RADAR.rule, ())):
                severities.setdefault(name, set()).add(
                    names[facts.get(SH.severity, [SH.Violation])[0]]
                )
                meanings.setdefault(name, text_of(facts[SH.message][0]))
    return {
        name: Documented(", ".join(sorted(severities[name])), meanings[name])
        for name in sorted(meanings)
    }


def all_rules() -> dict[str, Documented]:
    others = {name: rule for group in WITHOUT_A_SHAPE.values() for name, rule in group.items()}
    shaped = {
        name: rule for schema in reversed(SCHEMAS) for name, rule in of_shapes(schema).items()
    }
    return shaped | others
