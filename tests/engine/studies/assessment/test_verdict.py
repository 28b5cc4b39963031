"""No false pass: both periods count, the whole area counts, and advice gives what it promises."""

import re

import pytest
from shapely.geometry import box

import shorefix
from shorefix.plugin.engine.studies.assessment.remedies import Remedy, best_remedy
from support import oracle
from support.layers import boxes, extent, open_sea, points
from support.reports import wording
from support.running import Log, run

GULF = [(100.9, 12.7), (99.2, 10.4), (102.2, 6.1), (104.8, 8.7)]
GULF_AREA = (100.8, 8.8, 102.4, 10.6)
RING = oracle.ring((150, 20), 4, 120)


def dossier(log=None, **given):
    results = run("dossier", log, **given, OUTPUT="d.html")
    return results, wording("d.html")


def gulf(**more):
    return {
        "STATIONS": points(GULF),
        "AREA": boxes(GULF_AREA),
        "SYSTEM": 2,
        "CELL_SIZE": 5000,
        **more,
    }


def test_the_gulf_of_thailand_fails_as_it_is_served_only_by_night():
    shares = [run("coverage", **gulf(PERIOD=period))["SERVED_PERCENT"] for period in range(3)]
    assert shares == [100, 0, 0]
    results, text = dossier(**gulf())
    assert (results["PASSED"], results["SERVED_PERCENT"]) == (False, 0)
    assert "The requirement is not met." in text and "100.0 % by night and 0.0 % by day" in text


def test_a_pass_by_night_alone_is_not_called_met():
    results, text = dossier(**gulf(PERIOD=0))
    assert results["PASSED"] and "and in the chosen period only" in text
    assert "The requirement is met." not in text


def test_the_library_gives_the_same_verdict():
    stations = [shorefix.Station(str(n), *position) for n, position in enumerate(GULF)]
    plan = shorefix.Plan(stations, area=box(*GULF_AREA), system="eLoran", cell_size=5000)
    assert not shorefix.verdict(plan).passed and shorefix.verdict(plan, period="night").passed


def half_served(**more):
    """The stations reach the western part of the area only."""
    given = {"STATIONS": points(RING), "AREA": boxes((149.5, 19.5, 153.5, 20.5)), "CELL_SIZE": 4000}
    return {**given, "COASTLINE": open_sea(), "MAX_RANGE_KM": 240, "RANGE_SIGMA_M": 5, **more}


def test_a_verdict_is_on_the_whole_area_whatever_the_extent():
    whole, log = run("coverage", **half_served())["SERVED_PERCENT"], Log()
    results, text = dossier(log, **half_served(EXTENT=extent(149.5, 19.5, 150.5, 20.5)))
    assert whole < 60 and (results["PASSED"], results["SERVED_PERCENT"]) == (False, whole)
    assert "EXTENT is ignored" in log.warnings and "EXTENT is ignored" in text


def test_assess_judges_the_whole_area_whatever_the_extent():
    whole, log = run("coverage", **half_served())["SERVED_PERCENT"], Log()
    results = run("assess", log, **half_served(EXTENT=extent(149.5, 19.5, 150.5, 20.5)))
    assert not results["PASSED"] and "EXTENT is ignored" in log.warnings
    assert results["COMPLIANT_PERCENT"] == pytest.approx(whole)

    stations = [shorefix.Station(f"S{n}", *position) for n, position in enumerate(RING)]
    values = {"max_range_km": 240, "range_sigma_m": 5, "cell_size": 4000}
    plan = shorefix.Plan(stations, area=box(149.5, 19.5, 153.5, 20.5), **values)
    with pytest.warns(shorefix.ShoreFixWarning, match="EXTENT is ignored"):
        assert not shorefix.assess(plan, extent=(149.5, 19.5, 150.5, 20.5)).passed


@pytest.mark.parametrize("algorithm", ["coverage", "outage", "signal", "optimisesites"])
def test_other_algorithms_warn_when_the_extent_cuts_the_area(algorithm):
    more = {"COUNT": 1, "CANDIDATES": points([(151, 21)])} if algorithm == "optimisesites" else {}
    cut, holding = Log(), Log()
    run(algorithm, cut, **half_served(EXTENT=extent(149.5, 19.5, 150.5, 20.5), **more))
    run(algorithm, holding, **half_served(EXTENT=extent(149.5, 19.5, 153.5, 20.5), **more))
    assert int(re.search(r"EXTENT leaves out about (\d+) %", cut.warnings)[1]) in range(73, 77)
    assert "EXTENT" not in holding.warnings


def test_a_share_from_a_handful_of_cells_gets_a_warning_and_no_verdict_rests_on_it():
    given, log = half_served(AREA=boxes((149.5, 19.5, 152.5, 21.9)), CELL_SIZE=200_000), Log()
    run("coverage", log, **given)
    assert re.search(r"cells at sea is only \d,", log.warnings)
    true_percent = run("coverage", **{**given, "CELL_SIZE": 2000})["SERVED_PERCENT"]
    results, text = dossier(**given, TARGET_SERVED_PERCENT=0)
    assert results["SERVED_PERCENT"] == pytest.approx(true_percent, abs=0.3)
    assert "CELL_SIZE is ignored" in text


def test_the_remedy_that_gains_most_is_named_and_each_gives_what_coverage_gives():
    given = {"STATIONS": points(RING), "AREA": boxes((149.5, 19.5, 150.5, 20.5)), "SYSTEM": 3}
    given |= {"COASTLINE": open_sea(), "CELL_SIZE": 4000, "PERIOD": 1, "POWER_KW": 5e-5}
    given |= {"MIN_SNR_DB": 24, "ACCURACY_LIMIT_M": 12}
    results, text = dossier(**given)
    longer = run("coverage", **{**given, "INTEGRATION_S": 4})["SERVED_PERCENT"]
    stronger = run("coverage", **{**given, "POWER_KW": 2e-4})["SERVED_PERCENT"]
    # More power also lifts stations over the limit of hearing, which a longer time does not.
    assert results["SERVED_PERCENT"] + 1 < longer < stronger - 1
    assert f"An integration time of 4 s {longer:.1f} " in text
    assert "“4 times the power at every station” helps most" in text
    assert text.index(f"every station {stronger:.1f} ") < text.index("An integration time")


def test_no_remedy_is_named_if_none_gains_anything():
    assert best_remedy([Remedy("a", 50, 0.01), Remedy("b", 40, -10), Remedy("c")]) is None
