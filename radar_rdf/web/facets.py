"""What the pages call the filters of a search, their values and its orders."""

from collections import Counter
from functools import cache

from flask_babel import lazy_pgettext as pgettext

from radar_rdf.model.identifiers import AgentId
from radar_rdf.model.vocabulary import Concept, controlled_list
from radar_rdf.web.agents import ROLE_LABELS
from radar_rdf.web.filters import field_label, label

FILTER_LABELS = ROLE_LABELS | {
    "subject":     pgettext("filter", "Subject"),
    "type":        pgettext("filter", "Type"),
    "year":        pgettext("filter", "Year"),
    "licence":     pgettext("filter", "Licence"),
    "language":    pgettext("filter", "Language"),
    "funder_like": pgettext("filter", "Funder or namesake"),
    "rule":        pgettext("filter", "Rule"),
    "lacks":       pgettext("filter", "Lacks"),
}  # fmt: skip
SORT_LABELS = {
    "relevance": pgettext("order", "Relevance"),
    "newest":    pgettext("order", "Newest"),
    "oldest":    pgettext("order", "Oldest"),
    "title":     pgettext("order", "Title"),
}  # fmt: skip

_TYPES = ("datacite/resourceTypeGeneral", "resourceType")
_LISTS = {
    "subject": ("subjectArea",),
    "type": _TYPES,
    "licence": ("rights",),
    "language": ("language",),
    "tag": ("rights", *_TYPES),
}


def facet_value(value: str, facet: str) -> str:
    """In the page's language. The index and the addresses have the English label."""
    if facet == "lacks":
        return field_label(value)
    known = _by_label(facet).get(value)
    return label(known) if known else value


@cache
def _by_label(facet: str) -> dict[str, Concept]:
    lists = map(controlled_list, _LISTS.get(facet, ()))
    return {known.label: known for one in lists for known in one.concepts.values()}


def namesakes(values: list[tuple[str, int]]) -> set[str]:
    """The names that several values of a facet share, and so need telling apart."""
    return {name for name, times in Counter(name for name, _ in values).items() if times > 1}


def scheme_label(known: AgentId) -> str:
    return "Crossref" if known.scheme == "CrossRefFunder" else known.scheme
