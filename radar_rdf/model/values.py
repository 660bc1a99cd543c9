"""The kinds of value that a field can hold. Each knows its form and its RDF term."""

import re
from calendar import isleap
from datetime import datetime
from functools import cached_property, lru_cache
from typing import ClassVar

import pyoxigraph

from radar_rdf.model import identifiers
from radar_rdf.model.terms import ISO_639_3, RADAR, XSD, Term, iri, literal, plain, tagged
from radar_rdf.model.vocabulary import Concept, controlled_list

XML_SPACE = " \t\r\n"


class Value:
    """Text from a record, with the line that it is on."""

    text: str
    """As it was understood: without padding, and in RADAR's spelling."""
    written: str
    """As the file has it."""
    line: int
    language = ""
    """The BCP 47 tag of the language that it is in, if the record gives a valid one."""

    may_be_empty: ClassVar[bool] = False
    pattern: ClassVar[re.Pattern[str] | None] = None
    datatype: Term | None = None
    expected: ClassVar[str] = "text"
    """Completes "… is not", in a message."""

    def __init__(self, text: str, line: int, written: str | None = None) -> None:
        self.text = text
        self.line = line
        self.written = text if written is None else written

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.text!r}, line={self.line})"

    def respell(self, spelling: str) -> None:
        """From now on it is as if the file had it so."""
        self.text = self.written = spelling
        vars(self).pop("well_formed", None)  # which some kinds cache

    @property
    def well_formed(self) -> bool:
        return self.pattern is None or self.pattern.fullmatch(self.text) is not None

    @property
    def iri(self) -> str | None:
        """What it stands for, if it is an address or a listed value."""
        return None

    @property
    def term(self) -> Term:
        """A value that fits no list or datatype is a plain literal, for the shapes to report."""
        if not self.text:
            # RADAR refuses an empty value but takes a blank one, so the graph tells them apart.
            return literal(" " if self.written and not self.may_be_empty else "")
        if self.language:
            return tagged(self.text, self.language)
        return literal(self.text, self.datatype if self.well_formed else None)


class _FreeText(Value):
    well_formed = True

    @property
    def term(self) -> Term:
        return plain(self.text) if self.text and not self.language else super().term


class Text(_FreeText):
    """Free text that may be empty."""

    may_be_empty = True


class Name(_FreeText):
    """Free text that must not be empty."""


class Uri(Value):
    """An address. RADAR takes any text for one."""

    expected = "a full address, such as https://example.org/"

    @cached_property
    def well_formed(self) -> bool:
        return identifiers.is_address(self.text)

    @property
    def iri(self) -> str | None:
        return self.text if self.well_formed else None

    @property
    def term(self) -> Term:
        return iri(self.text) if self.well_formed else super().term


class AnyUri(Uri):
    """One of DataCite's. OpenAIRE's info: names are IRIs too, though nothing to link to."""

    @property
    def term(self) -> Term:
        is_name = self.text.startswith("info:") and identifiers.is_iri(self.text)
        return iri(self.text) if is_name else super().term


class Year(Value):
    pattern = re.compile("[0-9]{4}")
    datatype = XSD.gYear
    expected = "a year of four digits, such as 2024"


class TokenYear(Year):
    """One that its XSD lets have space around it."""


class Period(Value):
    pattern = re.compile("[0-9]{4}|[0-9]{4}-[0-9]{4}|unknown")
    expected = 'a year (2024), a range of years (2019-2024) or "unknown"'

    @property
    def years(self) -> tuple[str, str] | None:
        """The first and the last year, as given."""
        known = self.well_formed and self.text != "unknown"
        return (self.text[:4], self.text[-4:]) if known else None

    @property
    def span(self) -> tuple[str, str] | None:
        """The same, unless it ends before it starts."""
        years = self.years
        return years if years and years[0] <= years[1] else None


class YearOrUnknown(Period):
    pattern = re.compile("[0-9]{4}|unknown")
    expected = 'a year (2024) or "unknown"'


_YEAR_AND_MORE = re.compile("(-?[0-9]{4})(-.+)?")
_OPEN_END = re.compile(r"|\.\.|open|unknown|\(:[a-z]+\)")
_DAY = "[12][0-9]{3}-[0-9]{2}-[0-9]{2}"
_ZONE = "(Z|[+-](0[0-9]|1[0-3]):[0-5][0-9]|[+-]14:00)"


class Date(Value):
    """A date in W3C's profile of ISO 8601. Its precision chooses its datatype."""

    forms: ClassVar[dict[Term, str]] = {
        XSD.gYear: "[12][0-9]{3}",
        XSD.gYearMonth: "[12][0-9]{3}-(0[1-9]|1[0-2])",
        XSD.date: f"{_DAY}{_ZONE}?",
        XSD.dateTime: rf"{_DAY}T([01][0-9]|2[0-3]):[0-5][0-9](:[0-5][0-9](\.[0-9]+)?)?{_ZONE}",
    }
    expected = "a date that exists, written as 2024, 2024-05 or 2024-05-31"

    @cached_property
    def datatype(self) -> Term | None:  # type: ignore[override]
        """Its datatype, if it is a date at all."""
        if day := re.match(_DAY, self.text):
            try:
                datetime.fromisoformat(day[0])
            except ValueError:
                return None
        return next((k for k, form in self.forms.items() if re.fullmatch(form, self.text)), None)

    @property
    def well_formed(self) -> bool:
        return self.datatype is not None

    @property
    def term(self) -> Term:
        if self.datatype != XSD.dateTime:
            return literal(self.text, self.datatype)
        # W3C's profile lets the seconds go, and xsd:dateTime does not.
        return literal(re.sub("(T..:..)(?!:)", r"\1:00", self.text), self.datatype)


