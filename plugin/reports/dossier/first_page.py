"""The first page of a dossier: the verdict, and everything that qualifies it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from ...engine.model.options import Corrections
from ...engine.model.origins import value_text
from ...engine.model.requirements import Criterion
from ...engine.model.settings import Settings
from ...engine.position.accuracy_basis import basis_label, basis_sentence, leaves_out_delay
from ...engine.studies.assessment.area_verdict import AreaVerdict
from ...engine.studies.assessment.verdict import Assessment
from ...engine.studies.diagnosis.alternatives import CLEAR_PATHS
from ...engine.studies.points import COMPLIANCE
from ...engine.studies.route import Profile
from ...engine.text import listing, tr
from ...outputs.style import compliance, legends
from ...outputs.style.legends import LegendClass, Quantity
from ..compliance.criteria import add_criteria, verdict_key
from ..render.maps import MapMaker
from ..render.page import Number, Page, area, number, share
from ..sections import common
from ..sections.settings import Facts

_MOST_ROUTES = 8


def verdict_text(found: Assessment) -> str:
    """Return whether the plan passes, with its share, what its accuracy includes, and routes."""
    if found.parts:
        sentences = [_lead(found), _parts_text(found)]
    else:
        sentences = [_lead(found), share_text(found.whole), _basis_of_verdict(found)]
    km = sum(_failing_km(profile) for own in found.routes[:1] for profile in own.profiles)
    if km and found.plan.settings.criteria[1:]:
        sentences.append(tr("On the routes, {} km does not comply.").format(_km(km)))
    elif km:
        sentences.append(tr("On the routes, {} km is not served.").format(_km(km)))
    return " ".join(sentences)


def _lead(found: Assessment) -> str:
    every_period = found.passed_in_every_period
    if not found.passed:
        return tr("The requirement is not met.")
    if not any(leaves_out_delay(verdict.settings) for verdict in found.verdicts):
        if every_period:
            return tr("The requirement is met.")
        return tr("The requirement is met for the chosen period only.")
    if every_period:
        return tr("The requirement is met for repeatability only.")
    return tr("The requirement is met for repeatability only, and in the chosen period only.")


def served_text(verdict: AreaVerdict) -> str:
    """Return the served share of an area, with each period named wherever they differ."""
    network = verdict.plan.network
    shares = [(network.changed(period=p), each) for p, each in verdict.served_by_period.items()]
    return common.shares_text(shares, verdict.target_percent)


def share_text(verdict: AreaVerdict) -> str:
    """Return a sentence with the share of an area that meets its requirement, and the target."""
    settings, target = verdict.settings, verdict.target_percent
    if verdict.judgement is None:
        text = tr("The share of the area served to {:g} m is {}, where {:g} % is needed.")
        return text.format(settings.accuracy_limit_m, served_text(verdict), target)
    text = tr("{} % of the area meets every criterion of {}, where {:g} % is needed.")
    percent = share(verdict.scorecard.compliant_percent, target)
    return text.format(percent, compliance.requirement_name(settings), target)


def _parts_text(found: Assessment) -> str:
    text = tr("Each part of the area must meet its own limits on {:g} % of its sea.")
    failing = [part.name for part in found.parts if not part.passed]
    result = tr("These do not: {}.").format(listing(failing)) if failing else tr("Every part does.")
    return f"{text.format(found.target_percent)} {result}"


def _basis_of_verdict(found: Assessment) -> str:
    settings = found.plan.settings
    uncorrected = found.diagnosis.alternatives.in_own_period(Corrections.NONE)
    if settings.true_position or uncorrected is None:
        return basis_sentence(settings)
    text = tr(
        "Accuracy is repeatability; for the true position with no corrections, the share is {} %."
    )
    return text.format(share(uncorrected, found.target_percent))


def add_first_page(page: Page, found: Assessment, maker: MapMaker, warnings: int) -> None:
    """Add the verdict, its criteria, what it rests on, and the map. `warnings` is their number."""
    page.verdict(verdict_text(found), found.passed)
    if found.parts:
        _add_parts(page, found.parts)
    else:
        add_scorecard(page, found.whole)
    facts = [*_plan_facts(found), *_route_facts(found), *_cautions(found, warnings)]
    page.table([], facts, tr("What the verdict rests on, and what it does not cover"))
    if found.parts:
        quantity = _legend_of_parts(found.parts)
        caption = tr("Each part is judged by its own limits. The first that fails is shown.")
        picture = maker.draw((found.parts_preview(), quantity))
        page.picture(picture, caption, common.map_keys(maker, quantity))
    else:
        add_verdict_map(page, found.whole, maker)


def add_scorecard(page: Page, verdict: AreaVerdict) -> None:
    """Add one row for each criterion of an area."""
    page.subject = tr("The criteria for {}").format(verdict.name)
    add_criteria(page, verdict.scorecard, verdict.target_percent)


def add_verdict_map(page: Page, verdict: AreaVerdict, maker: MapMaker) -> None:
    """Add the map of where an area meets its requirement, with each class's share in the legend."""
    settings, coverage = verdict.settings, verdict.own.coverage
    if verdict.judgement is None:
        quantity, preview = legends.service(settings), verdict.own.preview
        caption = tr("Where the sea is served, and elsewhere why not.")
        areas_m2 = coverage.service_m2
    else:
        quantity, preview = compliance.compliance(settings), verdict.judgement.preview
        caption = tr("Where the plan complies, and elsewhere the first criterion that fails.")
        areas_m2 = verdict.judgement.compliance.first_failure_m2
    keys = common.map_keys(maker, quantity)
    for index, each in enumerate(quantity.classes):
        percent = 100 * areas_m2[int(each.top)] / areas_m2.sum()
        text = share(percent, 100 if index else verdict.target_percent)
        keys[index] = replace(keys[index], label=tr("{}: {}").format(each.label, f"{text} %"))
    page.picture(maker.draw((preview, quantity)), caption, keys)


