"""The verdict on a requirement, the table of its criteria, and what was not assessed."""

from __future__ import annotations

import math

from ...engine.model.options import Integrity
from ...engine.model.requirements import REQUIREMENTS, Criterion
from ...engine.model.settings import Settings
from ...engine.position.accuracy import ACCURACY_CAP_M
from ...engine.position.accuracy_basis import basis_label, basis_sentence
from ...engine.position.compliance.protection import NO_PROTECTION_M
from ...engine.studies.judgement import Scorecard
from ...engine.text import tr
from ...outputs.style.compliance import limit_text, requirement_name
from ...outputs.style.legends import BAD, GOOD
from ..render.page import Key, Number, Page, share
from ..sections import common


def nines(percent: float) -> Number:
    """Format a percentage near 100 so that two figures of what it lacks are seen.

    It is rounded down, so that a value that misses a limit never seems to meet it.
    """
    lacking = 100 - percent
    if lacking < 1e-9 or percent <= 0:
        return Number("100" if percent > 0 else "0")
    digits = min(max(1 - math.floor(math.log10(lacking)), 1), 6)
    return Number(f"{math.floor((percent + 1e-10) * 10**digits) / 10**digits:.{digits}f}")


def compliance_headline(card: Scorecard, target_percent: float, of_sea: bool = True) -> str:
    """Return whether the plan complies, and otherwise which criteria fail.

    The shares are of the sea, or with `of_sea` false, of the length of the routes at sea.
    """
    passed, name = card.passed(target_percent), requirement_name(card.settings)
    verdict = tr("The plan complies with {}.") if passed else tr("The plan does not meet {}.")
    amount = tr("{} % of the sea meets every criterion, and {:g} % must.")
    if not of_sea:
        verdict = tr("The routes comply with {}.") if passed else tr("The routes do not meet {}.")
        amount = tr("{} % of the length at sea meets every criterion, and {:g} % must.")
    texts = [
        verdict.format(name),
        amount.format(share(card.compliant_percent, target_percent), target_percent),
    ]
    failing = [
        f"{criterion.label} ({share(percent, target_percent)} %)"
        for criterion, percent in card.passing_percent.items()
        if not card.passed(target_percent, criterion)
    ]
    if failing and len(card.passing_percent) > 1:
        texts.append(
            tr("These criteria fail, each with the share that meets it: {}.").format(
                ", ".join(failing)
            )
        )
    elif not failing and not passed:
        texts.append(tr("Each criterion passes alone, but they fail in different places."))
    if len(card.passing_percent) == 1:
        texts.append(tr("Only accuracy has a limit."))
    return " ".join([*texts, basis_sentence(card.settings)])


def add_criteria(page: Page, card: Scorecard, target_percent: float, of_sea: bool = True) -> None:
    """Add one row for each criterion, with its limit, its origin, its result and its verdict."""
    settings = card.settings
    met = tr("Sea that meets it (%)") if of_sea else tr("Length that meets it (%)")
    header = [tr("Criterion"), tr("Limit"), tr("Origin"), tr("Median"), met, tr("Verdict")]
    rows: list[list[object]] = []
    for criterion in Criterion:
        row: list[object] = [
            criterion.label,
            "–",
            "",
            value_text(criterion, card.medians.get(criterion)),
        ]
        if criterion in card.passing_percent:
            row[1:3] = _limit(settings, criterion), settings.origin(criterion.setting)
            row.append(share(card.passing_percent[criterion], target_percent))
            row.append(verdict_key(card.passed(target_percent, criterion)))
        else:
            row[2] = settings.origin(criterion.setting) if settings.requirement else ""
            row += [Number("–"), tr("not assessed")]
        rows.append(row)
    needed = tr("on {:g} % of the sea") if of_sea else tr("on {:g} % of the length")
    result = share(card.compliant_percent, target_percent), verdict_key(card.passed(target_percent))
    rows.append([tr("All together"), needed.format(target_percent), "", Number(""), *result])
    if not card.medians:
        del header[3]
        rows = [[*row[:3], *row[4:]] for row in rows]
    page.table(header, rows, "" if of_sea else tr("The criteria on the routes"))
    if len(card.passing_percent) > 1 or card.medians:
        page.text(_conditions(settings))


