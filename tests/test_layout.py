"""The design that `docs/contributing.md` draws."""

import ast

import pytest

from support import ROOT

# A folder imports only from itself and from earlier rows. "engine" is its few loose files.
ORDER = [
    "engine", "earth", "radio", "plan", "fix", "studies", "notation",
    "host", "inputs", "outputs", "charts", "reports", "gui processing",
]  # fmt: skip
LEVELS = {name: level for level, names in enumerate(ORDER) for name in names.split()}
SOURCES = sorted([*(ROOT / "plugin").glob("*/**/*.py"), *(ROOT / "processing").rglob("*.py")])


def folder_of(parts):
    if parts[0] == "processing":
        return "processing"
    return parts[2] if parts[1] == "engine" and set(parts[2:3]) & set(LEVELS) else parts[1]


def imports(source):
    """Without those that only name types."""
    tree = ast.parse(source.read_text("utf-8"))
    tree.body = [n for n in tree.body if not ast.unparse(n).startswith("if TYPE_CHECKING")]
    return [node for node in ast.walk(tree) if isinstance(node, (ast.Import, ast.ImportFrom))]


@pytest.mark.parametrize("folder", LEVELS)
def test_imports_run_one_way_and_the_science_needs_no_qgis(folder):
    banned = {"shorefix", "plugin", "shapely", "pyproj", "matplotlib", "scipy", "PyQt5"}
    banned |= {"qgis", "osgeo"} if LEVELS[folder] < LEVELS["host"] else set()
    own = [s for s in SOURCES if folder_of(s.relative_to(ROOT).parts) == folder]
    assert own
    for source in own:
        package = source.relative_to(ROOT).parts[:-1]
        for node in imports(source):
            module = (getattr(node, "module", None) or node.names[0].name).split(".")
            if getattr(node, "level", 0):
                other = folder_of([*package[: len(package) + 1 - node.level], *module])
                assert other == folder or LEVELS[other] < LEVELS[folder], (source, module)
            else:
                assert module[0] not in banned, source


def test_the_folders_of_tests_mirror_the_source():
    folders = {p.parent.relative_to(ROOT / "tests") for p in (ROOT / "tests").rglob("test_*.py")}
    assert all((ROOT / "plugin" / f).is_dir() or (ROOT / f).is_dir() for f in folders)
