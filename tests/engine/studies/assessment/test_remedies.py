"""The advice names the true cause, and following it as printed gives what it promised."""

from dataclasses import dataclass

import pytest
from shapely.geometry import MultiPolygon, Polygon, box

import shorefix
from shorefix.plugin.engine.grid.preview import PreviewRaster
from shorefix.plugin.engine.model.requirements import Criterion
from shorefix.plugin.engine.monitor import Monitor
from shorefix.plugin.engine.studies.assessment.shortfall import Shortfall, shortfall_of
from shorefix.plugin.engine.studies.availability.study import ComplianceGrid, compute_compliance
from shorefix.plugin.engine.studies.coverage import coverage_by_period, prepare_coverage
from shorefix.plugin.reports.advice.shortfall import add_shortfall
from shorefix.plugin.reports.render.page import Page, Rows, Text, share
from support import oracle

pytestmark = pytest.mark.filterwarnings("ignore::shorefix.ShoreFixWarning")

# These beacons are as recalled, and not for real use: name, longitude, latitude, kHz and range.
BEACONS = [
    ("Gross Mohrdorf", 12.9333, 54.3667, 308.0, 285),
    ("Helgoland", 7.9, 54.1833, 298.5, 285),
    ("Zeven", 9.25, 53.2833, 303.5, 285),
    ("Hammerodde", 14.7667, 55.3, 289.5, 330),
    ("Dziwnow", 14.7333, 54.0167, 283.5, 150),
    ("Holmsjo", 15.65, 56.45, 292.0, 240),
    ("Kullen", 12.45, 56.3, 293.0, 240),
]
BALTIC = Polygon(
    [(10.413, 54.356), (10.475, 54.635), (12.607, 54.813), (14.553, 55.493), (14.893, 55.37),
     (14.399, 54.884), (12.607, 54.536), (12.267, 54.338)]
)  # fmt: skip


def atoll(count, km, half_deg, **columns):
    """Return stations on a ring, and a square of sea inside a ring of islets."""
    positions = oracle.ring((150, 20), count, km)
    stations = [shorefix.Station(f"S{n}", *at, **columns) for n, at in enumerate(positions)]
    size = km / 5000
    islets = [
        box(x - size, y - size, x + size, y + size) for x, y in oracle.ring((150, 20), 11, 1.1 * km)
    ]
    area = box(150 - half_deg, 20 - half_deg, 150 + half_deg, 20 + half_deg)
    return stations, {"area": area, "coastline": MultiPolygon(islets), "cell_size": 7000 * half_deg}


@dataclass
class Advised:
    plan: shorefix.Plan
    shortfall: Shortfall
    text: str
    tables: list


def advised(stations, target=95, **keywords):
    plan = shorefix.Plan(stations, **keywords)
    checked, monitor = plan._checked, Monitor()
    grid = prepare_coverage(checked, monitor)
    own, judged = coverage_by_period(checked, grid, None, {}, monitor)[0], ()
    if len(checked.settings.criteria) > 1:
        preview, over = PreviewRaster(grid.grid), ComplianceGrid.over(checked, grid, monitor)
        judged = compute_compliance(over, monitor, ["compliance"], preview.write), preview
    shortfall, page = shortfall_of(checked, own, target, monitor, *judged), Page("")
    add_shortfall(page, shortfall)
    text = " ".join(block.text for block in page.blocks if isinstance(block, Text))
    return Advised(plan, shortfall, text, [b.rows for b in page.blocks if isinstance(b, Rows)])


def entered(plan, rows):
    """Return the plan that a user gets by typing in the printed values."""
    stations, keywords = {s.name: s for s in plan.stations}, {}
    references = list(plan._keywords.get("reference_stations", ()))
    for number, (_, where, what) in enumerate(rows):
        pairs = (pair.split(" = ") for pair in what.split(", "))
        values = {name.lower(): float(value) for name, value in pairs}
        if where == "Parameters":
            keywords = {n: int(v) if n == "corrections" else v for n, v in values.items()}
        elif where == "Add to STATIONS":
            stations[number] = shorefix.Station(f"Typed {number}", **values)
        elif where == "Add to REFERENCE_STATIONS":
            references.append(shorefix.Station(f"Typed {number}", **values))
        else:
            name = where.split("'")[1]
            stations[name] = stations[name].having(**values)
    return plan.changed(stations.values(), **keywords, reference_stations=references or None)


