"""For tests that give an application one more field, and compare every part's verdict."""


def with_field(application, path, value):
    section, _, rest = path.partition(".")
    return application | {section: with_field(application.get(section) or {}, rest, value) if rest else value}


def verdicts(engine, application):
    found = engine.select(application, all=True).candidates
    return {(each.vendor, each.part_number): each.status for each in found}
