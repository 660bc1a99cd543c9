"""Identifiers as people paste them, repaired in a record with a warning that gives the spelling.

The usual spellings, such as an ORCID iD as its address, stay as they are and get no warning.
"""

import unicodedata

from radar_rdf.model import identifiers
from radar_rdf.model.findings import Reporter, quoted
from radar_rdf.model.values import XML_SPACE, Uri, Value

RULE = "identifier-spelling"


def tidy_own(value: Value | None, name: str, reporter: Reporter) -> None:
    """A dataset's own DOI or handle, which must be bare."""
    bare = identifiers.bare_handle(value.text) if value else ""
    if value and "/" in bare and " " not in bare:  # else the shapes say what is wrong with it
        _respell(value, bare, name, "doi" if identifiers.bare_doi(bare) else RULE, reporter)


def tidy_work(value: Value | None, name: str, kind: str, rule: str, reporter: Reporter) -> None:
    """That of another work, which may also be an address."""
    if value and (spelling := identifiers.work_spelling(_pasted(value), kind)):
        _respell(value, spelling, name, rule, reporter)


def tidy_agent(value: Value | None, name: str, scheme: str, reporter: Reporter) -> None:
    if value is None or identifiers.is_usual_agent_id(_pasted(value), scheme):
        return
    if known := identifiers.agent_id(value.text, scheme):
        # Where only the address tells the scheme, the bare identifier would say too little.
        suffices = not isinstance(value, Uri) and identifiers.agent_id(known.bare, scheme) == known
        _respell(value, known.bare if suffices else known.iri, name, RULE, reporter)


def tidy_address(value: Uri, name: str, reporter: Reporter) -> None:
    if identifiers.is_address(spelling := identifiers.visible(value.text)):
        _respell(value, spelling, name, RULE, reporter)


def tidy_code(value: Value | None, name: str, reporter: Reporter) -> None:
    """One that has no label or resolver to lose."""
    if value and (spelling := identifiers.typed(value.text)):
        _respell(value, spelling, name, RULE, reporter)


def _pasted(value: Value) -> str:
    """Its text has lost any no-break space around it, which RADAR would keep."""
    return value.written.strip(XML_SPACE)


def _respell(value: Value, spelling: str, name: str, rule: str, reporter: Reporter) -> None:
    pasted = _pasted(value)
    if spelling == pasted:
        return
    message = f"{name} {quoted(pasted)} was read as {quoted(spelling)}"
    odd = dict.fromkeys(char for char in pasted if not char.isascii() and char not in spelling)
    if odd:
        message += ": it has " + ", ".join(map(_character_name, odd))
    reporter.warning(rule, value.line, message, field=name, value=pasted, suggestion=spelling)
    value.respell(spelling)


def _character_name(char: str) -> str:
    return f"U+{ord(char):04X} {unicodedata.name(char, '').lower()}".strip()
