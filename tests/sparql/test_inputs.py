"""A question's inputs, and its German."""

import pyoxigraph
import pytest
from hypothesis import given
from hypothesis import strategies as st

from radar_rdf.sparql.inputs import InputError, Wanted, bound
from radar_rdf.sparql.library import Question, headings, questions
from tests.commands import invoke


@pytest.mark.parametrize("question", questions().values(), ids=questions())
def test_a_question_is_its_text_by_default_and_has_its_german(question):
    assert bound(question, {}) == question.text
    german = question.said_in("de")
    assert german.title not in ("", question.title)
    assert german.note not in ("", question.note)
    columns = {variable.value for variable in pyoxigraph.Store().query(question.text).variables}
    assert columns <= headings("de").keys()


@given(st.lists(st.sampled_from([*"\"'\\)(}{#<>ü🌍", "u0022", "U0000005C", "a b"])).map("".join))
def test_any_name_arrives_as_one_literal(name):
    echo = Question("echo", "", "", 'SELECT ?funder { VALUES (?funder) { ("") } }')
    rows = pyoxigraph.Store().query(bound(echo, {"funder": name}))
    assert [row[0] for row in rows] == [pyoxigraph.Literal(name)]


@pytest.mark.parametrize(
    ("question", "name", "value", "wanted"),
    [
        ("datasets-of-year", "year", "24", Wanted.YEAR),
        ("datasets-of-year", "year", "2024) (2025", Wanted.YEAR),
        ("datasets-in-box", "north", "90.1", Wanted.LATITUDE),
        ("datasets-in-box", "west", "NaN", Wanted.LONGITUDE),
        ("datasets-in-box", "east", "", Wanted.LONGITUDE),
        ("datasets-in-box", "south", "56", Wanted.NOT_ABOVE_NORTH),
        ("datasets-of-funder", "funder", "a\0", Wanted.FUNDER),
    ],
)
def test_a_bad_value_is_refused(question, name, value, wanted):
    with pytest.raises(InputError) as refusal:
        bound(questions()[question], {name: value})
    assert refusal.value.faults == {name: wanted}


def test_the_shell_gives_inputs(example_store):
    def ask(assignment):
        return invoke("query", "datasets-of-year", "--store", example_store, "--input", assignment)

    [_head, row] = ask("year=2019").stdout.splitlines()
    assert row.startswith("https://doi.org/10.5072/graeberfeld-2019,")
    for assignment, said in [("year=x", "year must be a year"), ("yr=2019", "takes year=VALUE")]:
        result = ask(assignment)
        assert (result.exit_code, said in result.stderr) == (2, True)
