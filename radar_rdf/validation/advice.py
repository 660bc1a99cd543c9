"""What to do about a finding, by its rule. The texts are in advice.toml."""

import tomllib
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

from radar_rdf.model.terms import Tagged

_LANGUAGES = ("en", "de")


def advice(rule: str, language: str = "en") -> Tagged | None:
    """In English where there is none in that language. Backticks stand around code."""
    table = _table()
    texts = table.get(rule) or next((table[one] for one in table if fnmatchcase(rule, one)), None)
    if texts is None:
        return None
    said_in = language if language in texts else _LANGUAGES[0]
    return Tagged(texts[said_in], said_in)


@cache
def _table() -> dict[str, dict[str, str]]:
    entries = tomllib.loads(Path(__file__).with_suffix(".toml").read_text(encoding="utf-8"))
    return {
        pattern: dict(zip(_LANGUAGES, texts, strict=False))
        for patterns, texts in entries.items()
        for pattern in patterns.split()
    }
