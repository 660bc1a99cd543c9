"""A point or a box that is written as text, as RADAR 0.2 and 0.5 do."""

import re
from dataclasses import replace

from radar_rdf.reading.markup import Element

_POINT, _BOX = 2, 4


def as_elements(element: Element) -> Element | None:
    """Pairs of latitude and longitude, the south-west first. None unless there are just enough."""

    def make(name: str, text: str = "", children: tuple[Element, ...] = ()) -> Element:
        return Element(element.namespace, name, element.line, {}, text, list(children))

    def pair(start: int) -> tuple[Element, ...]:
        return make("latitude", numbers[start]), make("longitude", numbers[start + 1])

    numbers = re.split(r"[,;]?\s+", element.text.strip())
    if len(numbers) != (_BOX if element.name.lower().endswith("box") else _POINT):
        return None
    if len(numbers) == _POINT:
        return replace(element, children=list(pair(0)))
    corners = [make("southWestPoint", children=pair(0)), make("northEastPoint", children=pair(2))]
    return replace(element, children=corners)
