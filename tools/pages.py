"""The generated pages of the docs: the command line, the questions and the rules."""

import inspect

import click

from radar_rdf.cli.main import main
from radar_rdf.schemas import SCHEMAS
from radar_rdf.settings import SETTINGS
from radar_rdf.sparql.library import Question, questions
from radar_rdf.validation import rules
from radar_rdf.validation.advice import advice
from radar_rdf.validation.rules import Documented
from radar_rdf.writing.formats import FORMATS

_GENERAL = """\
A PATH is a file, a folder, or `-` for standard input. A folder is searched for records at any
depth; its other files are passed over and counted. Results go to standard output, and everything
else to standard error. An [output](converting.md#output-files) never replaces an input or a store.

| Exit code | Meaning |
| --- | --- |
| 0 | Done, and nothing is at fault |
| 1 | A record is at fault. An empty or malformed file counts as one. From `check`, the store is damaged |
| 2 | The command could not run, or found no record: a missing path, or only another schema's XML. Also a refused output, a full disk, or lack of memory |
| 130 | Ctrl+C stopped it. Once `serve` is serving, that is how it ends, with 0 |
"""
_SETTINGS = """\
## Settings

Each setting of the site is a flag of `serve`, an environment variable and a keyword of
`create_app`, but credentials are only variables. `app.py` reads the variables.
`serve` also reads `RADAR_RDF_HOST` and `RADAR_RDF_PORT`.
"""
_QUESTIONS = """\
Each question is on the site's query page, at `/sparql?question=NAME`, and in the shell as
`radar-rdf query NAME`. [The guide for data stewards](stewards.md) says how to use them.
"""
_RULES = """\
Each finding names its rule, and `--ignore RULE` turns one off. The names are stable. A rule that a
shape states is shown with its message; where it applies to several fields, with that of the first.
"""


def generated_heading(title: str, origin: str) -> str:
    return f"# {title}\n\n<!-- Written by `make generate` from {origin}. -->\n"


def table(head: list[str], rows: list[list[str]]) -> str:
    lines = (
        [cell.replace("|", "\\|") for cell in row] for row in [head, ["---"] * len(head), *rows]
    )
    return "".join(f"| {' | '.join(cells)} |\n" for cells in lines)


def command_line() -> str:
    formats = [
        [
            *(f"`{cell}`" for cell in (row.name, row.media_type, row.extension)),
            f"{'Any number of' if row.join else 'One of these:'} "
            + ", ".join(kind.plural for kind in row.kinds),
        ]
        for row in FORMATS.values()
    ]
    settings = [
        [
            f"`{setting.name}`",
            f"`{setting.variable}`",
            "" if setting.default is None else f"`{setting.default}`",
            setting.description,
        ]
        for setting in SETTINGS.values()
    ]
    return "\n".join(
        [
            generated_heading(
                "Command line", "the commands and the tables of formats and settings"
            ),
            _GENERAL,
            *(_command(name, command) for name, command in main.commands.items()),
            "## Formats\n",
            table(["`--to`, `?format=`", "Media type", "Extension", "A document holds"], formats),
            _SETTINGS,
            table(["Setting", "Variable", "Default", "Meaning"], settings),
        ]
    )


def _command(name: str, command: click.Command) -> str:
    context = click.Context(command, info_name=name)
    flags = {setting.flag for setting in SETTINGS.values()} if name == "serve" else set()
    records = (
        option.get_help_record(context)
        for option in command.params
        if isinstance(option, click.Option) and option.opts[0] not in flags
    )
    rows = [[f"`{record[0]}`", " ".join(record[1].split())] for record in records if record]
    if flags:
        rows.append(["`--store`, `--base-url`, …", "Any of the [settings](#settings)."])
    usage = " ".join(["radar-rdf", name, *command.collect_usage_pieces(context)])
    description = inspect.cleandoc(command.help or "")
    return (
        f"## {name}\n\n```\n{usage}\n```\n\n{description}\n\n{table(['Option', 'Meaning'], rows)}"
    )


def library() -> str:
    rows = [[f"[`{name}`](#{name})", known.title] for name, known in questions().items()]
    return "\n".join(
        [
            generated_heading("Questions", "the files in radar_rdf/sparql/questions"),
            _QUESTIONS,
            table(["Name", "Question"], rows),
            *map(_question, questions().values()),
        ]
    )


def _question(question: Question) -> str:
    return f"## {question.name}\n\n```sparql\n{question.text}```\n"


def rule_list() -> str:
    groups = {
        **rules.WITHOUT_A_SHAPE,
        **{f"{name}'s shapes": rules.of_shapes(name) for name in SCHEMAS},
    }
    heading = generated_heading("Rules", "the shapes, the table of other rules and advice.toml")
    return "\n".join([heading, _RULES, *(_group(*group) for group in groups.items())])


def _advice(rule: str) -> str:
    said = advice(rule)
    return said.text if said else ""


def _group(title: str, group: dict[str, Documented]) -> str:
    rows = [
        [f"`{name}`", rule.severity, rule.meaning.replace("<", "&lt;"), _advice(name)]
        for name, rule in group.items()
    ]
    return f"## {title}\n\n{table(['Rule', 'Severity', 'Meaning, or one of its messages', 'What to do'], rows)}"
