"""What RDF input says of a record that no format will say again."""

from radar_rdf.lifting.nodes import Nodes
from radar_rdf.lifting.profiles import lift
from radar_rdf.model.findings import Finding
from radar_rdf.model.radar import DatasetRecord
from radar_rdf.model.record import Record
from radar_rdf.model.terms import compact, is_literal, language_of
from radar_rdf.reading.notes import Notes
from radar_rdf.writing.losses import NOT_CARRIED


def leftovers(record: Record) -> list[Finding]:
    """The reader knows the fields, but only lifting knows which statements follow from them."""
    if record.graph is None:
        return []
    members = [record, *record.file_records] if isinstance(record, DatasetRecord) else [record]
    ours = {part: node for member in members for node, part in Nodes(member).parts.items()}
    lifted = {(subject, predicate) for subject, predicate, _ in lift(record)}
    lost: dict[str, None] = {}
    for subject, predicate, value in record.graph:
        if subject in record.nodes:
            name = compact(predicate) or predicate
            if (ours[record.nodes[subject]], predicate) not in lifted:
                lost[f"{name} was left out: RADAR has no field for it there"] = None
            elif is_literal(value) and language_of(value):
                lost[f"the language tag of {name} was left out: RADAR's texts have none"] = None
    notes = Notes(record.file)
    for message in lost:
        notes.warning(NOT_CARRIED, None, message)
    return notes.findings
