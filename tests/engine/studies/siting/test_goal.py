"""Which layouts are near enough to the best one to be scored on the full grid."""

import pytest

from shorefix.plugin.engine.studies.siting.goal import Goal, Objective, Scores


def scores(value):
    return Scores(*[value] * 7, mean_m=10, near_far_percent=0, spacing_m=1e9)


@pytest.mark.parametrize("best", [2.0, 50.0, 99.5])
def test_shares_are_close_by_points_however_large_they_are(best):
    goal = Goal(Objective.SERVED)
    assert goal.is_close(scores(best - 0.09), scores(best), 0.1)
    assert not goal.is_close(scores(best - 0.11), scores(best), 0.1)


def test_errors_are_close_by_their_ratio():
    goal = Goal(Objective.P95_ACCURACY)
    assert goal.is_close(scores(1002), scores(1000), 0.1)
    assert not goal.is_close(scores(1.05), scores(1), 0.1)
