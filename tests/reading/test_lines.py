"""The lines that lxml gives are taken only where a scan of the text would give the same."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from radar_rdf.model.errors import ReadError
from radar_rdf.model.findings import Reporter
from radar_rdf.reading import limits, xml

ATTRIBUTES = ["", ' a="1"', " a='>'", ' a=">"', " a='\"\">'", ' a="\n"', '\na="1" b=""']
TEXTS = ["", "\n", '"', "'>\n", "<!-- <x> -->", "<!--\n<x>-->", "<![CDATA[<x>\n]]>", "<?x >\n?>"]
PIECES = st.tuples(*map(st.sampled_from, (TEXTS, ATTRIBUTES, ["", "\n"])))


@given(st.sampled_from(["", "\n", "<!--\n-->"]), st.lists(PIECES, min_size=1, max_size=4))
def test_an_element_is_on_the_line_where_its_tag_starts(text, pieces):
    expected = []
    for number, (inside, attributes, space) in enumerate(pieces):
        line = text.count("\n") + 1
        expected.append((line, line + attributes.startswith("\n")))
        text += f"<e{number}{attributes}{space}>{inside}"
    text += "".join(f"</e{number}>" for number in reversed(range(len(pieces))))
    root = xml.parse(text.encode(), Reporter("file"))
    assert [(element.line, element.line_of("a")) for element in root.walk()] == expected


@pytest.mark.parametrize("breaks", range(65_532, 65_537))
def test_lines_hold_where_those_of_lxml_end(breaks):
    root = xml.parse(b"<a>" + b"\n" * breaks + b"<b/></a>", Reporter("file"))
    assert root.children[0].line == breaks + 1


def test_an_element_that_is_too_deep_is_named_by_its_first_line():
    text = "<a>\n" * limits.DEPTH + "<b\n\n/>" + "</a>" * limits.DEPTH
    with pytest.raises(ReadError) as refused:
        xml.parse(text.encode(), Reporter("file"))
    assert refused.value.finding.line == limits.DEPTH + 1
