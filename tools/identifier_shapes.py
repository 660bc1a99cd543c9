"""A shape for the form of each type of related identifier, from the ontology."""

from radar_rdf.model.terms import RADAR, SKOS, literal
from radar_rdf.model.vocabulary import Concept, controlled_list


def section(version: str) -> str:
    types = controlled_list("relatedIdentifierType").allowed_in(version)
    return "\n".join(["# ---- The forms of related identifiers\n", *map(_shape, types)])


def _shape(kind: Concept) -> str:
    example = kind.text(SKOS.example)
    message = (
        f"relatedIdentifier does not have the form of its type, {kind.notation}, such as {example}"
    )
    return (
        f":related-{kind.notation} a sh:NodeShape ;\n"
        '    radar:rule "related-identifier" ; sh:name "relatedIdentifier" ;\n'
        "    sh:targetClass dcc:RelatedIdentifier ;\n"
        "    sh:or (\n"
        f"        [ sh:path radar:relatedIdentifierType ; sh:not [ sh:in ( relatedIdentifierType:{kind.notation} ) ] ]\n"
        f'        [ sh:path rdf:value ; sh:pattern {literal(kind.text(RADAR.form))} ; sh:flags "i" ]\n'
        "    ) ;\n"
        "    sh:severity sh:Warning ;\n"
        f"    sh:message {literal(message)} .\n"
    )
