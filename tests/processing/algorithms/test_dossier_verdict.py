"""The dossier under a requirement: its first page, its parts, and its identity."""

import re
import subprocess
import zipfile
from pathlib import Path

import pytest

from support import oracle
from support.layers import box_ring, boxes, layer, lines, open_sea, points
from support.reports import markup, wording
from support.running import Log, refusal, run

NAMES = ["North", "East", "South", "West"]
WIDE, PORT = (149.5, 19.5, 150.5, 20.5), (149.9, 19.9, 150.1, 20.1)


def plan(count=4, **more):
    stations = points(oracle.ring((150, 20), count, 120), name=NAMES[:count])
    given = {"STATIONS": stations, "AREA": boxes(WIDE), "COASTLINE": open_sea()}
    return {**given, "CELL_SIZE": 4000, **more}


def parts(*each, **columns):
    return layer("Polygon", [f"POLYGON({box_ring(*box)})" for box in each], **columns)


def first_page(log=None, **given):
    results = run("dossier", log, **given, OUTPUT="d.pdf")
    text = subprocess.check_output(["pdftotext", "-layout", "-l", "1", "d.pdf", "-"]).decode()
    return results, " ".join(text.split())


def html(log=None, **given):
    results = run("dossier", log, **given, OUTPUT="d.html")
    return results, wording("d.html")


def test_three_stations_serve_all_the_sea_and_yet_fail_an_availability_of_99_8_percent():
    # Each is on the air for 3500 h in 3507, so all three are for 99.40 % of the time.
    route = lines([(150, 19.8), (150, 20.2)], name=["Lane"])
    results, text = first_page(**plan(3, REQUIREMENT=1, ROUTE=route))
    # Near 20° N, a degree of latitude is 110.7 km long.
    assert "On the routes, 44.3 km does not comply." in text and "Availability 44.3 km" in text
    assert (results["SERVED_PERCENT"], results["COMPLIANT_PERCENT"]) == (100, 0)
    assert not results["PASSED"] and "The requirement is not met." in text
    assert re.search(r"Availability 99.8 % .*? 99.40 % 0.0 fail", text)
    assert re.search(r"Accuracy 100 m .*? 100.0 pass", text)
    assert text.count("not assessed") == 2 and "Every station is needed." in text
    assert "failures = 3500 h" in text


def test_a_typed_limit_and_known_outages_pass_with_no_guess():
    given = plan(3, REQUIREMENT=1, AVAILABILITY_PERCENT=99.3, MTBF_H=3500, RANGE_SIGMA_M=10)
    results, text = html(**given, MTTR_H=6)
    assert results["PASSED"] and results["COMPLIANT_PERCENT"] == 100
    assert "Ranging error, 1σ = " not in text and "Mean time to repair a station = " not in text


def test_accuracy_alone_computes_no_availability(monkeypatch):
    module = "shorefix.plugin.engine.studies.assessment.area_verdict"
    monkeypatch.setattr(f"{module}.judge", lambda *_: pytest.fail("availability was computed"))
    given = plan(AREA=boxes((149.5, 19.5, 153.5, 20.5)), MAX_RANGE_KM=240)
    results = run("dossier", **given, TARGET_SERVED_PERCENT=10, OUTPUT="d.html")
    served = run("coverage", **given)["SERVED_PERCENT"]
    assert results["COMPLIANT_PERCENT"] == results["SERVED_PERCENT"] == served < 60


