"""Where a record's places lie on the outline of the world. x is longitude, y minus latitude."""

import math
import re
from functools import cache
from pathlib import Path
from typing import NamedTuple

from radar_rdf.model.entities import Place, Polygon
from radar_rdf.model.fields import concept
from radar_rdf.model.terms import RADAR

_ASPECT = 2.2
_LEAST_HEIGHT = 16
"""In degrees. The outline is too coarse to go closer."""
_MARGIN = 1.4
_TURN = 360


class Area(NamedTuple):
    south: float
    west: float
    north: float
    east: float
    """Past 180 where it crosses that meridian."""
    outline: tuple[tuple[float, float], ...] = ()
    """A polygon's corners, each as its distance from the west and its latitude."""

    def turned(self) -> "Area":
        """On a map that has the Pacific in the middle."""
        return (
            self._replace(west=self.west + _TURN, east=self.east + _TURN) if self.west < 0 else self
        )


class Map(NamedTuple):
    x: float
    y: float
    width: float
    height: float
    marks: list[Area]
    """A point is an area of no size."""
    countries: list[str]


def of(places: list[Place]) -> Map | None:
    marks, countries = [], []
    for place in places:
        for longitude, latitude in (point.position for point in place.points):
            marks.append(Area(latitude, longitude, latitude, longitude))
        for box in place.boxes:
            south, west, north, east = map(float, box.corners)
            marks.append(Area(south, west, north, east + _TURN * (east < west)))
        marks += map(_around, place.polygons)
        if (country := concept(place.country)) and country.text(RADAR.countryCode) in _mainlands():
            countries.append(country.text(RADAR.countryCode))
    areas = marks or [_mainlands()[code] for code in countries]
    if not areas:
        return None
    if _extent([area.turned() for area in areas]).width < _extent(areas).width - 1:
        areas, marks = [area.turned() for area in areas], [mark.turned() for mark in marks]
    return _framed(_extent(areas))._replace(marks=marks, countries=list(dict.fromkeys(countries)))


def _around(polygon: Polygon) -> Area:
    corners = [point.position for point in polygon.ring]
    longitudes, latitudes = zip(*corners, strict=True)
    west = min(longitudes)
    outline = tuple((longitude - west, latitude) for longitude, latitude in corners)
    return Area(min(latitudes), west, max(latitudes), max(longitudes), outline)


def _extent(areas: list[Area]) -> Map:
    west, north = min(area.west for area in areas), max(area.north for area in areas)
    east, south = max(area.east for area in areas), min(area.south for area in areas)
    return Map(west, -north, east - west, north - south, [], [])


def _framed(extent: Map) -> Map:
    """With room around it, and wider towards the poles, so that shapes look right."""
    middle_x, middle_y = extent.x + extent.width / 2, extent.y + extent.height / 2
    stretch = _ASPECT / max(math.cos(math.radians(middle_y)), 0.5)
    height = max(_LEAST_HEIGHT, _MARGIN * extent.height, _MARGIN * extent.width / stretch)
    width, height = min(height * stretch, max(_TURN, extent.width)), min(height, _TURN / 2)
    top = min(max(middle_y - height / 2, -90), 90 - height)
    return Map(middle_x - width / 2, top, width, height, [], [])


@cache
def _mainlands() -> dict[str, Area]:
    outline = (Path(__file__).parent / "static" / "land.svg").read_text(encoding="utf-8")
    boxes = re.findall(r'id="(\w\w)" data-box="([^"]*)"', outline)
    sides = {code: map(float, box.split()) for code, box in boxes}
    return {code: Area(s, w, n, e) for code, (s, w, n, e) in sides.items()}
