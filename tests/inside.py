"""What vendors' examples print and no public name gives."""


def grid(candidate, term, axes):
    """A rule's values over these axes."""
    part = candidate._part
    return part.evaluation.grid(term, axes, part.index)