def _add_parts(page: Page, parts: Sequence[AreaVerdict]) -> None:
    """Add a row for each part, with the limit and the passing share of each criterion."""

    def cell(part: AreaVerdict, criterion: Criterion) -> str:
        card, target = part.scorecard, part.target_percent
        if criterion not in card.passing_percent:
            return tr("not assessed")
        result = verdict_key(card.passed(target, criterion)).label
        limit = compliance.limit_text(part.settings, criterion)
        return f"{limit}\n{share(card.passing_percent[criterion], target)} %, {result}"

    header = [tr("Part"), *(each.label for each in Criterion), tr("All (%)"), tr("Verdict")]
    rows = [
        [
            f"{part.name}\n{compliance.requirement_name(part.settings)}"
            if part.settings.requirement
            else part.name,
            *(cell(part, criterion) for criterion in Criterion),
            share(part.scorecard.compliant_percent, part.target_percent),
            verdict_key(part.passed),
        ]
        for part in parts
    ]
    page.table(header, rows, tr("Each part's limits, and the share of its sea that meets them"))


def _legend_of_parts(parts: Sequence[AreaVerdict]) -> Quantity:
    quantity = compliance.compliance(parts[0].settings)
    classes = [
        LegendClass(int(each), colour, tr("Fails: {}").format(each.label))
        for each, colour in compliance.CRITERION_COLOURS.items()
        if any(part.settings.assesses(each) for part in parts)
    ]
    return replace(quantity, classes=(quantity.classes[0], *classes))


def _plan_facts(found: Assessment) -> Facts:
    plan, whole = found.plan, found.whole
    sea = tr("{}; {} km² of sea").format(whole.name, area(whole.own.coverage.sea_m2 / 1e6))
    system = tr("{}; {} stations").format(value_text(plan.settings, "system"), len(plan.network))
    facts = [(tr("Area"), sea), (tr("System"), system), (tr("Corrections"), _corrections(found))]
    if whole.judgement is not None:
        facts.append((legends.service(plan.settings).title, served_text(whole)))
    worst = _worst_outage(whole)
    if found.parts:
        worst = "\n".join(tr("{}: {}").format(p.name, _worst_outage(p)) for p in found.parts)
    return [*facts, (tr("Worst outage"), worst)]


