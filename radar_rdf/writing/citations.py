"""The syntaxes of a citation: plain text, BibTeX, RIS and CSL-JSON."""

import re
from typing import Any

from radar_rdf.mappings.citations import cited_as, fits_verbatim
from radar_rdf.mappings.engine import pairs
from radar_rdf.mappings.tables import Mapping
from radar_rdf.model.description import Dataset
from radar_rdf.model.entities import RelatedItem
from radar_rdf.model.fields import concept, text, valid_text
from radar_rdf.model.losses import Losses
from radar_rdf.writing import Wanted, Written
from radar_rdf.writing.rdf import to_json

_AUTHORS_NAMED = 10
_VERBATIM_IN_BIBTEX = ("doi", "url")
_TEX = str.maketrans(
    {
        **{char: f"\\{char}" for char in "&%$#_"},
        # BibTeX counts braces even after a backslash.
        "{": r"\textbraceleft{}",
        "}": r"\textbraceright{}",
        "\\": r"\textbackslash{}",
        "~": r"\textasciitilde{}",
        "^": r"\textasciicircum{}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
    }
)


def citation(dataset: Dataset) -> str:
    """On one line, in the order that DataCite recommends."""
    names = "; ".join(agent.name.text for agent in dataset.creators[:_AUTHORS_NAMED])
    others = " et al." * (len(dataset.creators) > _AUTHORS_NAMED)
    kind = concept(dataset.resource_type) and (dataset.kind or concept(dataset.resource_type))
    year = valid_text(dataset.publication_year) or "no date"
    parts = [
        f"{names}{others} ({year}): {dataset.title}" if names else f"{dataset.title} ({year})",
        _within(dataset.container) if dataset.container else "",
        text(dataset.version) and f"Version {text(dataset.version)}",
        dataset.publishers[0].name.text if dataset.publishers else "",
        kind.label if kind else "",
    ]
    sentences = (part if part[-1] in ".?!" else f"{part}." for part in parts if part)
    return one_line(" ".join([*sentences, dataset.url or dataset.short_name]))


def _within(container: RelatedItem) -> str:
    """As in "Journal of Rivers 12(3), 45-67"."""
    issue = text(container.issue) and f"({text(container.issue)})"
    title = container.title.text if container.title else ""
    source = f"{title} {text(container.volume)}{issue}".strip()
    return ", ".join(filter(None, [source, container.pages]))


def one_line(said: str) -> str:
    return " ".join(said.split())


def bibtex(mapping: Mapping, dataset: Dataset, _wanted: Wanted) -> Written:
    fields: dict[str, list[str]] = {}
    for name, value in pairs(mapping.table_for(dataset), dataset, dataset):
        if isinstance(value, dict):
            said = _bibtex_name(value)
        else:
            said = value if name in _VERBATIM_IN_BIBTEX else value.translate(_TEX)
        # Braces keep a title's capitals.
        fields.setdefault(name, []).append(f"{{{said}}}" if name == "title" else said)
    lines = [
        f"  {name} = {{{(' and ' if name == 'author' else ', ').join(values)}}},\n"
        for name, values in fields.items()
    ]
    key = re.sub(r"[^A-Za-z0-9.:-]+", "-", dataset.short_name)
    losses = Losses(dataset.record)
    if not fits_verbatim(dataset.cited_doi) and dataset.identifier and dataset.identifier.value:
        reason = "BibTeX's doi can't hold a backslash or a lone brace, so only url has it"
        losses.left_out(dataset.identifier.value, reason)
    kind = cited_as.read(dataset).bibtex
    return Written(f"@{kind}{{{key},\n{''.join(lines)}}}\n".encode(), tuple(losses.findings))


def _bibtex_name(name: dict[str, str]) -> str:
    if "literal" in name:
        return f"{{{name['literal'].translate(_TEX)}}}"
    # In a name, a comma and the word "and" are syntax.
    parts = (name[part].translate(_TEX) for part in ("family", "suffix", "given") if part in name)
    return ", ".join(f"{{{p}}}" if re.search(r",|\band\b", p, re.IGNORECASE) else p for p in parts)


def ris(mapping: Mapping, dataset: Dataset, _wanted: Wanted) -> Written:
    lines = [
        f"{tag}  - {', '.join(value.values()) if isinstance(value, dict) else value}\r\n"
        for tag, value in pairs(mapping.table_for(dataset), dataset, dataset)
    ]
    return Written("".join([*lines, "ER  - \r\n"]).encode())


def csl(mapping: Mapping, dataset: Dataset, _wanted: Wanted) -> Written:
    item: dict[str, Any] = {}
    for name, value in pairs(mapping.table_for(dataset), dataset, dataset):
        if isinstance(value, dict):
            item.setdefault(name, []).append(value)
        elif name in item:
            item[name] += f", {value}"
        else:
            item[name] = {"date-parts": [[int(value)]]} if name == "issued" else value
    return Written(to_json(item))
