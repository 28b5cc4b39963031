"""The sections on corrections, clear paths, the error budget and twin fixes."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping

from ...engine.model.options import Corrections
from ...engine.model.settings import Settings
from ...engine.model.stations import Network
from ...engine.position.accuracy_basis import basis_sentence
from ...engine.position.error_budget import MANY_STATIONS, Hearing
from ...engine.radio.signals import ErrorSource
from ...engine.studies.diagnosis.alternatives import CLEAR_PATHS, Alternatives
from ...engine.studies.diagnosis.budgets import Outlook, Spot, SpotBudget
from ...engine.studies.diagnosis.findings import Diagnosis
from ...engine.studies.diagnosis.twins import TwinShares
from ...engine.text import listing, tr
from ...outputs.style import legends
from ..render.maps import MapMaker
from ..render.page import Number, Page, number, share
from . import common


def add_alternatives(
    page: Page, found: Alternatives, settings: Settings, of_sea: bool = True, target: float = 100.0
) -> None:
    """Add the served share under each level of corrections, or by clear paths, if they apply.

    The shares are of the sea, or else of the length of some routes.
    """
    clear_percent = found.in_own_period(CLEAR_PATHS)
    if clear_percent is not None:
        page.heading(tr("Clear paths"))
        page.text(_clear_paths_text(settings, share(clear_percent, target)))
    if Corrections.REPEATABILITY not in found.served_percent:
        return
    page.heading(tr("What corrections would give"))
    text = tr(
        "Land delays the signal, which moves the fix. The first row leaves that out. Each other "
        "row is the share served to {:g} m of the true position, for a receiver with those "
        "corrections."
    )
    header = [tr("{}: served (%)").format(period.label) for period in found.periods]
    rows = []
    for level in Corrections:
        label = tr("{} (this plan)").format(level.label)
        shares = found.served_percent.get(level)
        cells = (
            [Number("–")] * len(header) if shares is None else [share(s, target) for s in shares]
        )
        rows.append([label if level is settings.corrections else level.label, *cells])
    caption = "" if of_sea else tr("What corrections would give on the routes")
    page.table([tr("Corrections"), *header], rows, caption)
    notes = [text.format(settings.accuracy_limit_m)]
    notes.append(tr("A surveyed map is taken to hold everywhere."))
    if found.computed_map_is_worse:
        notes.append(
            tr(
                "A computed map serves less than none here. Similar delays on all paths cancel in "
                "the fix, but the map's errors are taken as independent, and so do not."
            )
        )
    if of_sea:
        notes.append(tr("The rows other than this plan's may be counted on a coarser grid."))
    if Corrections.REFERENCE_STATIONS not in found.served_percent:
        notes.append(
            tr("The last two levels need reference stations, and REFERENCE_STATIONS gives none.")
        )
    page.text(" ".join(notes))


def _clear_paths_text(settings: Settings, percent: str) -> str:
    if settings.line_of_sight_only:
        return tr("Served by clear paths alone: {} %. This plan uses no blocked path.").format(
            percent
        )
    return tr(
        "Served by clear paths alone: {} %. Any further service relies on signals that bend over "
        "land or the horizon. Their detour is counted in the error, but their echoes are not."
    ).format(percent)


def add_budget(page: Page, budgets: Mapping[Spot, SpotBudget], network: Network) -> None:
    """Add the error budgets, what they say of more stations, and why stations are not heard."""
    settings = network.settings
    titles = {
        Spot.TYPICAL: tr("Typical place"),
        Spot.WORST: tr("Worst place"),
        Spot.NO_FIX: tr("A place with no fix"),
    }
    fixes = {titles[spot]: each for spot, each in budgets.items() if each.outlook is not None}
    page.heading(tr("Error budget"))
    if fixes:
        text = tr(
            "Each cause gives an error of the range, and the geometry multiplies it. The parts add "
            "by their squares. The typical place has the median error of the sea with a fix. The "
            "worst has the largest error within the GDOP limit, if any sea is within it."
        )
        _add_budget_table(page, fixes, settings)
        page.text(f"{text} {basis_sentence(settings)}")
        for title, budget in fixes.items():
            page.text(tr("{}: {}").format(title, _outlook_text(budget, settings)))
    rows = [[tr("Latitude, longitude"), *(f"{b.lat:.3f}, {b.lon:.3f}" for b in budgets.values())]]
    if network.periods_differ:
        rows.append([tr("Period"), *(b.period.label for b in budgets.values())])
    for reason in Hearing:
        names = [budget.hearing.get(reason, []) for budget in budgets.values()]
        if any(names):
            rows.append([reason.label, *(listing(each, 6) or "–" for each in names)])
    caption = tr("Stations at each place")
    page.table([caption, *(titles[spot] for spot in budgets)], rows, caption)


def _add_budget_table(page: Page, fixes: Mapping[str, SpotBudget], settings: Settings) -> None:
    def row(label: str, range_m: Callable[[SpotBudget], float]) -> list[str]:
        factors = ((budget, factor) for budget in fixes.values() for factor in (1, budget.geometry))
        return [label, *(common.metres(range_m(budget) * factor) for budget, factor in factors)]

    def of_cause(cause: ErrorSource) -> list[str]:
        return row(cause.label, lambda budget: budget.range_error_m[cause])

    header, geometry = [tr("Cause")], [tr("Factor of the geometry")]
    for title, budget in fixes.items():
        header += [tr("{}: range, 1σ (m)").format(title), f"{settings.accuracy_measure.label} (m)"]
        geometry += [Number(""), Number(f"× {budget.geometry:,.2f}")]
    rows = [of_cause(cause) for cause in next(iter(fixes.values())).range_error_m]
    total = row(tr("All together"), lambda budget: budget.error_m / budget.geometry)
    page.table(header, [*rows, total, geometry])


def _outlook_text(budget: SpotBudget, settings: Settings) -> str:
    """Return what the largest cause is, and whether more stations can meet the limit."""
    if budget.largest is None:
        return ""
    cause = tr("the largest cause is “{}”.").format(budget.largest.label)
    figures = MANY_STATIONS, common.metres(budget.best_error_m), settings.accuracy_limit_m
    if budget.outlook is Outlook.MET:
        return f"{cause} {tr('The error is within the limit.')}"
    if budget.outlook is Outlook.LOWER_FLOOR:
        text = tr(
            "No practical number of stations will help: even with {} evenly round the ship, the "
            "floor alone gives {} m, where {:g} m is needed."
        )
        return f"{cause} {text.format(*figures)} {_cure(ErrorSource.FLOOR)}"
    if budget.outlook is Outlook.BETTER_RANGES:
        text = tr(
            "No practical number of stations with ranges like these will help: even {} evenly "
            "round the ship give {} m, where {:g} m is needed."
        )
        return f"{cause} {text.format(*figures)} {_cure(budget.largest)}"
    text = tr(
        "More stations with ranges like these can meet the limit, if they bring the factor of the "
        "geometry down to {}."
    )
    needed = budget.geometry * settings.accuracy_limit_m / budget.error_m
    return f"{cause} {text.format(number(needed, 2))}"


def _cure(cause: ErrorSource) -> str:
    return {
        ErrorSource.FLOOR: tr("It takes a better signal, better timing or a better receiver."),
        ErrorSource.NOISE: tr("It takes more power, nearer stations or a longer integration time."),
        ErrorSource.SKY_WAVE: tr("It takes nearer stations; more power does not help."),
        ErrorSource.DELAY: tr("It takes better corrections, or paths that cross less land."),
        ErrorSource.DETOUR: tr("It takes higher masts, or sites that see this sea."),
    }[cause]


def add_twins(page: Page, diagnosis: Diagnosis, maker: MapMaker) -> None:
    """Add the share of the sea that has a twin fix, and its map if it can be seen."""
    page.heading(tr("Twin fixes"))
    if diagnosis.twins.percent >= common.LEAST_MAPPED_PERCENT:
        quantity = legends.twin()
        caption = tr("The distance to the twin. It may lie outside this map.")
        picture = maker.draw((diagnosis.twin_preview, quantity))
        page.picture(picture, caption, common.map_keys(maker, quantity))
    page.text(twins_text(diagnosis.twins, of_sea=True))


def twins_text(twins: TwinShares, of_sea: bool) -> str:
    """Return the shares with a twin fix, of the sea or else of the length of some routes."""
    meaning = tr(
        "A twin is a second position at sea that fits the same ranges and hears the same stations."
    )
    if not twins.percent:
        return f"{meaning} {tr('None was found.')}"
    text = tr("{} % of the sea has one, and {} % has one and yet counts as served.")
    if not of_sea:
        text = tr("{} % of the length at sea has one, and {} % has one and yet counts as served.")
    sentences = [meaning, text.format(share(twins.percent), share(twins.served_percent))]
    if not math.isnan(twins.median_km):
        text = tr(
            "In the served part, half the twins are within {} km, and one in twenty within {} km."
        )
        distances = (number(km, int(km < 100)) for km in (twins.median_km, twins.near_km))
        sentences.append(text.format(*distances))
    sentences.append(
        tr("A ship that knows its position to half the distance can tell the two apart.")
    )
    return " ".join(sentences)
