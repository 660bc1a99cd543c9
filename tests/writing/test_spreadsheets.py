"""The spreadsheets of /quality."""

import io
import zipfile

from lxml import etree

from radar_rdf.writing.spreadsheets import write_xlsx


def test_text_that_looks_like_the_workbooks_own_markup_stays_text():
    texts, file = ["<r><f>1</f></r>", "<r>open", "=1+1"], io.BytesIO()
    write_xlsx(file, ["title"], [[text] for text in texts])
    sheet = etree.fromstring(zipfile.ZipFile(file).read("xl/worksheets/sheet1.xml"))
    assert ["".join(cell.itertext()) for cell in sheet.iter("{*}c")] == ["title", *texts]
    assert sheet.find(".//{*}f") is None
