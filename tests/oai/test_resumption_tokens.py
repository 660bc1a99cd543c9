from xml.sax.saxutils import escape

import pytest

from tests.commands import invoke
from tests.samples import dataset, oai_record, oai_reply, tag


@pytest.mark.parametrize(
    "token", ["after=10.5072/a@@until=2030-01-01T00:00:00Z", "a+b c&verb=Identify#%2F;<ü>?"]
)
def test_a_token_is_sent_back_whole_and_alone(oai, catalog, token):
    def reply(asked, handler):
        name, following = ("b", "") if "resumptionToken" in asked else ("a", escape(token))
        page = oai_record(f"10.5072/{name}", dataset(name))
        page += tag("resumptionToken", following, completeListSize="2")
        return asked["verb"] == "ListRecords" and handler.reply(
            200, oai_reply(tag("ListRecords", page))
        )

    oai.interfere = reply
    assert invoke("harvest", oai.url, "--store", catalog.path).exit_code == 0
    assert oai.asked("ListRecords")[1] == {"verb": "ListRecords", "resumptionToken": token}
    assert len(catalog) == 2
