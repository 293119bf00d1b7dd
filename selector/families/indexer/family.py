"""The indexer family, as the engine sees it."""

from selector.families.family import LIFE, Family, Headline
from selector.families.indexer.application import IndexerApplication
from selector.families.indexer.duty import indexer_duty

FAMILY = Family(
    name="indexer",
    application=IndexerApplication,
    duty_of=indexer_duty,
    size_order=("centre_distance", "mass", "output_inertia"),
    alike=("part_number",),
    part="indexer",
    headlines=(Headline("torque_rating", "torque", ("torque_rating",)), LIFE),
    lists_every_size=True,
)
