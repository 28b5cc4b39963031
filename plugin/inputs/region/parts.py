"""Read the features of a service area that have their own requirement or accuracy."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any

from qgis.core import QgsFeature, QgsFeatureRequest

from ...engine.errors import ShoreFixError
from ...engine.model.settings import DECLARED
from ...engine.monitor import Monitor
from ...engine.studies.assessment.parts import AreaPart
from ...engine.text import listing, tr
from ...host.compat import plain
from ...notation.numbers import is_blank, parse_number, without_accents
from ...notation.plain_text import one_line
from ..sources import Source
from .areas import read_service_area

MOST_PARTS = 50
# Each part's setting comes from the first of these columns. A Shapefile cuts a name to 10 letters.
_COLUMNS = {
    "requirement": ("requirement", "requiremen"),
    "accuracy_limit_m": ("accuracy_m", "accuracy_limit_m", "accuracy_l"),
}
_SIMILAR_STARTS = ("requir", "accura")


def read_parts(
    source: Source | None, corridor_km: float | None, monitor: Monitor
) -> list[AreaPart]:
    """Return a part for each feature that has its own limits, and one for all the other features.

    There are no parts if no feature has a value in the columns `requirement` or `accuracy_m`.
    """
    if source is None:
        return []
    columns = _columns(source, monitor)
    if not columns:
        return []
    if not source.spatial:
        text = tr("{} is a table of waypoints, so its limits are not read from its columns.")
        monitor.warn(text.format(source.label))
        return []
    limits, rest, empty = _limits(source, columns, monitor)
    if empty:
        text = tr("{}: these features have no geometry, so their limits are not judged: {}.")
        monitor.warn(text.format(source.label, listing(empty)))
    if len(limits) > MOST_PARTS:
        text = tr(
            "{} has {} features with their own limits, and a dossier takes at most {}. Join those "
            "that have the same limits with 'Dissolve'."
        )
        raise ShoreFixError(text.format(source.label, len(limits), MOST_PARTS))
    if limits and rest:
        limits.append(_Limits(tr("The rest of the area"), rest, {}))
    parts = []
    for each in limits:
        area = read_service_area(_only(source, each), corridor_km, monitor.quiet())
        if area is not None:
            own = each.values.get("requirement"), each.values.get("accuracy_limit_m")
            parts.append(AreaPart(each.name, area, *own))
    return parts


def warn_of_unused_limits(source: Source | None, monitor: Monitor) -> None:
    """Name the features whose own limits are not applied, for all that is not a dossier."""
    if source is None or not source.spatial:
        return
    if not (columns := _columns(source, monitor.quiet()).values()):
        return
    names = [
        _name_of(feature)
        for feature in source.features(QgsFeatureRequest())
        if not all(is_blank(plain(feature[column])) for column in columns)
    ]
    if names:
        text = tr(
            "{}: these features have their own requirement or accuracy, which is not applied here: "
            "{}. The whole area has one set of limits. Write a dossier to judge each by its own."
        )
        monitor.warn(text.format(source.label, listing(names)))


@dataclass(frozen=True)
class _Limits:
    """The ids of some features, and their own values by the names of the settings."""

    name: str
    ids: Collection[int]
    values: dict[str, Any]


def _columns(source: Source, monitor: Monitor) -> dict[str, str]:
    """Return the column of each setting that the layer has, and warn of those that look alike."""
    names = {without_accents(name).casefold(): name for name in source.fields.names()}
    found = {}
    for setting, known in _COLUMNS.items():
        for name in [names[each] for each in known if each in names][:1]:
            found[setting] = name
    similar = [name for key, name in names.items() if key.startswith(_SIMILAR_STARTS)]
    if unused := [name for name in similar if name not in found.values()]:
        text = tr(
            "{}: these columns are not read: {}. A feature's own limits come from the columns "
            "'requirement' and 'accuracy_m'."
        )
        monitor.warn(text.format(source.label, listing(unused)))
    return found


def _limits(
    source: Source, columns: dict[str, str], monitor: Monitor
) -> tuple[list[_Limits], set[int], list[str]]:
    """Return the features with limits, the ids of those without, and the names of empty ones."""
    limits: list[_Limits] = []
    rest, empty = set(), []
    for feature in source.features(QgsFeatureRequest()):
        monitor.check()
        name = _name_of(feature)
        if any(each.name == name for each in limits):
            name = f"{name} ({feature.id()})"
        cells = {setting: plain(feature[column]) for setting, column in columns.items()}
        try:
            values = {s: _checked(s, columns[s], v) for s, v in cells.items() if not is_blank(v)}
        except ShoreFixError as error:
            raise ShoreFixError(f"{source.label}, {name}: {error}") from None
        if feature.geometry().isEmpty():
            empty += [name] if values else []
        elif values:
            limits.append(_Limits(name, {feature.id()}, values))
        else:
            rest.add(feature.id())
    return limits, rest, empty


def _name_of(feature: QgsFeature) -> str:
    column = feature.fields().lookupField("name")
    given = plain(feature[column]) if column >= 0 else None
    return tr("Feature {}").format(feature.id()) if is_blank(given) else one_line(str(given))


def _checked(setting: str, column: str, value: Any) -> Any:
    """Return a cell as a value of the setting. Text may hold a number, or a requirement's name."""
    declared = DECLARED[setting]
    if isinstance(value, str):
        if declared.options is not None and value.strip() in declared.options():
            return list(declared.options()).index(value.strip())
        with suppress(ValueError):
            value = parse_number(value.strip().removesuffix(declared.unit))
    return declared.checked(column, value)


def _only(source: Source, part: _Limits) -> Source:
    """Return the source with only the features of one part."""

    def features(request: QgsFeatureRequest) -> Iterator[QgsFeature]:
        return (feature for feature in source.features(request) if feature.id() in part.ids)

    return replace(source, name=f"{source.name}: {part.name}", features=features)
