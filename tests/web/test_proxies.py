"""The site behind a reverse proxy that strips the path's prefix, or passes it on."""

import pytest

import radar_rdf
from tests.samples import xml

PATHS = ["/", "/datasets", "/datasets/10.5072/plain", "/catalog", "/static/site.css"]


@pytest.mark.parametrize("prefix", ["/datasets", "/static"])
def test_a_prefix_may_be_a_route(site_of, caplog, prefix):
    base_url = f"https://example.org{prefix}"
    stripping = site_of(xml(), base_url=base_url, proxy_strips_prefix=True)
    passing = site_of(base_url=base_url, proxy_strips_prefix="no")
    assert not caplog.text
    unsaid = site_of(base_url=base_url)
    assert "--proxy-strips-prefix" in caplog.text
    for path in PATHS:
        with (
            stripping.get(path) as one,
            passing.get(prefix + path) as two,
            unsaid.get(prefix + path) as three,
        ):
            assert one.status_code == 200
            assert one.text == two.text == three.text


@pytest.mark.parametrize("prefix", ["", "/data", "/catalog/ours"])
def test_any_other_prefix_needs_no_setting(site_of, caplog, prefix):
    assert site_of(base_url=f"https://example.org{prefix}").get("/catalog").status_code == 200
    assert not caplog.text


@pytest.mark.parametrize("setting", [{"proxy_strips_prefix": "maybe"}, {"trusted_proxies": -1}])
def test_a_bad_value_is_refused(site_of, setting):
    with pytest.raises(radar_rdf.UsageError, match=f"{next(iter(setting))} must be"):
        site_of(**setting)
