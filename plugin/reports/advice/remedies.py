"""The text and the tables of the remedies, with the values that a user enters to follow each."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from ...engine.model.requirements import Criterion
from ...engine.model.stations import Station
from ...engine.position.service import Service
from ...engine.studies.assessment.causes import Causes
from ...engine.studies.assessment.remedies import Remedy, best_remedy
from ...engine.studies.assessment.shortfall import Shortfall
from ...engine.text import tr
from ..render.page import Page, number, share
from .causes import cause_label, cause_sentences


def add_remedies(page: Page, shortfall: Shortfall) -> None:
    """Add the advice, the share that each remedy gives, and what to enter for each."""
    advice, target = shortfall.advice, shortfall.target_percent
    page.text(" ".join(_summary(shortfall)))
    remedies = {chr(ord("A") + index): each for index, each in enumerate(shortfall.remedies)}
    if remedies:
        measure = tr("Served (%)") if shortfall.compliance is None else tr("Compliant (%)")
        rows = [
            [
                letter,
                remedy.change,
                share(remedy.served_percent or 0.0, target),
                number(remedy.gain_points),
                tr("yes") if remedy.meets_target else tr("no"),
            ]
            for letter, remedy in remedies.items()
        ]
        page.table(["", tr("Change"), measure, tr("Gain (points)"), tr("Requirement met")], rows)
    if advice.lesser:
        page.text(
            tr("These changes help too, but seem to gain no more: {}.").format(
                "; ".join(advice.lesser)
            )
        )
    if advice.useless:
        page.text(tr("These changes gain nothing alone: {}.").format("; ".join(advice.useless)))
    if not advice.has_coast:
        page.text(tr("No new site was tried, because no usable coast was found in reach."))
    if not remedies:
        return
    page.text(
        tr(
            "To follow a remedy, enter its values and keep all others. A new site has the median "
            "values of the existing stations, unless a parameter gives them. Check that the sites "
            "can be built on, and that equipment with these values can be had."
        )
    )
    entries = [[letter, *row] for letter, remedy in remedies.items() for row in _entries(remedy)]
    page.table(["", tr("Where"), tr("What to enter")], entries, tr("The values of each remedy"))


def _summary(shortfall: Shortfall) -> Iterator[str]:
    advice, best = shortfall.advice, best_remedy(shortfall.advice.alone)
    if best is not None:
        yield tr("Of the changes tried alone, “{}” helps most.").format(best.change)
        yield (
            tr("It meets the requirement.") if best.meets_target else tr("It is not enough alone.")
        )
    elif advice.together is None:
        yield tr("None of the changes that were tried helps, alone or together.")
    else:
        yield tr("None of the modest changes that were tried helps alone.")
    if advice.together is not None and advice.together.meets_target:
        yield tr("Remedy A is the smallest set of changes that was found to meet the requirement.")
    elif advice.remaining is not None:
        if shortfall.remedies:
            yield tr(
                "No set of changes was found that meets the requirement. Remedy A comes nearest."
            )
        yield from _what_remains(advice.remaining, shortfall)


def _what_remains(causes: Causes, shortfall: Shortfall) -> Iterator[str]:
    """Yield the sentences on why even the best changes fail, unless the samples show no failure."""
    main: Service | Criterion | None = next(iter(causes.criteria), None)
    # Sea that is not served fails the later criteria too, so those only count if they fail on more.
    if main and causes.criteria.get(Criterion.ACCURACY, 0) >= causes.criteria[Criterion(main)] / 2:
        main = next(iter(causes.service), None)
    if main is not None:
        label = cause_label(main, shortfall.settings)
        text = tr("Even with every helpful change at its strongest, this cause remains: {}.")
        yield text.format(label)
        yield from cause_sentences(causes, main, shortfall.settings)


def _entries(remedy: Remedy) -> Iterator[tuple[str, str]]:
    """Yield where each value of a remedy goes, and the value as it is to be entered."""
    if remedy.parameters:
        yield tr("Parameters"), _assignments(remedy.parameters.items())
    for name, columns in remedy.columns.items():
        yield tr("Station '{}'").format(name), _assignments(columns.items())
    for station in remedy.new_stations:
        yield tr("Add to STATIONS"), _new_row(station)
    for station in remedy.new_reference_stations:
        yield tr("Add to REFERENCE_STATIONS"), _new_row(station)


def _new_row(station: Station) -> str:
    return _assignments([("lat", station.lat), ("lon", station.lon), *station.own])


def _assignments(values: Iterable[tuple[str, float]]) -> str:
    return ", ".join(f"{name} = {value:.10g}" for name, value in values)
