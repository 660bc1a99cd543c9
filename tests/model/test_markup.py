"""HTML that was pasted into a description."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from radar_rdf.model.markup import plain_text


@pytest.mark.parametrize(
    ("pasted", "plain"),
    [
        ("<p>One.</p><p>Two,<BR/>three.</p>", "One.\n\nTwo,\nthree."),
        ('See <a href="https://example.org/?a>b" target=_blank>this</a>.', "See this."),
        ("<ul><li>one</li><li>two</li></ul>", "one\ntwo"),
        ("<table><tr><td>1</td><td>2</td></tr></table>", "1 2"),
        ("10<sup>-3</sup> g CO<sub>2</sub>, 2<sup>n</sup>", "10⁻³ g CO2, 2^(n)"),
        ('10<sup class="a"><i>3</i></sup> cells', "10³ cells"),
        ("<!--[if mso]><xml>x</xml><![endif]--><td nowrap>1</td>", "1"),
        ("the 3<sup>rd</sup> day", "the 3rd day"),
        ("A<script>alert(1)</script><style>p {}</style><!-- note -->B", "AB"),
        ("<img src=x onerror=alert(1)>Text", "Text"),
        ("R&amp;D&nbsp;at&#32;5 &lt; 6", "R&D at 5 < 6"),
        ("<i>Bombus</i> &#1;", "Bombus"),
    ],
)
def test_tags_go_and_the_text_stays(pasted, plain):
    assert plain_text(pasted) == plain


@pytest.mark.parametrize(
    "text",
    [
        "Levels < 2 m and > 1 m",
        "if a <b and c> d",
        "files named <station>_<year>.csv",
        "The mean momentum <p> and field <B> rise with <I>.",
        "Run tool <input> <output>",
        "write to <data@example.org>",
        "R&D;  https://example.org/?a=1&copy=2",
    ],
)
def test_what_only_looks_like_html_is_left_as_it_is(text):
    assert plain_text(text) == text


@given(st.lists(st.sampled_from(["<p>", "</p>", "<br>", "<b>", "</b>", "1 < 2", "word", " "])))
def test_no_word_is_lost_and_no_tag_is_left(pieces):
    plain = plain_text("<p>" + "".join(pieces))
    assert (plain.count("word"), plain.count("<")) == (pieces.count("word"), pieces.count("1 < 2"))
