"""What the XML formats share."""

from lxml import etree

from radar_rdf.reading.elements import SCHEMA_LOCATIONS

Element = etree._Element  # noqa: SLF001 - lxml has no public name for it


def root_element(namespace: str, name: str, *, default: str, xsd: str) -> Element:
    """`default` is the namespace of the elements inside."""
    location = etree.QName(SCHEMA_LOCATIONS[0])
    prefixes = {None: default, "xsi": str(location.namespace)}
    if namespace != default:
        prefixes["radar"] = namespace
    return etree.Element(
        etree.QName(namespace, name), {location.text: f"{namespace} {xsd}"}, prefixes
    )


def serialised(root: Element) -> bytes:
    etree.indent(root)
    declaration = b'<?xml version="1.0" encoding="UTF-8"?>\n'
    return declaration + etree.tostring(root, encoding="utf-8") + b"\n"
