"""The page of the library's questions."""

from radar_rdf.sparql.library import Question, questions
from tools.markdown import generated_heading, table

_INTRODUCTION = """\
Each question is on the site's query page, at `/sparql?question=NAME`, and in the shell as
`radar-rdf query NAME`. [The guide for data stewards](stewards.md) says how to use them.
"""


def page() -> str:
    rows = [[f"[`{name}`](#{name})", known.title] for name, known in questions().items()]
    return "\n".join(
        [
            generated_heading("Questions", "the files in radar_rdf/sparql/questions"),
            _INTRODUCTION,
            table(["Name", "Question"], rows),
            *map(_section, questions().values()),
        ]
    )


def _section(question: Question) -> str:
    return f"## {question.name}\n\n```sparql\n{question.text}```\n"
