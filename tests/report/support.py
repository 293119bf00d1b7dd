from pathlib import Path

import pypdfium2

from selector.families import FAMILY_NAMES

EXAMPLES = Path(__file__).parents[2] / "examples"
GANTRY = EXAMPLES / "rail-gantry.yaml"
APPLICATIONS = [path for family in FAMILY_NAMES for path in sorted(EXAMPLES.glob(f"{family}-*.yaml"))]


def page_texts(pdf):
    return [" ".join(page.get_textpage().get_text_range().split()) for page in pypdfium2.PdfDocument(pdf)]
