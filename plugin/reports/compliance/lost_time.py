"""Why time is lost from the availability, and how certain the availability is."""

from __future__ import annotations

from ...engine.model.requirements import Criterion
from ...engine.position.compliance.results import MORE_NOISE_DB
from ...engine.studies.availability.diagnosis import Causes
from ...engine.studies.judgement import Judgement
from ...engine.text import tr
from ..render.page import Number, Page, number, share
from .criteria import nines

_HOURS_IN_YEAR = 8766
_MOST_STATIONS = 12
# A station that costs less than this share of the lost time gets no row of its own.
_LEAST_SHARE = 0.001


def add_lost_time(page: Page, judgement: Judgement) -> None:
    """Add the lost time by its cause, for the sea that fails availability."""
    diagnosis, assessed = judgement.diagnosis, judgement.settings.assesses(Criterion.AVAILABILITY)
    if diagnosis.never_served_percent:
        text = tr(
            "On about {} % of the sea the service is never available, even in the quietest hour "
            "with every station on. More reliable stations would not help there."
        )
        page.text(text.format(share(diagnosis.never_served_percent)))
    causes = diagnosis.causes()
    if causes is None:
        if diagnosis.never_served_percent < 100:
            page.text(tr("All the sampled sea that is served at times meets the availability."))
        return
    page.text(
        tr("This is the mean time lost in the sea that is served at times but fails availability.")
        if assessed
        else tr("This is the mean time lost in the sea that is served at times.")
    )
    parts = _parts(causes, judgement.settings.signal_model.has_sky_wave)
    total = sum(percent for _, percent in parts)
    page.table(
        [tr("Cause"), tr("Of the year (%)"), tr("Hours a year"), tr("Of the lost time (%)")],
        [
            [
                label,
                _figures(percent),
                number(percent / 100 * _HOURS_IN_YEAR),
                number(100 * percent / total) if total > 0 else Number("–"),
            ]
            for label, percent in [*parts, (tr("Total"), total)]
        ],
        tr("Why time is lost"),
    )
    if any(percent < 0 for _, percent in parts):
        page.text(
            tr("A loss is negative where a station drowns others, so its outage restores service.")
        )


def _parts(causes: Causes, has_sky_wave: bool) -> list[tuple[str, float]]:
    parts = [(tr("Noise, with every station on"), causes.noise)]
    if has_sky_wave or causes.sky_wave:
        parts.append((tr("Sky wave, with every station on"), causes.sky_wave))
    least = _LEAST_SHARE * (causes.noise + causes.sky_wave + sum(causes.outages.values()))
    named = [name for name, time in causes.outages.items() if abs(time) >= least][:_MOST_STATIONS]
    parts += [(tr("Outages of {}").format(name), causes.outages[name]) for name in named]
    others = [time for name, time in causes.outages.items() if name not in named]
    if others:
        parts.append((tr("Outages of the other stations"), sum(others)))
    return [*parts, (tr("Rare states that were not solved"), causes.left_out)]


def _figures(percent: float) -> Number:
    return Number("< 0.0001") if 0 < percent < 1e-4 else number(percent, 4)


def add_sensitivity(page: Page, judgement: Judgement) -> None:
    """Add the availability in the worst season and with more noise, and the time left out."""
    diagnosis, season = judgement.diagnosis, judgement.diagnosis.worst_season
    labels = {"year": tr("The whole year")}
    if season is not None:
        labels["worst_season"] = tr("The worst season, {}").format(season.label)
    if judgement.settings.noise_matters:
        labels["more_noise"] = tr("With {:g} dB more noise").format(MORE_NOISE_DB)
    header, rows = ["", tr("Median availability (%)"), tr("Sea that meets it (%)")], []
    cases = diagnosis.availability_cases()
    if judgement.network.periods_differ:
        labels["day"] = tr("From 08:00 to 16:00, if no station ever failed")
        cases["day"] = diagnosis.lost.by_day
    for key, label in labels.items():
        passing = diagnosis.passing_percent(cases[key])
        row = [label, nines(diagnosis.median(cases[key]))]
        rows.append(row if passing is None else [*row, share(passing)])
    page.table(header[: len(rows[0])], rows, tr("The availability under other conditions"))
    text = tr("The medians, the lost time and this table are from {:,} points of the sea.")
    texts = [text.format(len(diagnosis.lon))]
    if season is None:
        texts.append(tr("The seasons do not differ."))
    if judgement.network.hears_lightning:
        text = tr(
            "The noise atlas is good to about {:g} dB, and its loudest hours are extrapolated. "
            "Measure the noise before you rely on a narrow margin."
        )
        texts.append(text.format(MORE_NOISE_DB))
    left_out = max(judgement.compliance.most_left_out_percent, diagnosis.lost.left_out.max())
    text = tr(
        "Rare states with several stations off were not solved, and count as lost. The probability "
        "that was left out is at most {} % in the compliant sea and at those points, so the true "
        "availability is at most that much higher."
    )
    page.text(" ".join([*texts, text.format(f"{left_out + 5e-5:.4f}")]))
