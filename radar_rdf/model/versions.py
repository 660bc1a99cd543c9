"""The versions of RADAR's metadata schema."""

from radar_rdf.model.errors import UsageError

VERSIONS = ("09", "9.1", "9.2", "9.3")
OLDEST, NEWEST = VERSIONS[0], VERSIONS[-1]


def between(first: str = OLDEST, last: str = NEWEST) -> tuple[str, ...]:
    """The versions from one to another, both included."""
    return VERSIONS[VERSIONS.index(first) : VERSIONS.index(last) + 1]


def require(version: str) -> None:
    if version not in VERSIONS:
        raise UsageError(f'there is no RADAR schema "{version}": use {", ".join(VERSIONS)}')