def test_a_first_page_that_passes_still_shows_the_route_the_outage_and_the_guesses():
    given = plan(MAX_RANGE_KM=160, GDOP_LIMIT=50, AREA=boxes((149.6, 19.6, 150.4, 20.4)))
    route = lines([(150, 20), (152, 20)], name=["Way out"])
    results, text = first_page(**given, ROUTE=route)
    along = run(
        "routeprofile", **{k: given[k] for k in given.keys() - {"AREA", "CELL_SIZE"}}, ROUTE=route
    )
    unserved_km = along["SEA_KM"] * (1 - along["SERVED_PERCENT"] / 100)
    assert results["PASSED"] and unserved_km > 35
    assert f"On the routes, {unserved_km:.1f} km is not served." in text
    assert f"Route “Way out” {unserved_km:.1f} km of the {along['SEA_KM']:.1f} km" in text
    name, percent = re.search(r"Worst outage Without (\w+), ([\d.]+) %", text).groups()
    others = [each for n, each in zip(NAMES, oracle.ring((150, 20), 4, 120)) if n != name]
    left = run("coverage", **{**given, "STATIONS": points(others), "CELL_SIZE": 200})
    assert float(percent) == pytest.approx(left["SERVED_PERCENT"], abs=1) and float(percent) < 99
    assert re.search(r"Guessed values Ranging error[^=]*= 10 m", text)


def test_every_part_must_pass_and_a_loose_typed_limit_does_not_reach_a_named_requirement():
    area = parts(WIDE, PORT, name=["Coast", "Port"], requirement=[None, "IALA R-129 port approach"])
    results, text = html(**plan(AREA=area, ACCURACY_LIMIT_M=100))
    assert results["SERVED_PERCENT"] == 100 and not results["PASSED"]
    # The port has a twenty-fifth of the area of the coast, and no fix there is within 10 m.
    assert results["COMPLIANT_PERCENT"] == pytest.approx(100 * 25 / 26, abs=0.1)
    assert (
        "These do not: Port." in text and "Port IALA R-129 port approach 10 m 0.0 %, fail" in text
    )
    assert "The rest of the area 100 m 100.0 %, pass" in text


def test_parts_pass_by_their_own_accuracy_although_the_whole_area_fails_the_typed_one():
    area = parts(WIDE, PORT, accuracy_m=["50 m", "30"])
    results, text = html(**plan(AREA=area, ACCURACY_LIMIT_M=1))
    assert (results["PASSED"], results["COMPLIANT_PERCENT"]) == (True, 100)
    assert results["SERVED_PERCENT"] == 0 and "Every part does." in text
    assert "Part “Feature 2”" in text and "Where it fails" not in text


@pytest.mark.parametrize(
    ("columns", "words"),
    [
        ({"requirement": ["coastal"]}, "Its options are"),
        ({"requirement": [9]}, "requirement cannot be 9"),
        ({"accuracy_m": [0.0]}, "accuracy_m is 0"),
        ({"accuracy_m": ["good"]}, "accuracy_m must be a number"),
    ],
)
def test_a_bad_limit_of_a_part_is_refused_by_the_name_of_its_feature(columns, words):
    message = refusal("dossier", **plan(AREA=parts(WIDE, name=["Bay"], **columns)), OUTPUT="d.pdf")
    assert "AREA" in message and "Bay" in message and words in message


def test_a_shapefiles_short_column_is_read_and_a_similar_one_is_warned_of():
    area, log = parts(WIDE, requiremen=[1], accuracy=[5.0]), Log()
    _, text = html(log, **plan(AREA=area))
    assert "Feature 1 IMO A.1046(27) ocean" in text
    assert "these columns are not read: accuracy." in log.warnings


def test_the_document_is_controlled_in_every_format():
    given = plan(CLIENT="Ports <& Co>", AUTHOR="Survey team", REVISION="B", SYSTEM=4, GDOP_LIMIT=9)
    given |= {"STATIONS": points(oracle.ring((150, 20), 4, 10)), "AREA": boxes(PORT)}
    given |= {"CELL_SIZE": 1000, "TARGET_SERVED_PERCENT": 0}
    metadata = (Path(__file__).parents[3] / "metadata.txt").read_text("utf-8")
    version = re.search(r"^version=(.*)$", metadata, re.MULTILINE)[1]
    run("dossier", **given, OUTPUT="d.odt")
    with zipfile.ZipFile("d.odt") as archive:
        odt = re.sub("<[^>]*>", " ", archive.read("content.xml").decode())
    for text in (html(**given)[1], " ".join(odt.split())):
        for words in (
            "Client: Ports &lt;&amp; Co&gt; | Author: Survey team | Revision: B",
            f"ShoreFix {version}",
            "Contents",
            "Approved by",
            "Build list",
            "ITU-R P.1812",
            "No measurements of this kind of system",
            "162 MHz",
            "12.5 W",
            "Weakest usable SNR = 45 dB-Hz",
        ):
            assert words in text
        for kind in ("Figure", "Table"):
            numbers = [int(n) for n in re.findall(rf"{kind} (\d+)\. ", text)]
            assert list(dict.fromkeys(numbers)) == list(range(1, numbers[-1] + 1))


