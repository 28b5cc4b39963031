from support.real_desktop import play


def test_the_sample_the_dialog_and_the_planner_in_the_real_desktop(tmp_path):
    seen = play("tour.py", tmp_path)
    run = [["Near-far zones", "categorizedSymbol"], ["GDOP", "singlebandpseudocolor"]]
    loaded = [layer for layer in seen["layers"] if layer in run]
    assert loaded in (run * 2, sorted(run * 2, reverse=True))
    assert f"<b>{seen['results']['COVERED_PERCENT']:.2f}</b>" in seen["dock"]
    assert seen["unloaded"]
