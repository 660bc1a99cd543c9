"""Our shapes, loaded once for each version."""

from functools import cache

from radar_rdf.model.resources import SHAPES
from radar_rdf.model.terms import RADAR, SH, text_of
from radar_rdf.model.vocabulary import by_subject, load
from radar_rdf.validation.results import Rule


class Shapes:
    def __init__(self, name: str) -> None:
        self.path = SHAPES / f"{name}.ttl"
        self.rules = {
            shape: Rule(*(text_of(facts[key][0]) for key in (RADAR.rule, SH.name, SH.message)))
            for shape, facts in by_subject(load(self.path)).items()
            if RADAR.rule in facts
        }


@cache
def shapes_for(name: str) -> Shapes:
    return Shapes(name)
