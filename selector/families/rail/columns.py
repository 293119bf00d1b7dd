"""What the catalog holds on a rail guide's block."""

from selector.parts import (
    DYNAMIC_RATING,
    IDENTITY,
    PROVENANCE,
    RATING_BASIS,
    STATIC_RATING,
    Caution,
    Column,
    Interchange,
    PartTable,
    Ratio,
    Shorthand,
    usually,
)

TABLE = PartTable(
    "rail",
    (
        *IDENTITY,
        Column("size", "Size"),
        Column("rolling_element", "Rolling element", kind="text", required=True, choices=("ball", "roller")),
        RATING_BASIS,
        usually(DYNAMIC_RATING, 100, 1e6),
        usually(STATIC_RATING, 150, 2e6),
        Column("M0_roll", "Static moment rating, roll", "N·m", symbol="M_0,roll"),
        Column("M0_pitch", "Static moment rating, pitch", "N·m", symbol="M_0,pitch"),
        Column("M0_yaw", "Static moment rating, yaw", "N·m", symbol="M_0,yaw"),
        Column("M0_pitch_two", "Pitch rating of two touching blocks", "N·m", symbol="M_0,pitch,2"),
        Column("M0_yaw_two", "Yaw rating of two touching blocks", "N·m", symbol="M_0,yaw,2"),
        Column("K_roll", "Moment coefficient, roll", "1/mm", symbol="K_roll"),
        Column("K_pitch", "Moment coefficient, pitch", "1/mm", symbol="K_pitch"),
        Column("K_yaw", "Moment coefficient, yaw", "1/mm", symbol="K_yaw"),
        Column("K_pitch_two", "Pitch coefficient of two touching blocks", "1/mm", symbol="K_pitch,2"),
        Column("K_yaw_two", "Yaw coefficient of two touching blocks", "1/mm", symbol="K_yaw,2"),
        Column("height", "Height", "mm", symbol="H", plausible=(2, 250)),
        Column("block_width", "Block width", "mm", symbol="W", plausible=(3, 500)),
        Column("block_length", "Block length", "mm", symbol="L_b", plausible=(5, 700)),
        Column("rail_width", "Rail width", "mm", symbol="W_r", plausible=(1, 250)),
        Column("hole_spacing_across", "Hole spacing across", "mm", symbol="B", zero_allowed=True),
        Column("hole_spacing_along", "Hole spacing along", "mm", symbol="J", zero_allowed=True),
        Column("flanged", "Flanged", kind="flag"),
        # Tapped holes take bolts from above, through the table; a flange's plain holes take them from below.
        Column("block_bolting", "Block bolted from", kind="text", choices=("above", "below", "either")),
        Column("block_thread", "Block thread", kind="text"),
        Column("block_bolt_below", "Block bolt from below", kind="text"),
        Column("material", "Material", kind="text"),
        Column("block_mass", "Block mass", "kg", symbol="m_b", plausible=(1e-4, 100)),
        Column("rail_mass", "Rail mass", "kg/m", symbol="m_r", plausible=(0.005, 150)),
        Column("rail_height", "Rail height", "mm", symbol="H_r", plausible=(1, 150)),
        Column("rail_bolt", "Rail bolt", kind="text"),
        Column("rail_hole_pitch", "Rail hole pitch", "mm", symbol="F", plausible=(5, 300)),
        Column("standard_rail_lengths", "Standard rail lengths", "mm", kind="list", symbol="L_std"),
        Column("max_rail_length", "Longest rail", "mm", symbol="L_max", plausible=(50, 12_000)),
        *PROVENANCE,
    ),
    listed=("rolling_element", "rating_basis", "C", "C0", "height"),
    guide="{series} {size} rail",
    shorthands=(Shorthand("stainless", "material", "stainless"),),
    ratios=(
        Ratio(("C",), ("C0",), 0.15, 1.5),
        Ratio(("C",), ("height", "block_length"), 1, 40, "N/mm2"),
        Ratio(("M0_roll",), ("C0",), 0.5, 120, "mm"),
        Ratio(("M0_pitch",), ("C0",), 0.5, 120, "mm"),
        Ratio(("M0_yaw",), ("C0",), 0.5, 120, "mm"),
        # A printed coefficient is C0/M0, to its rounding.
        Ratio(("K_roll", "M0_roll"), ("C0",), 0.95, 1.05),
        Ratio(("K_pitch", "M0_pitch"), ("C0",), 0.95, 1.05),
        Ratio(("K_yaw", "M0_yaw"), ("C0",), 0.95, 1.05),
        Ratio(("K_pitch_two", "M0_pitch_two"), ("C0",), 0.95, 1.05),
        Ratio(("K_yaw_two", "M0_yaw_two"), ("C0",), 0.95, 1.05),
    ),
    interchange=Interchange(
        # Makers number their wide rails differently, so the rail's width tells the size best.
        size=("rail_width", "size"),
        mounting=(
            "height",
            "block_width",
            "hole_spacing_across",
            "hole_spacing_along",
            "flanged",
            "rail_width",
            "rail_hole_pitch",
        ),
        ratings=("C100", "C0"),
        also=("block_length", "material"),
        cautions=(
            Caution(
                "rolling_element", "Balls against rollers: life and stiffness change differently with load."
            ),
        ),
        notes=(
            "Blocks and rails of different makers, or of different series, don't mix. Replace both together.",
            "Bolt sizes, the rail's height and end distance, preload and accuracy are not on record. "
            "Compare the drawings.",
        ),
    ),
)
