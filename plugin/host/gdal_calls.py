"""GDAL's failures as errors, whether or not QGIS has turned on its exceptions."""

from __future__ import annotations

import uuid
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, contextmanager
from functools import partial
from itertools import product
from pathlib import Path

from osgeo import gdal, osr

from ..engine.earth.projection import describe
from ..engine.errors import ShoreFixError, WriteError
from ..engine.text import tr


@contextmanager
def checked(make_error: Callable[[str], ShoreFixError]) -> Iterator[None]:
    """Raise `make_error(message)` if GDAL fails in the block, on this thread."""
    failures: list[str] = []

    def note(level: int, _number: int, message: str) -> None:
        if level >= gdal.CE_Failure:
            failures.append(message)

    gdal.PushErrorHandler(note)
    try:
        yield
    except RuntimeError as error:
        failures.append(str(error))
    except (AttributeError, TypeError, ValueError):
        # Without exceptions a failed call returns None, and it is the next line that raises.
        if not failures:
            raise
    finally:
        gdal.PopErrorHandler()
    if failures:
        raise make_error(failures[0]) from None


def finish(data: gdal.Dataset) -> None:
    """Call before dropping a written dataset, even after a failure: a destructor cannot raise."""
    try:
        data.FlushCache()
    finally:
        if hasattr(data, "Close"):
            # When `Close` raises, GDAL 3.10 has freed the dataset, and would free it again later.
            data.thisown = False
            data.Close()


def require_whole_tiff(path: Path) -> None:
    """Of a closed file. GDAL 3.10 does not report a disk that fills during its last write."""
    size = path.stat().st_size
    with writing(path):
        data = gdal.Open(str(path))
        first = data.GetRasterBand(1)
        ends = [0]
        for band in [first, *map(first.GetOverview, range(first.GetOverviewCount()))]:
            width, height = band.GetBlockSize()
            for x, y in product(range(-(-band.XSize // width)), range(-(-band.YSize // height))):
                items = (f"BLOCK_{part}_{x}_{y}" for part in ("OFFSET", "SIZE"))
                ends.append(sum(int(band.GetMetadataItem(item, "TIFF") or 0) for item in items))
        band = first = data = None
    if max(ends) > size:
        raise WriteError(path, tr("it came out incomplete"))


def spatial_reference(crs: str) -> osr.SpatialReference:
    """With east before north, whatever the CRS says."""
    reference = osr.SpatialReference()
    reference.ImportFromWkt(describe(crs).wkt)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def writing(path: Path) -> AbstractContextManager[None]:
    return checked(partial(WriteError, path))


@contextmanager
def memory_folder() -> Iterator[str]:
    folder = f"/vsimem/shorefix-{uuid.uuid4().hex}"
    gdal.Mkdir(folder, 0o700)
    try:
        yield folder
    finally:
        gdal.RmdirRecursive(folder)


def memory_files(folder: str) -> dict[str, bytes]:
    files = {}
    for name in gdal.ReadDir(folder) or []:
        size, file = (
            gdal.VSIStatL(f"{folder}/{name}").size,
            gdal.VSIFOpenL(f"{folder}/{name}", "rb"),
        )
        files[name] = bytes(gdal.VSIFReadL(1, size, file)) if size else b""
        gdal.VSIFCloseL(file)
    return files