def follow_every_remedy(found):
    """Check each printed share against a fresh study of the plan with the printed values."""
    *_, shares, entries = found.tables
    assert len(shares) == len(found.shortfall.remedies) > 0
    for (letter, _, printed, *_), remedy in zip(shares, found.shortfall.remedies):
        plan = entered(found.plan, [row for row in entries if row[0] == letter])
        if found.shortfall.compliance is None:
            percent = shorefix.coverage(plan, []).served_percent
        else:
            grid = ComplianceGrid.of(plan._checked, Monitor())
            percent = compute_compliance(grid, Monitor()).compliant_percent
        assert percent == pytest.approx(remedy.served_percent, abs=1e-6)
        assert printed == share(percent, found.shortfall.target_percent)
    assert "epeatab" not in found.text + str(shares) and "Choose sites" not in found.text


def test_vdes_at_10_m_is_held_back_by_its_floor_and_a_lower_one_is_advised():
    stations, region = atoll(4, 12, 0.04)
    found = advised(stations, **region, system="VDES R-Mode", accuracy_limit_m=10)
    assert "its largest source is the ranging floor" in found.text
    assert "typically 10 m in each range" in found.text
    # Four stations evenly round a ship have an HDOP of 1, so R95 is at least 1.73 σ.
    assert 17.3 < found.shortfall.reachable_accuracy_m < 20
    best = found.shortfall.best_remedy
    assert best.meets_target and best.parameters == {"RANGE_SIGMA_M": 5}
    assert "power" not in found.text + str(found.tables)
    follow_every_remedy(found)


def beacons():
    return [
        shorefix.Station(name, lon, lat, freq_khz=khz, nominal_range_km=km, nominal_field_uv=50)
        for name, lon, lat, khz, km in BEACONS
    ]


def test_one_site_near_the_gap_cures_an_availability_that_the_fading_sky_wave_takes():
    # These sites leave the sea off Bornholm with too few stations near it.
    places = (9.995, 54.712), (10.744, 54.307), (12.091, 54.187), (13.367, 55.341), (11.123, 54.737)
    more = [shorefix.Station(str(at), *at, power_kw=0.0025, freq_khz=296) for at in places]
    given = {"system": "MF R-Mode", "requirement": 4, "period": 2, "sea_type": 1, "cell_size": 4000}
    found = advised(beacons() + more, area=BALTIC, **given)
    best = found.shortfall.best_remedy
    assert found.shortfall.main_cause is Criterion.AVAILABILITY and best.meets_target
    assert len(best.new_stations) == 1 and best.new_stations[0].lon > 14
    follow_every_remedy(found)


def test_mf_at_10_m_in_the_baltic_is_held_back_by_the_sky_wave():
    given = {"system": "MF R-Mode", "accuracy_limit_m": 10, "period": 2, "cell_size": 4000}
    found = advised(beacons(), area=BALTIC, **given)
    assert "its largest source is the sky wave" in found.text
    assert "only stations nearer to the area" in found.text
    best = found.shortfall.best_remedy
    assert "close to the area" in best.change and "power" not in best.change
    assert best.gain_points > 50
    follow_every_remedy(found)


def test_the_accuracy_in_reach_is_the_least_limit_that_meets_the_target():
    stations, region = atoll(3, 30, 0.25)
    found = advised(stations, 40, **region, gdop_limit=2, accuracy_limit_m=5, near_far_db=15)
    metres = found.shortfall.reachable_accuracy_m
    assert f"an accuracy of {metres:g} m over 40 %" in found.text
    assert "their geometry is poor" in found.text
    at, below = (shorefix.coverage(found.plan, [], accuracy_limit_m=k * metres) for k in (1, 0.99))
    assert below.served_percent < 40 <= at.served_percent


