import pytest

import selector
from selector.report.drawing.sketch import BRAND
from tests.report.support import EXAMPLES, GANTRY


def refusal(result):
    with pytest.raises(selector.SelectorError) as caught:
        result.report_bytes("html")
    return caught.value.problems


def test_the_example_brands_every_part_of_the_report():
    result = selector.Engine(templates=EXAMPLES / "branding").check(GANTRY, "SGL25TF")
    page = result.report_bytes("html").decode()
    for expected in ("Example Motion Supply", "data:image/svg+xml;base64,", "size: Letter", "<h3>Terms</h3>"):
        assert expected in page
    assert 'stroke="#0b6e63"' in page
    assert BRAND not in page


def test_one_block_is_replaced_and_the_rest_stays(branded, words):
    result = branded({"report.html": "{% block signature %}For {{ report.title }}{% endblock %}"})
    assert "For " in words(result)
    assert "Checked by" not in words(result)
    assert "Inputs as understood" in words(result)


def test_a_changed_template_is_noticed(branded, words):
    for text in ("First terms", "Later terms"):
        assert text in words(branded({"report.html": f"{{% block closing %}}{text}{{% endblock %}}"}))


def test_users_text_is_escaped_in_an_override(branded):
    block = "{% block closing %}[{{ report.project.customer }}]{% endblock %}"
    result = branded({"report.html": block}, project={"customer": "<i>"})
    assert b"[&lt;i&gt;]" in result.report_bytes("html")


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("colour: red; } body {", "is not a colour"),
        ("colour: #0b6e63", "# starts a comment"),
        ("color: '#0b6e63'", "Did you mean 'colour'?"),
        ("paper: A5", "'A5' is not a choice"),
        ("logo: none.png", "no such file"),
        ("logo: brand.yaml", "PNG, JPEG or SVG"),
    ],
)
def test_a_mistake_in_the_brand_names_its_line(branded, tmp_path, line, says):
    (problem,) = refusal(branded({"brand.yaml": f"company: Ours\n{line}\n"}))
    assert (problem.file, problem.line) == (str(tmp_path / "brand.yaml"), 2)
    assert says in problem.message


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("{% block closng %}{% endblock %}", "Did you mean 'closing'?"),
        ("{% block closing %}{% if %}{% endblock %}", "Expected an expression"),
        ("{% block closing %}{{ custmer }}{% endblock %}", "'custmer' is undefined"),
        ("{% block closing %}{{ report.__class__.__name__ }}{% endblock %}", "unsafe"),
        ("{% block closing %}{% include '../other.html' %}{% endblock %}", "no template '../other.html'"),
        ("{% block closing %}{{ 1 / 0 }}{% endblock %}", "division by zero"),
        ("{{ report.title }}", "outside a block"),
    ],
)
def test_a_mistake_in_a_template_names_its_line(branded, tmp_path, line, says):
    (problem,) = refusal(branded({"report.html": f"{{# Ours #}}\n{line}\n"}))
    assert (problem.file, problem.line) == (str(tmp_path / "report.html"), 2)
    assert says in problem.message


def test_a_folder_with_nothing_for_us_is_refused(branded):
    (problem,) = refusal(branded({"brand.txt": "company: Ours"}))
    assert "has no brand.yaml or report.html" in problem.message
