"""The command-line page of the docs."""

import inspect

import click

from radar_rdf.cli.main import main
from radar_rdf.settings import SETTINGS
from tools.markdown import generated_heading, table

_GENERAL = """\
A PATH is a file, a folder, or `-` for standard input. A folder is searched for records at any
depth; its other files are passed over and counted. Results go to standard output, and everything
else to standard error.

| Exit code | Meaning |
| --- | --- |
| 0 | Done, and nothing is at fault |
| 1 | A record is at fault. An empty or malformed file counts as one |
| 2 | The command could not run, or found no record: a missing path, or only another schema's XML |
"""

_SETTINGS = """\
## Settings

Each setting of the site is a flag of `serve`, an environment variable and a keyword of
`create_app`, but credentials are only variables. `app.py` reads the variables.
`serve` also reads `RADAR_RDF_HOST` and `RADAR_RDF_PORT`.
"""


def page() -> str:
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
            generated_heading("Command line", "the commands and the table of settings"),
            _GENERAL,
            *(_section(name, command) for name, command in main.commands.items()),
            _SETTINGS,
            table(["Setting", "Variable", "Default", "Meaning"], settings),
        ]
    )


def _section(name: str, command: click.Command) -> str:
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