def test_a_new_site_beside_weak_eloran_stations_is_as_weak_as_they_are():
    stations, region = atoll(3, 120, 0.9, power_kw=1)
    found = advised(stations, **region, system="eLoran", accuracy_limit_m=25, period=1)
    (site,) = (r for r in found.shortfall.advice.alone if r.new_stations)
    assert site.change.startswith("One more site of 1 kW")
    assert site.new_stations[0].get("power_kw") == 1
    follow_every_remedy(found)


def test_changes_that_are_not_enough_alone_are_tried_together_and_none_is_needless():
    stations, region = atoll(4, 120, 0.5)
    given = {"system": "eLoran", "power_kw": 2, "period": 1, "min_snr_db": -40}
    found = advised(stations, **region, **given, range_sigma_m=12, accuracy_limit_m=8)
    together = found.shortfall.advice.together
    assert not any(remedy.meets_target for remedy in found.shortfall.advice.alone)
    assert together.meets_target and len(together.parameters) > 1 and not together.new_stations
    for needed in together.parameters:
        rest = {name.lower(): v for name, v in together.parameters.items() if name != needed}
        assert shorefix.coverage(found.plan, [], **rest).served_percent < 95
    follow_every_remedy(found)


def test_the_delay_over_land_is_answered_by_better_corrections_and_reference_stations():
    stations, region = atoll(4, 300, 0.2)
    region["coastline"] = box(146, 16, 154, 24).difference(box(149.7, 19.7, 150.3, 20.3))
    found = advised(stations, **region, system="eLoran", corrections=1, accuracy_limit_m=15)
    assert "its largest source is the delay over land" in found.text
    best = found.shortfall.best_remedy
    assert best.meets_target and best.new_reference_stations
    assert best.parameters["CORRECTIONS"] == 5
    follow_every_remedy(found)


def test_masts_that_are_too_low_are_raised_in_the_column_that_holds_them():
    stations, region = atoll(4, 30, 0.1, height_m=15)
    found = advised(stations, **region, propagation=2)
    assert "because stations are out of range (100 %)" in found.text
    assert found.shortfall.best_remedy.columns == {f"S{n}": {"height_m": 45} for n in range(4)}
    follow_every_remedy(found)


def test_three_stations_fail_availability_and_a_spare_or_a_quicker_repair_cures_it():
    stations, region = atoll(3, 60, 0.1)
    found = advised(stations, **region, requirement=1)
    assert found.shortfall.main_cause is Criterion.AVAILABILITY
    assert [gap.cause for gap in found.shortfall.gaps] == [Criterion.AVAILABILITY]
    # Each station is off for 7 h in 3,507, and a fix needs all three.
    assert "outages take about 0.6 % of the year" in found.text
    enough = [remedy.change for remedy in found.shortfall.remedies if remedy.meets_target]
    assert "A mean time to repair of 1.75 h" in enough
    assert any(change.startswith("A spare station") for change in enough)
    follow_every_remedy(found)


def test_a_shorter_repair_time_is_not_offered_for_continuity():
    stations, region = atoll(3, 60, 0.1)
    found = advised(stations, **region, continuity_percent=99.99)
    assert found.shortfall.main_cause is Criterion.CONTINUITY
    assert "repair" not in found.text + str(found.tables)
    assert found.shortfall.best_remedy.meets_target
    follow_every_remedy(found)


def test_if_nothing_helps_the_advice_says_why_and_offers_nothing():
    stations, region = atoll(3, 200, 0.1)
    found = advised(stations, **region, max_range_km=20)
    assert found.shortfall.remedies == []
    for words in (
        "None of the changes that were tried helps",
        "stations are out of range (100 %)",
        "only 0.0 % has a usable fix",
        "no usable coast",
    ):
        assert words in found.text


def test_sites_are_found_for_an_area_that_no_station_reaches():
    _, region = atoll(3, 20, 0.1)
    far, _ = atoll(3, 500, 0.1)
    found = advised(far, **region, max_range_km=60)
    together = found.shortfall.advice.together
    assert together.meets_target and len(together.new_stations) == 3
    follow_every_remedy(found)
