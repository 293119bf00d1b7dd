import os
import pickle
import shutil
import zlib

import pytest

import selector
from selector import paths
from selector.catalog import FAMILY_NAMES
from selector.catalog.columns import part_table
from selector.rulebook import library

GANTRY = paths.EXAMPLES / "rail-gantry.yaml"


@pytest.fixture
def cache(tmp_path, monkeypatch):
    monkeypatch.setenv("SELECTOR_CACHE", str(tmp_path / "cache"))
    return tmp_path / "cache"


def rules(family="rail", shipped=paths.RULES, own=()):
    return library.RuleLibrary(shipped, own, FAMILY_NAMES).for_family(part_table(family))


@pytest.mark.parametrize("family", FAMILY_NAMES)
def test_the_shipped_rules_are_checked_once(cache, monkeypatch, family):
    checks = list(rules(family).common.checks)
    monkeypatch.delattr(library, "build_rulebook")
    assert list(rules(family).common.checks) == checks


def test_a_result_is_the_same_without_a_cache(cache, monkeypatch):
    cached = selector.Engine().select(GANTRY).to_dict()
    monkeypatch.setenv("SELECTOR_CACHE", str(GANTRY))  # no folder
    assert selector.Engine().select(GANTRY).to_dict() == cached


def test_a_changed_file_is_seen_though_its_size_and_time_are_not(cache, tmp_path):
    shipped = shutil.copytree(paths.RULES, tmp_path / "rules")
    rules(shipped=shipped)
    before = (path := shipped / "axis.yaml").stat()
    path.write_bytes(path.read_bytes().replace(b"label: Stroke,", b"label: Travel,"))
    os.utime(path, ns=(before.st_atime_ns, before.st_mtime_ns))
    rules(shipped=shipped)
    assert len(list(cache.glob("*.rules"))) == 2


def test_users_rules_are_not_kept(cache, tmp_path):
    (tmp_path / "own.yaml").write_text("format: 2\nfamily: rail\nrules: {secret: {value: 1}}")
    assert "secret" in rules(own=[tmp_path / "own.yaml"]).common.terms
    assert not cache.exists()


class Trap:
    def __init__(self, path):
        self.path = path

    def __reduce__(self):
        return os.mkdir, (str(self.path),)


def test_a_damaged_or_foreign_file_is_passed_over(cache, tmp_path):
    rules()
    (file,) = cache.iterdir()
    file.write_bytes(file.read_bytes()[:1000])
    assert "life" in rules().common.checks
    file.unlink()
    trap = pickle.dumps(Trap(tmp_path / "sprung"))
    file.with_stem(f"{file.stem[:-8]}{zlib.crc32(trap):08x}").write_bytes(trap)
    assert "life" in rules().common.checks
    assert not (tmp_path / "sprung").exists()
