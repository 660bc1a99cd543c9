"""A dataset's access in the terms of OpenAIRE's guidelines, for DataCite XML and Dublin Core."""

from radar_rdf.model.description import Dataset, derived
from radar_rdf.model.entities import AccessRight
from radar_rdf.model.licences import EMBARGOED, access_at

_SEMANTICS = "info:eu-repo/semantics/"
_EMBARGOED = f"{_SEMANTICS}embargoedAccess"
_TERMS = {
    AccessRight.PUBLIC: f"{_SEMANTICS}openAccess",
    AccessRight.RESTRICTED: f"{_SEMANTICS}restrictedAccess",
    AccessRight.NON_PUBLIC: f"{_SEMANTICS}closedAccess",
}


@derived(Dataset.access)
def access_term(dataset: Dataset) -> str | None:
    """Only where access is known. A licence does not tell it."""
    names = {terms.name for terms in dataset.access_terms if terms.access is dataset.access}
    if names == {EMBARGOED}:
        return _EMBARGOED
    return _TERMS[dataset.access] if dataset.access else None


def access_in_words(term: str) -> str | None:
    level = access_at(term)
    return level and level[1]


@derived(Dataset.access, Dataset.dates)
def embargo_end(dataset: Dataset) -> str:
    """Only where the record gives the day."""
    starts = (date.start for date in dataset.dates_of("Available"))
    day = max((start.text for start in starts if start), default="")[: len("YYYY-MM-DD")]
    is_known = access_term.read(dataset) == _EMBARGOED and len(day) == len("YYYY-MM-DD")
    return f"info:eu-repo/date/embargoEnd/{day}" if is_known else ""