def test_an_outage_that_gains_sea_is_not_written_as_a_negative_loss():
    ring = oracle.ring((150, 20), 4, 300)
    _, text = html(**plan(STATIONS=points([(150, 20), *ring], name=["Loud", *NAMES])))
    assert re.search(r"Loud none; [\d,]+ gained 100.0", text)


def test_each_line_of_a_fairway_may_have_its_own_accuracy():
    ways = [(149.6, 20), (150.4, 20)], [(150, 19.6), (150, 19.9)]
    area = lines(*ways, name=["Lane", "Entrance"], accuracy_m=[100.0, 5.0])
    results, text = html(**plan(AREA=area, CORRIDOR_KM=8, CELL_SIZE=700))
    assert not results["PASSED"] and "These do not: Entrance." in text
    assert "Lane 100 m 100.0 %, pass" in text


def test_an_accent_in_a_heading_does_not_hide_the_limit_of_a_part():
    results, _ = html(**plan(AREA=parts(WIDE, **{"Áccuracy_m": [1.0]}), ACCURACY_LIMIT_M=100))
    assert results["SERVED_PERCENT"] == 100 and not results["PASSED"]


@pytest.mark.parametrize("algorithm", ["assess", "coverage", "outage"])
def test_other_algorithms_name_the_features_whose_own_limits_they_do_not_apply(algorithm):
    area, log = parts(WIDE, PORT, name=["Coast", "Port"], accuracy_m=[None, "ten"]), Log()
    run(algorithm, log, **plan(AREA=area), REPORT="r.html")
    for text in (log.warnings, markup("r.html")):
        assert "which is not applied here: Port. " in text


def test_the_dossier_and_an_empty_column_give_no_warning_of_unused_limits():
    log = Log()
    html(log, **plan(AREA=parts(WIDE, PORT, accuracy_m=[None, 10])))
    run("assess", log, **plan(AREA=parts(WIDE, PORT, accuracy_m=["", None])))
    assert "not applied" not in log.warnings


def test_each_table_has_a_caption_of_its_own():
    route = lines([(150, 20), (152, 20)], name=["Way out"])
    given = plan(3, REQUIREMENT=1, MAX_RANGE_KM=200, ROUTE=route, CELL_SIZE=5000)
    run("dossier", **given, OUTPUT="d.html")
    captions = re.findall(r"<caption>Table \d+\. (.*?)</caption>", markup("d.html"))
    assert len(captions) > 12 and len(set(captions)) == len(captions)
    assert "The stretches of “Way out” that are not served" in captions


def test_the_sheet_of_a_chosen_site_has_its_cost_and_a_power_of_four_figures():
    rated = {"nominal_range_km": [285] * 3, "nominal_field_uv": [50] * 3}
    beacons = points(oracle.ring((150, 20), 3, 120), **rated)
    given = plan(STATIONS=beacons, SYSTEM=3, CELL_SIZE=5000)
    site = points([(151, 21)], name=["New"], cost=[150000])
    network = run("optimisesites", **given, CANDIDATES=site, COUNT=1)["OUTPUT"]
    sheet = html(**{**given, "STATIONS": network})[1].split("The field of Station 3")[1]
    assert "Cost 150,000" in sheet and "not used" not in sheet
    assert re.search(r"Radiated power \d\.\d{1,3} W ", sheet)


def test_the_gdop_says_that_it_counts_drowned_stations_only_if_there_are_any():
    sentence = "These figures count drowned stations"
    assert sentence in html(**plan(NEAR_FAR_DB=5))[1] and sentence not in html(**plan())[1]
