"""Every field has a label, in both languages."""

from radar_rdf.store.search import FIELD_BITS
from radar_rdf.web import field_labels


def test_every_field_of_a_dataset_has_a_label_of_its_own(client):
    assert set(field_labels.DATASET) == {*FIELD_BITS, "files", "access"}
    label = client.application.jinja_env.filters["field_label"]
    for language, expected in (("en", "Funding"), ("de", "Förderung")):
        with client.application.test_request_context(f"/?lang={language}"):
            assert label("fundingReference") == expected
            assert len(set(map(label, field_labels.DATASET))) == len(field_labels.DATASET)
