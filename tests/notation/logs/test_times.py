import numpy as np
import pytest

from shorefix.plugin.engine.monitor import Monitor
from shorefix.plugin.notation.logs.times import read_times

# 2024-07-24 15:59:05 UTC
MOMENT = 1_721_836_745


@pytest.mark.parametrize(
    "text",
    [
        "2024-07-24T15:59:05Z",
        "2024-07-24 15:59:05.000",
        "2024-07-24T17:59:05+02:00",
        "2024-07-25T01:29:05+0930",
        "2024/07/24 10:59:05-05",
        "20240724T155905Z",
        "24.07.2024 15:59:05,0",
        "24/07/24 15:59:05",
        "7/24/2024 3:59:05 PM",
        "24-Jul-2024 15:59:05 UTC",
        "Wed, 24 Jul 2024 15:59:05 GMT",
        "July 24, 2024 15:59:05",
        "2024年7月24日 15:59:05",
        "1721836745",
        "1721836745000",
    ],
)
def test_one_moment_in_many_forms(text):
    time_s, dated = read_times([text], "time", Monitor())
    assert dated and time_s.tolist() == [MOMENT]


@pytest.mark.parametrize(
    "texts, heading, expected",
    [
        (["23:59:59", "0:00:01.5"], "time", [86_399, 86_401.5]),
        (["155905", "155906.5"], "utc", [57_545, 57_546.5]),
        (["95959", "100000"], "time (hhmmss)", [35_999, 36_000]),
        (["0", "1,5", "3"], "t", [0, 1.5, 3]),
        (["500", "1500"], "time_ms", [0.5, 1.5]),
        (["12:00:00"], "Time (UTC+2)", [36_000]),
        (["45497.5", "45497.500011574"], "time", [MOMENT - 14_345, MOMENT - 14_344]),
    ],
)
def test_clocks_and_counts(texts, heading, expected):
    assert read_times(texts, heading, Monitor())[0] == pytest.approx(expected, abs=1e-3)


def test_day_and_month_are_told_apart_by_the_log_or_else_with_a_warning():
    warnings = []
    monitor = Monitor(warn=warnings.append)
    time_s, _ = read_times(["07/03/2024 23:59:59", "07/04/2024 00:00:00"], "", monitor)
    assert np.diff(time_s) == 1 and not warnings
    read_times(["07/03/2024 23:59:59"], "", monitor)
    assert "day or the month" in warnings[0]


def test_what_is_no_time_is_not_known():
    texts = ["", "soon", "25:00:00", "2024-02-30T10:00:00Z", "2024-07-24T15:59:05Z"]
    assert np.isnan(read_times(texts, "", Monitor())[0]).tolist() == [True] * 4 + [False]
