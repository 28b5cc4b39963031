from pathlib import Path

import pytest

from shorefix.plugin.engine.errors import Cancelled, ShoreFixError
from shorefix.plugin.engine.monitor import Monitor
from shorefix.plugin.inputs.lists.importer import Options, import_stations


def as_stations(content, monitor):
    Path("list.csv").write_bytes(content)
    return import_stations(Path("list.csv"), Options(parameter="STATIONS"), monitor)


def test_a_refusal_names_the_parameter_and_where_the_options_are():
    with pytest.raises(ShoreFixError) as caught:
        as_stations(b"A,54.1,12.2\nB,55.1,13.2\n", Monitor())
    assert str(caught.value).startswith("STATIONS is ambiguous")
    assert "To set AXIS_ORDER" in str(caught.value) and "Import a station list" in str(caught.value)


def test_warnings_name_the_parameter_too():
    warnings = []
    as_stations(b"name,lat,lon\nR\xfcgen,54,13\n", Monitor(warn=warnings.append))
    assert warnings[0].startswith("STATIONS does not say") and "To set ENCODING" in warnings[0]


def test_a_cancel_stays_a_cancel():
    with pytest.raises(Cancelled):
        as_stations(b"lat,lon\n54,13\n", Monitor(cancelled=lambda: True))
