"""The command line, run inside the test's own process."""

import re

from click.testing import CliRunner

from radar_rdf.cli.main import main


def invoke(*arguments, **options):
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False, **options)


def convert(data, to, *options):
    return invoke("convert", "-", "--to", to, *options, input=data)


def reported(result):
    """The line, severity and rule of each error and warning that a command printed."""
    found = re.findall(r"(?m)^.*?(?::(\d+))?: (error|warning): .* \[(.+)]$", result.stderr)
    return [(int(line) if line else None, severity, rule) for line, severity, rule in found]
