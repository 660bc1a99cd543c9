"""`radar-rdf query`."""

import sys
from contextlib import closing
from pathlib import Path

import click

from radar_rdf.cli import console, options
from radar_rdf.cli.outputs import STANDARD_OUTPUT, Inputs, Output, explained
from radar_rdf.model.errors import UsageError
from radar_rdf.model.findings import counted, printable, quoted
from radar_rdf.settings import SETTINGS, Settings
from radar_rdf.sparql.formats import ANSWER_FORMATS, FOR_GRAPHS, FOR_SOLUTIONS, AnswerFormat
from radar_rdf.sparql.inputs import InputError, bound, values_for
from radar_rdf.sparql.library import Question, questions
from radar_rdf.sparql.queries import SPREADSHEET, Answer, Query, QueryError, Table
from radar_rdf.store.upgrade import open_database

_ROWS_ON_A_TERMINAL = 1000
_SERVER = [name for name in SETTINGS if name.startswith("sparql_") and "update" not in name]
_LIMITS = ("query_timeout", "max_query_length", "max_query_memory", "max_result_bytes")


def _list_questions(context: click.Context, _option: click.Parameter, wanted: object) -> None:
    if wanted:
        width = max(map(len, questions()))
        with explained(STANDARD_OUTPUT):
            for question in questions().values():
                names = ", ".join(values_for(question))
                inputs = f" (--input {names})" if names else ""
                click.echo(f"{question.name:{width}}  {question.title}{inputs}")
        context.exit()


@click.command()
@click.argument("file")
@click.option(
    "--list",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=_list_questions,
    help="List the library's questions.",
)
@click.option(
    "--format",
    "format_name",
    type=click.Choice(["table", *ANSWER_FORMATS]),
    help="[default: the one that the output's extension names, else a table on a terminal, else"
    " csv or turtle]",
)
@click.option("-o", "--output", type=Path, metavar="FILE", help="Write the answer here.")
@click.option(
    "--input",
    "assignments",
    multiple=True,
    metavar="NAME=VALUE",
    help="An input of a library question, such as year=2024. --list shows their names.",
)
@click.option("--default-graph-uri", multiple=True, metavar="IRI", help="As in the protocol.")
@click.option("--named-graph-uri", multiple=True, metavar="IRI", help="As in the protocol.")
@options.settings("store", *_SERVER, *_LIMITS)
def query(
    *,
    file: str,
    format_name: str | None,
    output: Path | None,
    assignments: tuple[str, ...],
    default_graph_uri: tuple[str, ...],
    named_graph_uri: tuple[str, ...],
    **given: str | None,
) -> None:
    """Answer a SPARQL query over a store.

    FILE is a file, - for standard input, or the name of a question in the library.
    """
    at_terminal = output is None and sys.stdout.isatty()
    name = format_name or _implied_by(output) or ("table" if at_terminal else "")
    if name == "table" and output:
        raise UsageError("a table is for reading on a terminal: choose another --format")
    wanted = ANSWER_FORMATS.get(name)
    if wanted and wanted.media_type == SPREADSHEET and at_terminal:
        raise UsageError("a spreadsheet can't be shown on a terminal: use -o FILE.xlsx")
    settings = Settings.resolve(given)
    destination = Output(output, Inputs.of(settings, file))
    asked = Query(
        _text(file, assignments),
        FOR_SOLUTIONS.get(name, FOR_SOLUTIONS["csv"]).media_type,
        FOR_GRAPHS.get(name, FOR_GRAPHS["turtle"]).media_type,
        default_graph_uri,
        named_graph_uri,
        _ROWS_ON_A_TERMINAL if name == "table" else None,
    )
    answer = _ask(asked, settings)
    if answer.table:
        _print(answer.table)
    else:
        _write(answer, wanted, destination)
    if answer.notice:
        console.say(f"radar-rdf: {answer.notice}")


def _implied_by(output: Path | None) -> str | None:
    suffix = output.suffix.lower() if output else None
    return next((row.name for row in ANSWER_FORMATS.values() if row.extension == suffix), None)


def _text(file: str, assignments: tuple[str, ...]) -> str:
    if file in questions() and not Path(file).is_file():
        return _with_inputs(questions()[file], assignments)
    if file != "-" and not Path(file).exists():
        raise UsageError(f"{file} is neither a file nor a question: --list shows the questions")
    if assignments:
        raise UsageError("only a question of the library takes --input: --list shows the questions")
    data = sys.stdin.buffer.read() if file == "-" else Path(file).read_bytes()
    try:
        return data.decode("utf-8-sig")
    except UnicodeDecodeError:
        raise UsageError(f"{file}: a query must be in UTF-8") from None


def _with_inputs(question: Question, assignments: tuple[str, ...]) -> str:
    names, given = values_for(question), {}
    for assignment in assignments:
        name, equals, value = assignment.partition("=")
        if not equals or name not in names:
            takes = ", ".join(f"{known}=VALUE" for known in names) or "no input"
            raise UsageError(f"{question.name} takes {takes}, not {quoted(assignment)}")
        if name in given:
            raise UsageError(f"the input {name} is given twice")
        given[name] = value
    try:
        return bound(question, given)
    except InputError as error:
        raise UsageError(error.message) from None


def _ask(asked: Query, settings: Settings) -> Answer:
    from radar_rdf.sparql.endpoint import Endpoint  # noqa: PLC0415 - slow to load

    with (
        closing(open_database(settings.store.absolute(), create=False)) as database,
        console.progress_bar(console.LOADING) as progress,
        closing(Endpoint(database, settings, progress)) as endpoint,
    ):
        try:
            return endpoint.answer(asked)
        except QueryError as error:
            for line in f"radar-rdf: {error}".split("\n"):
                console.say(line)
            sys.exit(console.Exit.COULD_NOT_RUN)


def _write(answer: Answer, wanted: AnswerFormat | None, destination: Output) -> None:
    if wanted and wanted.media_type != answer.media_type:
        fitting = FOR_SOLUTIONS if wanted.name in FOR_GRAPHS else FOR_GRAPHS
        raise UsageError(f"this query's answer can't be {wanted.name}: use {', '.join(fitting)}")
    destination.write([answer.body])


def _print(table: Table) -> None:
    from rich import box, console as rich_console, table as rich_table, text  # noqa: PLC0415, I001 - slow to load

    shown = rich_table.Table(box=box.SIMPLE_HEAD, show_edge=False)
    for index, name in enumerate(table.columns):
        numeric = all(row[index].number is not None for row in table.rows)
        shown.add_column(name, justify="right" if numeric else "left", overflow="fold")
    for row in table.rows:
        shown.add_row(*(text.Text(printable(cell.text)) for cell in row))
    rich_console.Console().print(shown)
    count = counted(len(table.rows), "row")
    console.say(count if table.is_whole else f"only the first {count}: --format csv gives all")
