"""RADAR 0.2 and 0.5: how to tell them, and their forms rewritten as today's.

Neither has an XSD that is still to be had, so this follows the examples in their documents.
"""

import re
from collections.abc import Iterator

from radar_rdf.reading.markup import Element

# With no XSD, nothing says that these are faults.
UNKNOWABLE = frozenset({"namespace", "order", "wrapper", "name", "spelling"})

# Names in lower case, as the documents vary in it.
_NAMES_IN_02 = {
    "subjectareadetail": "additionalSubjectAreaName",
    "subjectareadetails": "additionalSubjectAreaName",
    "rightstype": "additionalRights",
    "softwaretypes": "software",
    "softwarealternative": "alternativeSoftwareName",
    "softwarenameversion": "softwareVersion",
    "softwarealtversion": "alternativeSoftwareVersion",
}
_NEW_IN_05 = {"publicationyear", "fundingreference", "givenname", "familyname", "nameidentifier"}
_ONCE_ATTRIBUTES = {
    "rights": {"additionalrights"},
    "contributor": {"contributorname"},
    "fundingreference": {"fundername", "funderidentifier", "awardnumber", "awarduri", "awardtitle"},
}
_IN_NAMESPACE = re.compile(r"/v?0\.?([25])\b")


def version_by_structure(root: Element, *, current_namespace: bool) -> str | None:
    """Only what no slip in a newer record would explain counts as a sign."""
    if match := _IN_NAMESPACE.search(root.namespace):
        return f"0.{match[1]}"
    shallow = [inner for child in root.children for inner in (child, *child.children)]
    flat = {element.name.lower() for element in shallow if element.text.strip()}
    names = {element.name.lower() for element in shallow}
    if {"rights", "subjectarea"} <= flat or names & _NAMES_IN_02.keys():
        return "0.5" if any(e.name.lower() in _NEW_IN_05 for e in _walk(root)) else "0.2"
    if current_namespace and "subjectareas" in names:  # laid out as the XSD wants it
        return None
    return "0.5" if any(map(_is_sign_of_05, _walk(root))) else None


def _is_sign_of_05(element: Element) -> bool:
    name = element.name.lower()
    return (
        (name in ("geolocationpoint", "geolocationbox") and bool(element.text.strip()))
        or element.attributes.get("descriptionType") in ("Methods", "SeriesInformation")
        or any(key.lower() in _ONCE_ATTRIBUTES.get(name, ()) for key in element.attributes)
    )


def _walk(element: Element) -> Iterator[Element]:
    yield element
    for child in element.children:
        yield from _walk(child)


def modernise(root: Element) -> None:
    """Rewrites the tree in place, keeping every line."""
    for element in _walk(root):
        element.name = _NAMES_IN_02.get(element.name.lower(), element.name)
        _rename_attributes(element)
    for element in list(_walk(root)):
        _adopt_details(element)
        _attributes_to_children(element)


def _rename_attributes(element: Element) -> None:
    for name in list(element.attributes):
        renamed = _NAMES_IN_02.get(name.lower())
        if (element.name.lower(), name) == ("relatedinformation", "type"):
            renamed = "relatedInformationType"
        if renamed and renamed not in element.attributes:
            element.attributes[renamed] = element.attributes.pop(name)
            if element.attribute_lines:
                element.attribute_lines[renamed] = element.attribute_lines[name]


def _adopt_details(parent: Element) -> None:
    """In 0.2 the details of a subject area follow it, and are not inside it."""
    kept: list[Element] = []
    for child in parent.children:
        follows_area = kept and kept[-1].name.lower() == "subjectarea"
        is_detail = child.name == "additionalSubjectAreaName"
        (kept[-1].children if follows_area and is_detail else kept).append(child)
    parent.children = kept


def _attributes_to_children(element: Element) -> None:
    moved = _ONCE_ATTRIBUTES.get(element.name.lower(), ())
    for name in [name for name in element.attributes if name.lower() in moved]:
        child = Element("", name, element.line_of(name), {}, element.attributes.pop(name), [])
        element.children.append(child)
        if name.lower() == "funderidentifier" and "funderIdentifierType" in element.attributes:
            child.attributes["type"] = element.attributes.pop("funderIdentifierType")
