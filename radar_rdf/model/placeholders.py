"""DataCite's codes for a value that is unknown or withheld, such as ``(:unav)``."""

import re
from typing import TypeVar

from radar_rdf.model.values import Name, Value

V = TypeVar("V", bound=Value)

_STARTS = "(:["
_CODE = "(?:unac|unal|unap|unas|unav|unkn|none|null|tba|etal)"
_WITH_COLON = rf"(?i)\(\s*:\s*{_CODE}\s*\)"
# People add what the code means: "(:unkn) unknown". Some systems fill both parts of a name.
_PLACEHOLDER = re.compile(
    rf"(?:(?:[(\[]\s*:\s*{_CODE}\s*[)\]]|:{_CODE}\b|\((?:un(?:a[clpsv]|kn)|tba|etal)\))[\s,.;:-]*)+"
    r"(?:\(?(?:(?:value|known to be|temporarily) )?(?:unknown|unavailable|unassigned|inaccessible"
    r"|unallowed|not applicable|not available|none|null|to be (?:announced|assigned)|et al)\b.{0,50})?",
    re.IGNORECASE,
)


def is_placeholder(text: str) -> bool:
    return text[:1] in _STARTS and _PLACEHOLDER.fullmatch(text) is not None


def meant(value: V | None) -> V | None:
    """The value, unless it is empty or only stands in for one."""
    if value is None or not (text := value.text):
        return None
    return None if text[0] in _STARTS and is_placeholder(text) else value


def without_placeholders(name: Value | None) -> Value | None:
    """A name, of which one part may be unknown: "Smith, (:unkn)" is "Smith"."""
    if not (name and ":" in name.text and re.search(_WITH_COLON, name.text)):
        return meant(name)
    parts = (re.sub(_WITH_COLON, "", part).strip() for part in name.text.split(","))
    known = ", ".join(part for part in parts if part and part.lower() != "unknown")
    return Name(known, name.line) if meant(name) and known else None
