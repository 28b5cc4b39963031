import re
import subprocess
from datetime import date
from pathlib import Path

import pytest

from support import oracle, radio_oracle
from support.layers import boxes, lines, open_sea, points
from support.reports import markup, wording
from support.running import Log, disk_with_room_for, folder_contents, refusal, run

NAMES = ["<b>North</b> & co", "East [% 1+1 %]", "South", "West"]
RING = oracle.ring((150, 20), 4, 120)


def plan(**more):
    given = {"STATIONS": points(RING, name=NAMES), "AREA": boxes((149.5, 19.5, 150.5, 20.5))}
    return {**given, "COASTLINE": open_sea(), "SYSTEM": 3, "CELL_SIZE": 2000, **more}


def sheets(path):
    text = subprocess.run(["pdftotext", "-layout", path, "-"], capture_output=True, check=True)
    return [" ".join(sheet.split()) for sheet in text.stdout.decode().split("\f")[:-1]]


def test_a_plan_that_passes_says_so_on_the_first_page_and_has_every_part():
    route = lines([(149.6, 19.6), (150.4, 20.4)], name=["Fairway"])
    results = run(
        "dossier", **plan(TITLE="Tender <7> & more", ROUTE=route, POWER_KW=1), OUTPUT="d.pdf"
    )
    assert (results["PASSED"], results["SERVED_PERCENT"]) == (True, 100)
    first, *rest = sheets("d.pdf")
    for words in (
        "Tender <7> & more",
        date.today().isoformat(),
        "The requirement is met for repeatability only.",
        "where 95 % is needed",
        "Availability – – not assessed",
        "Route “Fairway” All",
        "100.0 % by day and by night",
        f"Page 1 of {len(rest) + 1}",
    ):
        assert words in first
    images = subprocess.run(
        ["pdfimages", "-list", "-l", "1", "d.pdf"], capture_output=True, text=True
    )
    assert " image " in images.stdout.split("\n", 2)[2]
    text = " ".join(rest)
    for words in (
        "Accuracy",
        "Near-far zones",
        "If a station fails",
        "Fairway",
        "MF R-Mode, typical",
        "What is not modelled",
    ):
        assert words in text
    assert "Where it fails" not in text
    assert re.findall(r"Figure \d+. The field of (.*?)\. ", text) == NAMES
    assert max(sheet.count("The field of") for sheet in rest) > 1, "site sheets share a page"


def test_a_plan_that_fails_says_where_why_and_what_helps_as_coverage_would():
    coast = boxes((150.6, 19.3, 150.9, 19.6))
    given = plan(COASTLINE=coast, PERIOD=1, POWER_KW=2e-5, MIN_SNR_DB=0, ACCURACY_LIMIT_M=15)
    results = run("dossier", **given, OUTPUT="d.html")
    page = markup("d.html")
    text = wording("d.html")
    assert not results["PASSED"] and "The requirement is not met." in text
    assert results["SERVED_PERCENT"] == pytest.approx(run("coverage", **given)["SERVED_PERCENT"])
    assert "<b>North" not in page and "&lt;b&gt;North" in page
    assert re.search(r"The main cause, on [\d.]+ % of the area: Error above 15 m", text)
    stronger = run("coverage", **{**given, "POWER_KW": 8e-5})["SERVED_PERCENT"]
    assert stronger > results["SERVED_PERCENT"]
    assert f"4 times the power at every station {stronger:.1f} " in text
    lat, lon, served = map(
        float, re.findall(r"on the coast at ([\d.]+), ([\d.]+) ([\d.]+) ", text)[-1]
    )
    more = run("coverage", **{**given, "STATIONS": points([*RING, (lon, lat)])})
    assert served == pytest.approx(more["SERVED_PERCENT"], abs=0.2)


def test_the_gap_that_it_names_is_the_zone_round_the_loud_station():
    stations = points([(150, 20), *oracle.ring((150, 20), 3, 300)], name=["Loud", "A", "B", "C"])
    run("dossier", **plan(STATIONS=stations, SYSTEM=0, CELL_SIZE=500), OUTPUT="d.pdf")
    text = sheets("d.pdf")[1]
    km2, km = re.search(
        r"Too many drowned ([\d,]+) 20.0\d+, 1\d+.\d+ ([\d.]+) km from Loud",
        text.replace("19.99", "20.00"),
    ).groups()
    assert float(km2.replace(",", "")) == pytest.approx(3.1416 * (300 / 10**1.05) ** 2, rel=0.15)
    assert float(km) < 1 and "near-far limit of 31 dB" in text and "no usable coast" in text


def test_a_higher_mast_is_tried_for_vhf_and_the_target_decides():
    given = plan(
        STATIONS=points(oracle.ring((150, 20), 4, 15)),
        SYSTEM=0,
        PROPAGATION=2,
        NEAR_FAR_DB=99,
        GDOP_LIMIT=900,
        ACCURACY_LIMIT_M=99_000,
    )
    served = run("dossier", **given, OUTPUT="d.pdf")["SERVED_PERCENT"]
    higher = run("coverage", **given, STATION_HEIGHT_M=80)["SERVED_PERCENT"]
    assert f"Every mast 30 m higher {higher:.1f} " in sheets("d.pdf")[1] and higher > served
    assert run("dossier", **given, TARGET_SERVED_PERCENT=served, OUTPUT="d.html")["PASSED"]


def test_a_wrong_ending_a_cancel_and_a_full_disk_keep_the_older_dossier():
    given = plan(SYSTEM=0, CELL_SIZE=10_000)
    assert ".pdf, .odt or .html" in refusal("dossier", **given, OUTPUT="d.docx")
    Path("d.pdf").write_text("older")
    before, log = folder_contents(), Log()
    log.progressChanged.connect(lambda done: done >= 94 and log.cancel())
    assert "Cancelled" in refusal("dossier", log, **given, OUTPUT="d.pdf")
    with disk_with_room_for(100_000):
        assert "OUTPUT cannot be written" in refusal("dossier", **given, OUTPUT="d.pdf")
    assert folder_contents() == before


def test_a_site_sheet_gives_the_power_that_a_nominal_range_implies():
    stations = points(RING, nominal_range_km=[200.0] * 4, nominal_field_uv=[50.0] * 4)
    run("dossier", **plan(STATIONS=stations, PERIOD=1, CELL_SIZE=5000), OUTPUT="d.html")
    text = wording("d.html")
    stated_w = float(re.search(r"Radiated power ([\d.]+) W, from the nominal range", text)[1])
    expected_kw = 50**2 / 10 ** (radio_oracle.sea_dbuv(300, 200) / 10)
    assert stated_w == pytest.approx(1000 * expected_kw, rel=0.03)