def _corrections(found: Assessment) -> str:
    """Return the corrections that are assumed, with the parts named if they differ in that."""
    names: dict[str, list[str]] = {}
    for verdict in found.verdicts:
        names.setdefault(basis_label(verdict.settings), []).append(verdict.name)
    if len(names) == 1:
        return basis_sentence(found.verdicts[0].settings)
    return "\n".join(tr("{}: {}").format(listing(parts), text) for text, parts in names.items())


def _worst_outage(found: AreaVerdict) -> str:
    network, outage = found.plan.network, found.outage.outage
    if not found.own.coverage.served_percent:
        return tr("No sea is served even with every station on.")
    if len(network) == network.settings.mode.fewest_stations:
        return tr("Every station is needed. With any one of them off, there is no fix.")
    if outage.served.lost.max() <= 0:
        return tr("No single outage costs any served sea.")
    worst = int(outage.served.lost.argmax())
    return tr("Without {}, {} % of the area is served to {:g} m.").format(
        network.stations[worst].name,
        share(outage.served_percent_without[worst], found.target_percent),
        network.settings.accuracy_limit_m,
    )


def _failing_km(profile: Profile) -> float:
    """Return the length of a route that is at sea and fails any criterion."""
    return profile.length_km(profile.values[COMPLIANCE] > 0)


def _km(km: float) -> Number:
    return Number("< 0.1") if 0 < km < 0.05 else number(km)


def _route_text(profiles: Sequence[Profile], settings: Settings) -> str:
    """Return how much of some routes fails, and by which criteria."""
    sea_km = sum(profile.length_km(profile.values["service"] >= 0) for profile in profiles)
    failing_km, limit_m = sum(map(_failing_km, profiles)), settings.accuracy_limit_m
    if not sea_km:
        return tr("It is all on land.")
    if not settings.criteria[1:]:
        if not failing_km:
            return tr("All {} km at sea is served to {:g} m.").format(_km(sea_km), limit_m)
        text = tr("{} km of the {} km at sea is not served to {:g} m.")
        return text.format(_km(failing_km), _km(sea_km), limit_m)
    name = compliance.requirement_name(settings)
    if not failing_km:
        return tr("All {} km at sea meets {}.").format(_km(sea_km), name)
    lengths = {
        each.label: sum(profile.length_km(profile.fails(settings, each)) for profile in profiles)
        for each in settings.criteria
    }
    causes = "; ".join(f"{label} {_km(km)} km" for label, km in lengths.items() if km)
    text = tr("{} km of the {} km at sea does not meet {} ({}).")
    return text.format(_km(failing_km), _km(sea_km), name, causes)


def _route_facts(found: Assessment) -> Facts:
    """Return a row for each route, with the longest failing length first."""
    if not found.routes:
        return []
    profiles = sorted(found.routes[0].profiles, key=lambda profile: -_failing_km(profile))

    def row(label: str, some: Sequence[Profile]) -> tuple[str, str]:
        text = _route_text(some, found.plan.settings)
        return (
            label,
            f"{text} {tr('The limits of the parts are not applied.')}" if found.parts else text,
        )

    named, others = profiles[:_MOST_ROUTES], profiles[_MOST_ROUTES:]
    rows = [row(tr("Route “{}”").format(profile.route.name), [profile]) for profile in named]
    return [*rows, row(tr("Other routes: {}").format(len(others)), others)] if others else rows


def _cautions(found: Assessment, warnings: int) -> Facts:
    facts, diagnosis = [], found.diagnosis
    clear_percent = diagnosis.alternatives.in_own_period(CLEAR_PATHS)
    if clear_percent is not None:
        text = f"{share(clear_percent, found.target_percent)} %"
        facts.append((tr("By clear paths alone"), text))
    if diagnosis.twins.served_percent:
        text = f"{share(min(diagnosis.twins.served_percent, found.served_percent))} %"
        facts.append((tr("Served, but with a twin fix"), text))
    none = tr("None. The appendix gives the origin of each setting.")
    facts.append((tr("Guessed values"), "; ".join(found.guesses) or none))
    if warnings:
        facts.append((tr("Warnings"), tr("{}; see the last appendix.").format(warnings)))
    return facts
