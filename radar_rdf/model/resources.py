"""Where the ontology and the shapes are."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent.parent

# A wheel holds both folders inside the package; a checkout has them beside it.
_HOME = PACKAGE if (PACKAGE / "ontology").is_dir() else PACKAGE.parent

ONTOLOGY = _HOME / "ontology"
SHAPES = _HOME / "shapes"