class Day(Date):
    forms: ClassVar[dict[Term, str]] = {XSD.date: Date.forms[XSD.date]}
    expected = "a day that exists, written as 2024-05-31"


class DateOrRange(Value):
    """One of DataCite's dates, for which its XSD takes any text."""

    may_be_empty = True
    expected = "a date such as 2024, 2024-05 or 2024-05-31, or two with a slash between them"

    @cached_property
    def ends(self) -> tuple[Date | None, Date | None]:
        """The first and the last, as far as they are dates. A single date is both."""
        first, slash, last = self.text.partition("/")
        start, end = (Date(one.strip(), self.line) for one in (first, last if slash else first))
        return start if start.well_formed else None, end if end.well_formed else None

    @property
    def years(self) -> tuple[int | None, int | None]:
        """The first and the last. An open end has none, and a faulty date has neither."""
        first, slash, last = self.text.partition("/")
        if not slash:
            return (year := _year_of(first)), year
        ends = [first.strip(), last.strip()]
        is_sound = all(_year_of(end) is not None or _OPEN_END.fullmatch(end) for end in ends)
        return (_year_of(ends[0]), _year_of(ends[1])) if is_sound else (None, None)


def _year_of(text: str) -> int | None:
    """DataCite's dates may lie before the year 1000 or 1, and times often lack their zone."""
    match = _YEAR_AND_MORE.fullmatch(text)
    if match is None:
        return None
    year = int(match[1])
    return year if _is_in_year(match[2] or "", is_leap=isleap(year)) else None


@lru_cache(maxsize=1024)
def _is_in_year(rest: str, *, is_leap: bool) -> bool:
    alike = ("2000" if is_leap else "2001") + rest
    return Date(alike, 0).well_formed or Date(alike + "Z", 0).well_formed


class Degrees(Value):
    pattern = re.compile(r"[+-]?([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?")
    datatype = XSD.float
    limit: ClassVar[int]

    @property
    def degrees(self) -> float | None:
        """The number, if it is one and is on the globe."""
        on_globe = self.well_formed and abs(float(self.text)) <= self.limit
        return float(self.text) if on_globe else None


class Latitude(Degrees):
    limit = 90
    expected = f"a decimal number from -{limit} to {limit}"


class Longitude(Degrees):
    limit = 180
    expected = f"a decimal number from -{limit} to {limit}"


class Listed(Value):
    """A value that should come from a controlled list."""

    concept: Concept | None = None

    @property
    def iri(self) -> str | None:
        return self.concept.iri if self.concept else None

    @property
    def term(self) -> Term:
        return self.concept.term if self.concept else literal(self.text)


class Language(Listed):
    """RADAR lists only part of ISO 639-3. The other codes get an IRI too."""

    @cached_property
    def label(self) -> str:
        """The language's name, or nothing for a code that ISO 639-3 lacks too."""
        if self.concept:
            return self.concept.label
        import pycountry  # noqa: PLC0415 - slow to load, and seldom needed

        language = pycountry.languages.get(alpha_3=self.text)
        return str(language.name) if language else ""

    @property
    def tag(self) -> str:
        """Its BCP 47 tag, or nothing."""
        if self.concept:
            return self.concept.text(RADAR.languageTag)
        return self.text.lower() if self.label else ""

    @property
    def term(self) -> Term:
        return ISO_639_3[self.tag] if self.tag and not self.concept else super().term


class LanguageTag(Language):
    """A language as BCP 47 names it, such as de or en-GB."""

    pattern = re.compile("[a-zA-Z]{1,8}(-[a-zA-Z0-9]{1,8})*")
    expected = "a language tag, such as en or de-CH"

    def __init__(self, text: str, line: int, written: str | None = None) -> None:
        super().__init__(text, line, written)
        self.concept, self._tag = _language(text)

    @property
    def tag(self) -> str:
        """In lower case, and with the two-letter code where the record has one of three."""
        return self._tag

    @property
    def term(self) -> Term:
        return literal(self.text)


@lru_cache(maxsize=1024)
def _language(text: str) -> tuple[Concept | None, str]:
    """The XSD takes subtags that RDF does not, such as de-1. Then the language alone is the tag."""
    primary, hyphen, rest = text.lower().replace("_", "-").partition("-")
    language = Language(primary, 0)
    language.concept = controlled_list("language").find(primary)
    if not (primary.isalpha() and language.tag):
        return None, ""
    try:
        pyoxigraph.Literal("", language=language.tag + hyphen + rest)
    except ValueError:
        return language.concept, language.tag
    return language.concept, language.tag + hyphen + rest
