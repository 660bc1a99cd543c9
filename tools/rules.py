"""The page of rules."""

from radar_rdf.validation import rules
from radar_rdf.validation.rules import Documented
from tools.markdown import generated_heading, table

_INTRODUCTION = """\
Each finding names its rule, and `--ignore RULE` turns one off. The names are stable. A rule that a
shape states is shown with its message; where it applies to several fields, with that of the first.
"""


def page() -> str:
    groups = {
        **rules.WITHOUT_A_SHAPE,
        "RADAR's shapes": rules.of_shapes("radar"),
        "re3data's shapes": rules.of_shapes("re3data"),
    }
    heading = generated_heading("Rules", "the shapes and the table of other rules")
    return "\n".join([heading, _INTRODUCTION, *(_section(*group) for group in groups.items())])


def _section(title: str, group: dict[str, Documented]) -> str:
    rows = [
        [f"`{name}`", rule.severity, rule.meaning.replace("<", "&lt;")]
        for name, rule in group.items()
    ]
    return f"## {title}\n\n{table(['Rule', 'Severity', 'Meaning'], rows)}"
