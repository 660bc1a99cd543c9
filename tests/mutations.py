"""Every small way to spoil a record: each element and attribute in turn."""

import copy
from typing import NamedTuple

from lxml import etree

MARK = "{urn:example:test}mark"


class Mutation(NamedTuple):
    how: str
    element: int
    """Its index in document order."""
    attribute: str | None


def all_mutations(data):
    elements = list(_parse(data).iter())
    for index, element in enumerate(elements[1:], 1):
        for how in ("removed", "doubled", "emptied", "misspelt", "garbled", "moved"):
            if how != "garbled" or len(element) == 0:
                yield Mutation(how, index, None)
        for name in element.attrib:
            for how in ("removed", "emptied", "misspelt", "garbled"):
                yield Mutation(how, index, name)


def mutated(data, mutation):
    """The spoilt document, with each start tag on a line, and the lines that may be blamed."""
    root = _parse(data)
    element = list(root.iter())[mutation.element]
    blamed = (
        _spoil_attribute(element, mutation) if mutation.attribute else _spoil(element, mutation.how)
    )
    positions = [index for index, other in enumerate(root.iter()) if other in blamed]
    etree.indent(root)
    document = etree.tostring(root, encoding="utf-8")
    again = list(etree.fromstring(document).iter())
    return document, {again[index].sourceline for index in positions}


def _parse(data):
    return etree.fromstring(data, etree.XMLParser(remove_comments=True, remove_blank_text=True))


def _spoil_attribute(element, mutation):
    value = element.attrib.pop(mutation.attribute)
    if mutation.how == "misspelt":
        element.set(mutation.attribute + "x", value)
    elif mutation.how != "removed":
        element.set(mutation.attribute, "" if mutation.how == "emptied" else value + " x/")
    return [element]


def _spoil(element, how):
    parent = element.getparent()
    # A missing field points at its parent, and a wrapper is no field.
    blamed = [element, parent, parent.getparent()] if how in ("removed", "emptied") else [element]
    if how == "removed":
        parent.remove(element)
    elif how == "doubled":
        element.addnext(copy.deepcopy(element))
        blamed = list(element.getnext().iter())
    elif how == "emptied":
        element[:], element.text = [], None
    elif how == "misspelt":
        element.tag += "x"
    elif how == "garbled":
        element.text = (element.text or "") + " x/"
    else:
        neighbours = [element.getprevious(), element.getnext()]
        parent.insert(len(parent) if parent.index(element) == 0 else 0, element)
        if len(parent) == 2 or any(
            abs(parent.index(n) - parent.index(element)) == 1 for n in neighbours if n is not None
        ):
            blamed += neighbours  # of two that swap, either has moved
    return blamed
