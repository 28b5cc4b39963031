"""The text that says why a plan fails, what it can reach, and where its largest gaps are."""

from __future__ import annotations

from ...engine.model.requirements import Criterion
from ...engine.model.settings import Settings
from ...engine.position.error_budget import Hearing
from ...engine.position.service import Service
from ...engine.radio.signals import ErrorSource
from ...engine.studies.assessment.causes import Causes
from ...engine.studies.assessment.shortfall import Shortfall
from ...engine.text import tr
from ..render.page import Number, Page, area, share

# A part that is smaller than this, in percent, is left out of a sentence.
_LEAST_PERCENT = 5.0


def add_causes(page: Page, shortfall: Shortfall) -> None:
    """Add the main cause, what lies behind it, the accuracy in reach, and the largest gaps."""
    settings, cause, causes = shortfall.settings, shortfall.main_cause, shortfall.causes
    if shortfall.compliance is not None:
        passing = {each: shortfall.compliance.passing_percent(each) for each in settings.criteria}
        failing = (f"{c.label} {share(100 - p)} %" for c, p in passing.items() if p is not None)
        page.text(
            tr("The share of the area that fails each criterion: {}.").format("; ".join(failing))
        )
    lead = tr("The main cause, on {} % of the area: {}. {}").format(
        share(shortfall.main_cause_percent), cause_label(cause, settings), _explanation(cause)
    )
    page.text(" ".join([lead, *cause_sentences(causes, cause, settings)]))
    page.text(_reach(shortfall))
    rows = [
        [
            cause_label(gap.cause, settings),
            area(float(f"{gap.area_km2:.2g}")),
            Number(f"{gap.lat:.3f}, {gap.lon:.3f}"),
            tr("{:,.1f} km from {}, bearing {:03.0f}°").format(
                gap.km, gap.nearest.name, gap.bearing_deg
            ),
        ]
        for gap in shortfall.gaps
    ]
    if rows:
        header = [tr("Largest gaps"), tr("About (km²)"), tr("Latitude, longitude"), tr("Place")]
        page.table(header, rows, tr("Largest gaps"))


def cause_label(cause: Service | Criterion, settings: Settings) -> str:
    return cause.label if isinstance(cause, Criterion) else cause.label(settings)


def cause_sentences(causes: Causes, main: Service | Criterion, settings: Settings) -> list[str]:
    """Return a sentence on each kind of cause that is present, with the main one's first."""
    missing, error, lost = _missing(causes), _error(causes, settings), _lost_time(causes)
    if main is Criterion.AVAILABILITY:
        return [*lost, *missing, *error]
    if main is Service.ACCURACY or main is Criterion.INTEGRITY:
        return [*error, *missing, *lost]
    return [*missing, *error, *lost]


def _missing(causes: Causes) -> list[str]:
    reasons = {
        Hearing.HEARD: tr("the near stations are heard, but their geometry is poor"),
        Hearing.OUT_OF_RANGE: tr("stations are out of range"),
        Hearing.TOO_WEAK: tr("stations are too weak"),
        Hearing.SKY_WAVE: tr("stations are swamped by their sky wave"),
        Hearing.BLOCKED: tr("stations are blocked by land or the horizon"),
        Hearing.DROWNED: tr("stations are drowned by a near one"),
    }
    parts = [f"{reasons[r]} ({p:.0f} %)" for r, p in causes.missing.items() if p >= _LEAST_PERCENT]
    if not parts:
        return []
    text = tr("Where there is no usable fix, it is because {}.")
    swamped = next(iter(causes.missing)) is Hearing.SKY_WAVE
    return [text.format("; ".join(parts)), *([_sky_wave_note()] if swamped else [])]


def _error(causes: Causes, settings: Settings) -> list[str]:
    if not causes.error:
        return []
    largest, percent = next(iter(causes.error.items()))
    floor = tr("the ranging floor")
    name = {
        ErrorSource.FLOOR: floor if settings.ranging_model.depends_on_noise else tr("the fixed σ"),
        ErrorSource.NOISE: tr("the noise"),
        ErrorSource.SKY_WAVE: tr("the sky wave"),
        ErrorSource.DELAY: tr("the delay over land"),
        ErrorSource.DETOUR: tr("the detour over obstacles"),
    }[largest]
    text = tr(
        "Where the error is too large, its largest source is {}. That is about {:.0f} % of the "
        "squared error, and typically {:g} m in each range."
    ).format(name, percent, float(f"{causes.range_error_m[largest]:.2g}"))
    return [text, _sky_wave_note()] if largest is ErrorSource.SKY_WAVE else [text]


def _sky_wave_note() -> str:
    return tr("The sky wave grows with the power, so only stations nearer to the area reduce it.")


def _lost_time(causes: Causes) -> list[str]:
    lost = causes.lost_time
    if lost is None:
        return []
    text = tr(
        "Where availability fails, outages take about {:g} % of the year, noise {:g} % and the sky "
        "wave {:g} %."
    )
    parts = sum(lost.outages.values()), lost.noise, lost.sky_wave
    return [text.format(*(float(f"{round(max(part, 0), 3):.2g}") for part in parts))]


def _reach(shortfall: Shortfall) -> str:
    if shortfall.reachable_accuracy_m is not None:
        return tr(
            "As it stands, the plan reaches an accuracy of {:g} m over {:g} % of the area."
        ).format(shortfall.reachable_accuracy_m, shortfall.target_percent)
    return tr(
        "As it stands, the plan reaches no accuracy over {:g} % of the area, because only {} % has "
        "a usable fix."
    ).format(
        shortfall.target_percent, share(shortfall.usable_fix_percent, shortfall.target_percent)
    )


def _explanation(cause: Service | Criterion) -> str:
    if isinstance(cause, Criterion):
        return {
            Criterion.INTEGRITY: tr("The protection level there is above the alert limit."),
            Criterion.AVAILABILITY: tr("The sea there is served for too little of the year."),
            Criterion.CONTINUITY: tr("The failure of a station ends the service there too often."),
        }[cause]
    return {
        Service.UNHEARD: tr("The receiver gets too few signals there for a fix."),
        Service.DROWNED: tr(
            "A near station is so loud there that the receiver loses the far ones."
        ),
        Service.GDOP: tr("The stations that are heard lie in too narrow a spread of bearings."),
        Service.ACCURACY: tr("The geometry will do, but the ranges are too uncertain."),
    }[cause]
