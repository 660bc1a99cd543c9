"""The name and the message of a shape's results, also where the shape gives neither."""

import re
from functools import lru_cache
from typing import NamedTuple

from radar_rdf.model.findings import quoted
from radar_rdf.model.terms import RADAR, SH, Term, compact, is_iri, language_of, text_of
from radar_rdf.shacl.graph import NO_FACTS, Graph

UNNAMED_RULE = "site-rule"

_EXPECTED = {
    "minCount": "needs at least {} of them",
    "maxCount": "may have at most {} of them",
    "qualifiedMinCount": "needs at least {} of the required kind",
    "qualifiedMaxCount": "may have at most {} of that kind",
    "hasValue": "must include {}",
    "class": "must be a {}",
    "datatype": "must be a valid {}",
    "nodeKind": "must be of the kind {}",
    "in": "must be one of {}",
    "languageIn": "must be in one of the languages {}",
    "pattern": "must match {}",
    "minLength": "needs at least {} characters",
    "maxLength": "may have at most {} characters",
    "minInclusive": "must be at least {}",
    "maxInclusive": "must be at most {}",
    "minExclusive": "must be above {}",
    "maxExclusive": "must be below {}",
    "lessThan": "must be below its {}",
    "lessThanOrEquals": "must not be above its {}",
    "equals": "must equal its {}",
    "disjoint": "must differ from its {}",
    "uniqueLang": "may have only one value in each language",
    "closed": "has a property that the shape does not allow",
    "not": "is of a kind that the rule forbids",
    "or": "meets none of the rule's alternatives",
    "xone": "must meet exactly one of the rule's alternatives",
}


class Rule(NamedTuple):
    name: str
    field: str | None
    message: str
    needs: str | None
    """Another field, which would mend the fault."""


@lru_cache(maxsize=4096)
def rule_of(shapes: Graph, shape: Term, component: Term) -> Rule:
    path = shapes.value(shape, SH.path)
    field = _said(shapes, shape, SH.name) or (label(path) if path and is_iri(path) else None)
    message = own_message(shapes, shape) or _expectation(shapes, shape, component, field)
    return Rule(rule_name(shapes, shape), field, message, _said(shapes, shape, RADAR.needs))


def own_message(shapes: Graph, shape: Term) -> str | None:
    """What its author has it say."""
    return _said(shapes, shape, SH.message)


def with_value(message: str, field: str | None, value: str) -> str:
    """SHACL Core's messages have no placeholder, so the field's name at the start is ours."""
    if not (field and value and message.startswith(f"{field} ")):
        return message
    return f"{field} {quoted(value)}{message[len(field) :]}"


def rule_name(shapes: Graph, shape: Term) -> str:
    """Its radar:rule, or the end of its IRI, or else that of the shape that it is part of."""
    parents = shapes.objects.get(shape, NO_FACTS).get(SH.property, ()) if shape[0] == "_" else ()
    for named in (shape, *parents):
        if name := _said(shapes, named, RADAR.rule) or (is_iri(named) and _local_name(named)):
            return name
    return UNNAMED_RULE


def label(term: Term) -> str:
    return compact(term) or text_of(term)


def _local_name(term: Term) -> str:
    return re.split("[#/:]", text_of(term).rstrip("#/"))[-1]


def _said(shapes: Graph, shape: Term, predicate: Term) -> str | None:
    """In English, if there is a choice."""
    texts = [term for term in shapes.values(shape, predicate) if term[0] == '"']
    english = (term for term in texts if (language_of(term) or "en").startswith("en"))
    return text_of(next(english, texts[0])) if texts else None


def _expectation(shapes: Graph, shape: Term, component: Term, field: str | None) -> str:
    kind = _local_name(component).removesuffix("ConstraintComponent")
    parameter = kind[:1].lower() + kind[1:]
    argument = shapes.value(shape, SH[parameter])
    arguments = list(shapes.members(argument)) or [argument] if argument else []
    shown = ", ".join(label(term) for term in arguments if term[0] != "_")
    expected = _EXPECTED.get(parameter, "must meet the shape {}" if shown else "breaks this rule")
    return f"{field or 'it'} {expected.format(shown)}"
