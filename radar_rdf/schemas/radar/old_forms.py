"""The forms of RADAR 0.2 and 0.5, rewritten as today's.

Neither has an XSD. Their documents list every field as an element, mark some as attributes, and
show examples that disagree with both, so a field is read in either form.
"""

from functools import cache

from radar_rdf.model.fields import Part
from radar_rdf.model.findings import Reporter, quoted
from radar_rdf.model.schema import Element
from radar_rdf.model.values import Latitude, Longitude
from radar_rdf.schemas.radar.fields import RadarRecord, numbers_in

# Names are in lower case here, as the documents vary in it.
NAMES_IN_02 = {
    "subjectareadetail": "additionalSubjectAreaName",
    "subjectareadetails": "additionalSubjectAreaName",
    "rightstype": "additionalRights",
    "softwaretypes": "software",
    "softwarealternative": "alternativeSoftwareName",
    "softwarenameversion": "softwareVersion",
    "softwarealtversion": "alternativeSoftwareVersion",
}
ATTRIBUTES_IN_05 = {
    "rights": {"additionalrights"},
    "contributor": {"contributorname"},
    "fundingreference": {"fundername", "funderidentifier", "awardnumber", "awarduri", "awardtitle"},
}
FUNDER_TYPE = "funderidentifiertype"

_ONCE_ATTRIBUTES = ATTRIBUTES_IN_05 | {"creator": {"creatorname", "creatoraffiliation"}}
_RENAMED_ATTRIBUTES = {
    ("relatedinformation", "type"): "relatedInformationType",
    ("funderidentifier", FUNDER_TYPE): "type",
}
# What may follow the element that it belongs in.
_OWNERS = {
    "additionalsubjectareaname": "subjectarea",
    "additionalsubjectarea": "subjectarea",
    "additionalrights": "rights",
}
# What 0.5 numbers as part of the element that it now follows.
_ONCE_INSIDE = {
    "creatorname": {"familyname", "givenname"},
    "contributorname": {"familyname", "givenname"},
    "awardnumber": {"awarduri"},
}


def modernise(root: Element, version: str, reporter: Reporter) -> None:
    """Rewrites the tree in place, keeping every line."""
    for element in root.walk():
        _rename(element, NAMES_IN_02.get(element.name.lower()), reporter)
        _rename_attributes(element, reporter)
    for element in root.walk():
        _attributes_to_children(element, _ONCE_ATTRIBUTES, element.children)
        _hoist_parts(element)
        _adopt_details(element)
        _children_to_attributes(element, reporter)
        if element.name.lower() == "geolocationbox" and not element.children:
            _order_box(element, version, reporter)


def _rename(element: Element, name: str | None, reporter: Reporter) -> None:
    if name:
        reporter.source_text.note_name(element.line, name, element.name)
        element.name = name


def _rename_attributes(element: Element, reporter: Reporter) -> None:
    for name in list(element.attributes):
        key = (element.name.lower(), name.lower())
        renamed = NAMES_IN_02.get(name.lower()) or _RENAMED_ATTRIBUTES.get(key)
        if renamed and renamed not in element.attributes:
            reporter.source_text.note_name(element.line_of(name), renamed, name)
            element.attributes[renamed] = element.attributes.pop(name)
            if element.attribute_lines:
                element.attribute_lines[renamed] = element.attribute_lines[name]


def _attributes_to_children(
    element: Element, table: dict[str, set[str]], children: list[Element]
) -> None:
    moved = table.get(element.name.lower(), set())
    if "funderidentifier" in moved:
        moved = moved | {FUNDER_TYPE}
    names = [name for name in element.attributes if name.lower() in moved]
    children += [
        Element("", name, element.line_of(name), {}, element.attributes.pop(name), [])
        for name in names
    ]


def _hoist_parts(parent: Element) -> None:
    for child in list(parent.children):
        if inside := _ONCE_INSIDE.get(child.name.lower()):
            _attributes_to_children(child, _ONCE_INSIDE, parent.children)
            parent.children += [inner for inner in child.children if inner.name.lower() in inside]
            _keep(child, [inner for inner in child.children if inner.name.lower() not in inside])


def _keep(parent: Element, children: list[Element]) -> None:
    if len(children) < len(parent.children):
        # The parsed node still holds the text of the others, which is no longer the parent's.
        parent.children, parent.node = children, None


def _adopt_details(parent: Element) -> None:
    """In 0.2 the details of a subject area or of the rights follow it, and are not inside it."""
    kept: list[Element] = []
    latest = {child.name.lower(): child for child in reversed(parent.children)}
    for child in parent.children:
        latest[child.name.lower()] = child
        owner = latest.get(_OWNERS.get(child.name.lower(), ""))
        (owner.children if owner else kept).append(child)
    parent.children = kept


@cache
def _attribute_names() -> dict[str, dict[str, str]]:
    """For each element, what an element that stands for one of its attributes may be called."""
    names: dict[str, dict[str, str]] = {}

    def visit(table: type[Part]) -> None:
        for row in (row for row in table.fields if row.holds_parts):
            own = {r.name.lower(): r.name for r in row.kind.fields if r.is_attribute}
            names.update({name.lower(): own for name in (row.name, *row.aliases)})
            visit(row.kind)

    visit(RadarRecord)
    for (element, old), name in _RENAMED_ATTRIBUTES.items():
        names[element][old] = name
    return names


def _children_to_attributes(parent: Element, reporter: Reporter) -> None:
    """Such an element stands inside its owner, or beside it: after it, where there are several."""
    names = _attribute_names()
    owners = {
        name: owner
        for owner in (*reversed(parent.children), parent)
        for name in names.get(owner.name.lower(), ())
    }
    kept = []
    for child in parent.children:
        owner = None if child.children or child.attributes else owners.get(child.name.lower())
        if owner is None:
            kept.append(child)
            owners.update(dict.fromkeys(names.get(child.name.lower(), ()), child))
        else:
            _rename(child, names[owner.name.lower()][child.name.lower()], reporter)
            owner.attribute_elements += (child,)
    _keep(parent, kept)


def _order_box(box: Element, version: str, reporter: Reporter) -> None:
    """0.2's own example has the north first, and 0.5 describes two orders with no example."""
    if len(numbers := numbers_in(box.text)) != len("SWNE"):
        return
    orders = ("SWNE", "NWSE") if version == "0.2" else ("SWNE", "WESN", "NWSE")
    readings = [dict(zip(order, numbers, strict=True)) for order in orders]
    sides = min(readings, key=_strain)
    is_swapped = sides is readings[-1]
    if version == "0.2" and not is_swapped:
        return
    given = box.text.strip()
    box.text = " ".join(sides[side] for side in "SWNE")
    message = (
        f"{box.name} {quoted(given)} was read as south {sides['S']}, west {sides['W']},"
        f" north {sides['N']}, east {sides['E']}"
        + (", with its latitudes swapped" if is_swapped else "")
        + (": give southWestPoint and northEastPoint to be sure" if version != "0.2" else "")
    )
    reporter.warning("box-order", box.line, message, field="geoLocationBox", value=given)


def _strain(sides: dict[str, str]) -> int:
    """How unlikely a reading is: 0 for a plain box, 1 across the 180th meridian, 2 for no box."""
    try:
        south, west, north, east = (
            float(sides[side].replace(",", ".").replace("\N{MINUS SIGN}", "-")) for side in "SWNE"
        )
    except ValueError:
        return 2
    on_globe = max(abs(west), abs(east)) <= Longitude.limit
    if not (on_globe and -Latitude.limit <= south <= north <= Latitude.limit):
        return 2
    return int(west > east)
