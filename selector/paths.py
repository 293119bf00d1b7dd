"""Where the shipped data lies: inside the wheel, or beside the package in a checkout."""

from pathlib import Path

_PACKAGE = Path(__file__).resolve().parent
_DATA = _PACKAGE / "_data" if (_PACKAGE / "_data").is_dir() else _PACKAGE.parent

CATALOG = _DATA / "catalog"
RULES = _DATA / "rules"
EXAMPLES = _DATA / "examples"
TEMPLATES = _DATA / "report_templates"
