"""Show the results of a sea trial, in the report of `checksurvey` and in the dossier."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...engine.arrays import Array
from ...engine.monitor import Monitor
from ...engine.studies.trial.comparison import Trial
from ...engine.studies.trial.levels import FOLDS, LevelComparison
from ...engine.studies.trial.positions import PositionErrors
from ...engine.text import tr
from ...outputs.style.legends import LAND_COLOUR
from ...outputs.vector import trial_tables as tables
from ..render.maps import HALF, WHOLE, MapMaker
from ..render.page import Key, Number, Page, number, share
from ..render.plots import SERIES
from . import trial_plots as plots

_MAX_PLOTS = 12
_MAX_MAPPED = 1000
ServedShares = Sequence[float]
"""These are the served shares before and after calibration. There are none without an area."""


def _number_cell(value: float | None, digits: int = 1, sign: str = "") -> Number:
    """Return a number for a table, or a dash for `None`. Adding 0 turns -0.0 into 0.0."""
    return Number("–" if value is None else f"{round(value, digits) + 0:{sign},.{digits}f}")


def survey_headline(trial: Trial) -> str:
    """Return the main results in a few sentences."""
    parts, levels, errors = [], trial.overall, trial.errors
    if levels is not None and levels.bias_db is not None:
        text = tr("Measured less predicted level: {} dB on average, median {} dB.")
        parts.append(
            text.format(*(_number_cell(v, 1, "+") for v in (levels.bias_db, levels.median_db)))
        )
        medians = trial.station_medians_db
        if len(medians) > 1:
            ends = (_number_cell(db, 1, "+") for db in (medians[0], medians[-1]))
            parts.append(tr("By station it runs from {} to {} dB.").format(*ends))
    if errors is not None and errors.inside_percent is not None:
        text = tr("R95 is {} m measured and {} m predicted; {} % of fixes are inside their circle.")
        radii = (_number_cell(metres) for metres in (errors.measured_r95_m, errors.predicted_r95_m))
        parts.append(text.format(*radii, share(errors.inside_percent)))
    elif errors is not None:
        text = tr("R95 is {} m measured, where the plan predicts no fix.")
        parts.append(text.format(_number_cell(errors.measured_r95_m)))
    if not parts:
        text = tr("Nothing measured can be compared. The plan serves {} % of the track's fixes.")
        parts.append(text.format(share(trial.served_fixes_percent)))
    return " ".join(parts)


def survey_page(trial: Trial, served: ServedShares, monitor: Monitor) -> Page:
    """Return the report of `checksurvey`."""
    page = Page(tr("ShoreFix survey check"))
    add_survey(page, trial, served, monitor)
    return page


def add_survey(page: Page, trial: Trial, served: ServedShares, monitor: Monitor) -> None:
    """Add the headline, maps, plots and calibration of a trial to a page."""
    page.verdict(survey_headline(trial))
    extent = trial.track.sea.extent
    extent = extent.grown(0.08 * max(extent.size))
    coast, stations = trial.plan.region.coast, trial.plan.network.stations
    maker = MapMaker(extent, coast, stations, monitor)

    def draw(parts: Sequence[tuple[str, Array]], column: str, caption: str) -> None:
        """Add a map for each titled set of records, with two maps in a row."""
        keys = [Key(c.colour, c.label) for c in tables.colouring(column)[1]]
        pictures = []
        for index, (title, records) in enumerate(parts):
            width = WHOLE if index == len(parts) - 1 and index % 2 == 0 else HALF
            sample = plots.random_sample(records, _MAX_MAPPED)
            dots = tables.records_table(trial, monitor.part(0, 0), sample, column)
            pictures.append((title, maker.draw(None, [dots], width)))
        for start in range(0, len(pictures), 2):
            page.pictures(
                pictures[start : start + 2], caption, [*keys, Key(LAND_COLOUR, tr("Land"))]
            )

    if trial.overall is not None:
        page.heading(tr("Levels"))
        # One map would hide all but one station's dots, as they share the track.
        by_station = [
            (trial.log.names[index], comparison.records)
            for index, comparison in trial.by_station.items()
        ]
        caption = tr("The measured level against the predicted one.")
        _add_level_table(page, trial, trial.overall)
        draw(by_station[:_MAX_PLOTS], tables.DIFFERENCE, caption)
        _add_level_plots(page, trial, trial.overall, monitor.part(0.2, 0.8))
    if trial.errors is not None:
        page.heading(tr("Positions"))
        draw(
            [("", trial.errors.fixes)],
            tables.ERROR,
            tr("Each fix's error against its predicted R95."),
        )
        _add_positions(page, trial, trial.errors)
    elif trial.overall is None:
        page.heading(tr("The prediction along the track"))
        draw(
            [("", np.arange(len(trial.log)))], tables.SERVED, tr("Where the plan serves the track.")
        )
        if np.isfinite(trial.fixes.r95_m).any():
            page.picture(plots.error_plot(trial, None), tr("Gaps are where there is no fix."))
    _add_calibration(page, trial, served)
    _add_logs(page, trial)


def _add_level_table(page: Page, trial: Trial, overall: LevelComparison) -> None:
    named = [(trial.log.names[index], comparison) for index, comparison in trial.by_station.items()]
    header = [tr("Station"), tr("Records"), tr("In the fit"), tr("Bias (dB)"), tr("Median (dB)")]
    header += [tr("Scatter (dB)"), tr("Exponent"), tr("Model's exponent")]
    rows = []
    for name, comparison in named + [(tr("All"), overall)] * (len(named) > 1):
        fit = comparison.exponent
        rows.append(
            [
                name,
                *(number(len(records), 0) for records in (comparison.records, comparison.fitted)),
                *(_number_cell(db, 1, "+") for db in (comparison.bias_db, comparison.median_db)),
                _number_cell(comparison.scatter_db),
                Number(f"{fit.measured:.2f} ± {fit.error:.2f}" if fit else "–"),
                _number_cell(fit.predicted if fit else None, 2),
            ]
        )
    page.table(header, rows)
    page.text(
        tr(
            "Bias is the mean of measured less predicted, and scatter its standard deviation. The "
            "exponent is n in a − 10 n log d; its standard error is too small where neighbouring "
            "readings fade together."
        )
    )
    if len(named) > _MAX_PLOTS:
        page.text(tr("The first {} stations are mapped and plotted.").format(_MAX_PLOTS))


def _add_level_plots(page: Page, trial: Trial, overall: LevelComparison, monitor: Monitor) -> None:
    named = [(trial.log.names[index], comparison) for index, comparison in trial.by_station.items()]
    for index, (name, comparison) in enumerate(named[:_MAX_PLOTS]):
        monitor.step(index / len(named[:_MAX_PLOTS]))
        if np.isfinite(trial.predicted.level[comparison.records]).any():
            caption = tr("Level against range. A band shows how the prediction varies at a range.")
            page.pictures([(name, plots.level_plot(trial, comparison))], caption)
    if len(overall.fitted):
        few = len(named) <= len(SERIES)
        groups = [comparison.fitted for _, comparison in named] if few else [overall.fitted]
        keys = [Key(colour, name) for colour, (name, _) in zip(SERIES, named) if few]
        caption = tr("The difference against time, of the readings in the fit.")
        page.picture(plots.difference_plot(trial, groups), caption, keys)


def _add_positions(page: Page, trial: Trial, errors: PositionErrors) -> None:
    east_m, north_m = errors.shift_m
    inside = errors.inside_percent
    page.table(
        [],
        [
            [tr("Fixes matched by time"), number(len(errors.fixes), 0)],
            [tr("Measured R95 (m)"), _number_cell(errors.measured_r95_m, 2)],
            [tr("Predicted R95 (m)"), _number_cell(errors.predicted_r95_m, 2)],
            [tr("Inside their predicted circle (%); 95 is expected"), _number_cell(inside)],
            [tr("Median error (m)"), _number_cell(errors.median_m, 2)],
            [tr("Median shift to the east (m)"), _number_cell(east_m, 2, "+")],
            [tr("Median shift to the north (m)"), _number_cell(north_m, 2, "+")],
        ],
    )
    caption = tr("Error against time. Errors over four times the measured R95 may be off the top.")
    page.picture(plots.error_plot(trial, errors), caption)


def _add_calibration(page: Page, trial: Trial, served: ServedShares) -> None:
    calibration, network = trial.calibration, trial.plan.network
    page.heading(tr("Calibration"))
    if calibration.changed:
        sigma = tr("Floor of σ (m)") if network.settings.ranging else tr("σ (m)")
        rows = [
            [
                station.name,
                _number_cell(network.column("offset_db")[index], 2, "+"),
                _number_cell(calibration.offsets_db.get(station.name), 2, "+"),
                _number_cell(network.column("sigma_m")[index], 2),
                _number_cell(calibration.sigmas_m.get(station.name), 2),
            ]
            for index, station in enumerate(network.stations)
            if station.name in calibration.offsets_db or station.name in calibration.sigmas_m
        ]
        page.table([tr("Station"), tr("Offset (dB)"), tr("Fitted"), sigma, tr("Fitted")], rows)
        header = [tr("Test"), tr("Before"), tr("After")]
        page.table(header, _test_rows(trial, served), tr("The tests of the fit"))
        page.text(
            tr(
                "An offset gains the median difference. All stations share one factor on σ, which "
                "puts 95 % of fixes inside their circles. For the unseen figures the track is cut "
                "into {} parts, and each is judged by a fit to the others."
            ).format(FOLDS)
        )
    elif served:
        page.text(tr("The plan serves {} % of the area.").format(share(served[0])))
    for note in calibration.notes:
        page.text(note)


def _test_rows(trial: Trial, served: ServedShares) -> list[list[str]]:
    """Return the rows that compare the plan before and after calibration."""
    rows, fit = [], trial.calibration.sigma_fit
    if (test := trial.offset_test) is not None:
        rows.append([tr("Error of level on unseen parts, RMS (dB)"), *map(number, test.rms_db)])
        medians = map(number, test.median_db)
        rows.append([tr("Error of level on unseen parts, median (dB)"), *medians])
    if fit is not None and trial.errors is not None:
        shares = trial.errors.inside_percent, fit.held_out_inside_percent
        rows.append(
            [tr("Fixes inside their circle on unseen parts (%)"), *map(_number_cell, shares)]
        )
    if served:
        rows.append([tr("Served share of the area (%)"), *map(share, served)])
    return rows


def _add_logs(page: Page, trial: Trial) -> None:
    page.heading(tr("What was read"))
    for parameter, log in ((tr("Log"), trial.log), (tr("Reference"), trial.reference)):
        if log is not None:
            text = tr("{} '{}': {:,} records used, {}.")
            page.text(text.format(parameter, log.name, len(log), log.time_span()))
            if rows := [[cause, number(count, 0)] for cause, count in log.left_out.most_common()]:
                caption = tr("The records of “{}” that were left out").format(log.name)
                page.table([tr("Left out"), tr("Count")], rows, caption)
    if len(trial.log) > _MAX_MAPPED:
        text = tr("A map shows up to {:,} records and a plot {:,}, at random. The figures use all.")
        page.text(text.format(_MAX_MAPPED, plots.MAX_POINTS))
