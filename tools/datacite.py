"""The DataCite section of the mapping page."""

import inspect

from radar_rdf.model.radar import RadarRecord
from radar_rdf.writing.datacite_mapping import MAPPING
from tools.markdown import table

_INTRODUCTION = """\
## DataCite XML

`convert --to datacite` writes DataCite 4.6. A package also gives its `size`, and a `format` for each
media type. [Converting](converting.md) says how changes and losses are reported.
"""


def section() -> str:
    rows = [
        [f"`{row.name}`", inspect.getdoc(MAPPING.rows[row]) or ""] for row in RadarRecord.fields
    ]
    return "\n".join([_INTRODUCTION, table(["Field", "DataCite"], rows)])
