"""What the catalog holds on a cam follower."""

from dataclasses import replace

from selector.catalog.parts import (
    DYNAMIC_RATING,
    IDENTITY,
    PROVENANCE,
    STATIC_RATING,
    Caution,
    Column,
    Interchange,
    PartTable,
    Ratio,
    Shorthand,
    usually,
)
from selector.families.threads import thread_name

TABLE = PartTable(
    "follower",
    (
        *IDENTITY,
        Column("kind", "Kind", kind="text", choices=("stud", "yoke")),
        Column("outer_diameter", "Outer diameter", "mm", symbol="D", plausible=(3, 500)),
        Column("width", "Width", "mm", symbol="B", plausible=(2, 300)),
        Column("stud_or_bore", "Stud or bore diameter", "mm", symbol="d", plausible=(1, 250)),
        Column("stud_thread", "Stud thread", kind="text", spelling=thread_name),
        Column("eccentricity", "Eccentricity of the stud", "mm", symbol="e_s", zero_allowed=True),
        Column("profile", "Profile", kind="text", choices=("cylindrical", "crowned")),
        Column("full_complement", "Full complement", kind="flag"),
        Column("sealed", "Sealed", kind="flag"),
        Column("system", "Dimension system", kind="text", choices=("metric", "inch")),
        Column("material", "Material", kind="text"),
        Column("rating_basis", "Rating basis", kind="text", choices=("bearing", "track_roller")),
        usually(DYNAMIC_RATING, 250, 1.5e6),
        replace(STATIC_RATING, required=False, plausible=(200, 3e6)),
        Column("max_permissible_load", "Static load limit", "N", symbol="F_0,max"),
        Column("max_dynamic_load", "Running load limit", "N", symbol="F_max"),
        Column("track_capacity", "Track capacity", "N", symbol="F_track"),
        Column("limiting", "Limiting speed", "rpm", symbol="n_max", plausible=(100, 1e5)),
        Column("mass", "Mass", "kg", symbol="m", plausible=(2e-4, 300)),
        Column("cross_references", "Offered in place of", kind="text"),
        Column("needs_vendor", "Its number alone means another vendor's part", kind="flag"),
        *PROVENANCE,
    ),
    listed=("kind", "outer_diameter", "width", "rating_basis", "C", "C0"),
    shorthands=(Shorthand("metric", "system", "metric"), Shorthand("inch", "system", "inch")),
    ratios=(
        Ratio(("C",), ("C0",), 0.25, 2),
        Ratio(("C",), ("outer_diameter", "width"), 4, 80, "N/mm2"),
        Ratio(("max_permissible_load",), ("C",), 0.1, 6),
        Ratio(("max_dynamic_load",), ("C",), 0.1, 6),
        Ratio(("track_capacity",), ("C",), 0.03, 3),
        Ratio(("stud_or_bore",), ("outer_diameter",), 0.15, 0.75),
    ),
    interchange=Interchange(
        size=("outer_diameter",),
        mounting=("outer_diameter", "width", "stud_or_bore", "stud_thread", "eccentric"),
        ratings=("C", "C0", "max_permissible_load"),
        size_within=0.03,  # enough for the nearest inch size
        kind=("kind",),
        only_where=dict.fromkeys(("stud_thread", "eccentric"), ("kind", "stud")),
        also=("profile", "full_complement", "sealed", "material"),
        cautions=(
            Caution(
                "rating_basis",
                "The ratings don't compare: a track roller rating allows for the flexing outer ring, "
                "and is lower than a bearing rating of the same part.",
                comparable=False,
            ),
        ),
        notes=("Stud lengths and the overall width are not on record. Compare the drawings.",),
    ),
)
