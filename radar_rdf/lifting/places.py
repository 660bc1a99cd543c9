"""Points and boxes as the views write them. The digits stay as the record has them."""

from typing import NamedTuple

from radar_rdf.model import parts


class Position(NamedTuple):
    latitude: str
    longitude: str

    @property
    def wkt(self) -> str:
        return f"POINT({self.longitude} {self.latitude})"


class Bounds(NamedTuple):
    south: str
    west: str
    north: str
    east: str

    @property
    def wkt(self) -> str:
        """West above east is a box across the 180th meridian, which takes two polygons."""
        if float(self.west) <= float(self.east):
            return f"POLYGON{self._ring(self.west, self.east)}"
        return f"MULTIPOLYGON({self._ring(self.west, '180')},{self._ring('-180', self.east)})"

    def _ring(self, west: str, east: str) -> str:
        south, north = self.south, self.north
        return f"(({west} {south},{east} {south},{east} {north},{west} {north},{west} {south}))"


def position(point: parts.Point | None) -> Position | None:
    """None unless the point is on the globe."""
    if point is None or point.latitude is None or point.longitude is None:
        return None
    if point.latitude.degrees is None or point.longitude.degrees is None:
        return None
    return Position(point.latitude.text, point.longitude.text)


def bounds(box: parts.Box | None) -> Bounds | None:
    """None unless both corners are on the globe and south is not above north."""
    if box is None:
        return None
    south_west, north_east = position(box.south_west), position(box.north_east)
    if not south_west or not north_east or float(south_west.latitude) > float(north_east.latitude):
        return None
    return Bounds(*south_west, *north_east)