def verdict_key(passed: bool) -> Key:
    """Return the cell of a table that says "pass" or "fail"."""
    return Key(GOOD[1], tr("pass")) if passed else Key(BAD[2], tr("fail"))


def _limit(settings: Settings, criterion: Criterion) -> str:
    text = limit_text(settings, criterion)
    if criterion is Criterion.ACCURACY:
        return f"{text} ({settings.accuracy_measure.label}, {basis_label(settings)})"
    if criterion is Criterion.INTEGRITY:
        form = tr("{} alert limit, at a risk of {:g} in 3 h")
        return form.format(text, settings.integrity_risk)
    return tr("{} of the year").format(text) if criterion is Criterion.AVAILABILITY else text


def value_text(criterion: Criterion, value: float | None) -> Number:
    """Format the quantity by which a criterion is judged, with its unit."""
    if value is None:
        return Number("–")
    if criterion in (Criterion.AVAILABILITY, Criterion.CONTINUITY):
        return Number(f"{nines(value)}\xa0%")
    if criterion is Criterion.INTEGRITY and value >= NO_PROTECTION_M:
        return Number(tr("none"))
    return (
        common.metres(value) if value >= ACCURACY_CAP_M else Number(f"{common.metres(value)}\xa0m")
    )


def _conditions(settings: Settings) -> str:
    """Return the times for which the criteria hold."""
    texts = []
    if settings.uses("period"):
        texts.append(
            (
                tr("Accuracy and the protection level are for the night."),
                tr("Accuracy and the protection level are for the day."),
                tr("Accuracy and the protection level are the worse of day and night."),
            )[settings.period]
        )
    if settings.uses("noise_percent") and settings.noise_fa_db is None:
        text = tr("Their noise is the level that is not exceeded for {:g} % of that time.")
        texts.append(text.format(settings.noise_percent))
    texts.append(
        tr("Availability and continuity are for the whole year, and count the stations' outages.")
    )
    if settings.assesses(Criterion.INTEGRITY):
        texts.append(tr("A time counts only if the protection level is within the alert limit."))
    return " ".join(texts)


def add_not_assessed(page: Page, settings: Settings) -> None:
    """Add a table of what the verdict does not cover, without a heading."""
    requirement, rows = REQUIREMENTS[settings.requirement], []
    without = [criterion.label for criterion in Criterion if not settings.assesses(criterion)]
    if without:
        rows.append((", ".join(without), tr("No limit is set, so the verdict leaves this out.")))
    alarm = tr("It depends on the monitors and on the data link, and is not predicted.")
    if requirement.time_to_alarm_s is not None:
        alarm = tr("The limit is {:g} s.").format(requirement.time_to_alarm_s) + " " + alarm
    rows.append((tr("Time to alarm"), alarm))
    if requirement.note:
        rows.append((tr("The limits themselves"), tr(requirement.note)))
    common_causes = tr(
        "Stations are taken to fail independently. A loss of timing or of mains power, ice, slow "
        "repairs in winter, jamming and the ship's own receiver are not counted."
    )
    rows.append((tr("Common causes"), common_causes))
    short_breaks = tr(
        "Continuity counts failures of stations. The noise and the sky wave are held steady "
        "through the interval, so a burst or a fade that ends the service is not counted."
    )
    rows.append((tr("Short breaks"), short_breaks))
    if settings.assesses(Criterion.INTEGRITY):
        faults = tr("The shore is trusted to flag every fault of a station.")
        if settings.integrity is not Integrity.MONITORED:
            faults = tr("RAIM bounds one faulty station at a time.")
        normal = tr("The protection level takes the errors of the ranges as normally distributed.")
        rows.append((tr("Undetected faults"), f"{faults} {normal}"))
    page.table([], rows)
