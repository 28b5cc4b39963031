import subprocess

from support import trials
from support.layers import boxes, open_sea, points
from support.reports import markup
from support.running import Log, refusal, run


def plan(**more):
    stations = points(trials.SITES.values(), name=list(trials.SITES))
    given = {"STATIONS": stations, "AREA": boxes((3.2, 56.1, 3.9, 56.4)), "CELL_SIZE": 2000}
    return {**given, "COASTLINE": open_sea(), **more}


def test_a_log_gives_the_dossier_a_section_and_leaves_its_verdict():
    lon, lat = trials.passage(200)
    levels = trials.field_dbuv(trials.ranges_km(trials.SITES["Bravo"], lon, lat)) - 7
    logs = {
        "LOG": trials.table_log("log.csv", *trials.noisy_fixes(lon, lat, 300), dbuv=levels),
        "REFERENCE": trials.nmea_log("true.nmea", range(200), lon, lat),
    }
    found = run("dossier", **plan(STATION="Bravo", **logs), OUTPUT="d.pdf")
    assert found["PASSED"]
    text = " ".join(
        subprocess.check_output(["pdftotext", "-layout", "d.pdf", "-"]).decode().split()
    )
    assert "The sea trial" in text and "-7.0 dB on average" in text
    assert "Served share of the area (%) 100.0 0.0" in text


def test_without_a_log_there_is_no_section_and_a_bad_one_is_refused():
    log = Log()
    run("dossier", log, **plan(STATION="Bravo"), OUTPUT="d.html")
    assert "sea trial" not in markup("d.html")
    assert "STATION is ignored" in log.warnings
    letter = trials.written("letter.txt", ["Dear Sir,"])
    assert "LOG" in refusal("dossier", **plan(LOG=letter), OUTPUT="e.html")
