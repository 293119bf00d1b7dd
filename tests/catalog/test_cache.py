import shutil
import subprocess
import sys

import pytest

from selector import paths
from selector.catalog.catalog import Catalog

COUNT = "from selector.catalog.catalog import Catalog; print(Catalog().parts('indexer').count)"
FRAMES = len((paths.CATALOG / "indexer" / "sankyo.csv").read_text("utf-8").splitlines()) - 1


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("SELECTOR_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def frames():
    return Catalog().parts("indexer").count


def test_the_database_is_built_once_and_again_when_it_is_missing(cache):
    assert frames() == FRAMES
    (file,) = cache.iterdir()
    built = file.stat().st_mtime_ns
    assert (frames(), list(cache.iterdir()), file.stat().st_mtime_ns) == (FRAMES, [file], built)
    shutil.rmtree(cache)
    assert frames() == FRAMES
    assert any(cache.iterdir())


@pytest.mark.parametrize("damage", [lambda data: b"", lambda data: data[:20_000] + bytes(len(data) - 20_000)])
def test_a_damaged_database_is_rebuilt(cache, damage):
    frames()
    (file,) = cache.iterdir()
    file.write_bytes(damaged := damage(file.read_bytes()))
    assert frames() == FRAMES
    assert any(each.read_bytes() != damaged for each in cache.iterdir())


def test_it_is_built_in_memory_where_nothing_can_be_written(cache):
    cache.write_text("A file, where the folder should be.")
    assert frames() == FRAMES


def test_processes_that_start_at_once_all_get_their_parts(cache):
    runs = [subprocess.Popen([sys.executable, "-c", COUNT], stdout=subprocess.PIPE) for _ in range(3)]
    assert [int(each.communicate()[0]) for each in runs] == [FRAMES] * 3
    assert {each.suffix for each in cache.iterdir()} == {".duckdb"}


def test_a_catalog_sees_a_changed_shipped_file_and_writes_nothing_beside_it(cache, tmp_path, monkeypatch):
    monkeypatch.setattr(paths, "CATALOG", shutil.copytree(paths.CATALOG, tmp_path / "catalog"))
    catalog, files = Catalog(), set(paths.CATALOG.rglob("*"))
    assert catalog.parts("indexer").count == FRAMES
    path = paths.CATALOG / "indexer" / "sankyo.csv"
    path.write_text("\n".join(path.read_text("utf-8").splitlines()[:-1]), "utf-8")
    assert catalog.parts("indexer").count == FRAMES - 1
    assert set(paths.CATALOG.rglob("*")) == files
