"""What the catalog holds on a cam indexer: its frame, and a rating for each stops, angle, curve and speed."""

from dataclasses import replace

from selector.catalog.parts import IDENTITY, PROVENANCE, Column, PartTable, Ratio
from selector.mechanics.cam_curves import curve_named


def _short_curve_name(text: str) -> str:
    return curve_named(text, field="").name


_RATING = (
    Column("stops", "Stops", symbol="S", required=True, whole=True),
    Column(
        "index_angle", "Index angle", "deg", symbol="θ_h", required=True, maximum=360, plausible=(30, 360)
    ),
    Column("curve", "Cam curve", kind="text", required=True, spelling=_short_curve_name),
    Column("cam_dwells", "Dwells in one turn of the cam", symbol="z", whole=True),
    Column("camshaft_speed", "Rated camshaft speed", "rpm", symbol="n_r", required=True, plausible=(1, 2000)),
    Column(
        "dynamic_torque", "Dynamic torque rating", "N·m", symbol="T_op", required=True, plausible=(0.1, 2e5)
    ),
    Column("static_torque", "Static torque rating", "N·m", symbol="T_s"),
    Column("rated_life", "Rated life", "h", symbol="L_r", required=True, plausible=(1000, 1e5)),
)

TABLE = PartTable(
    "indexer",
    (
        *IDENTITY,
        *(replace(column, per_rating=True) for column in _RATING),
        Column(
            "centre_distance",
            "Centre distance",
            "mm",
            symbol="a",
            aliases=("center distance",),
            plausible=(15, 1500),
        ),
        Column("max_axial", "Thrust limit", "N", symbol="F_a,max"),
        Column("max_radial", "Radial load limit", "N", symbol="F_r,max"),
        Column("max_tilting_moment", "Tilting moment limit", "N·m", symbol="M_max"),
        Column("max_input_torque", "Camshaft torque limit", "N·m", symbol="T_c,max"),
        Column("output_inertia", "Output inertia", "kg·m2", symbol="J_o"),
        Column("output_stiffness", "Output stiffness", "N·m/rad", symbol="K_o"),
        Column("table_diameter_ratio", "Largest table over centre distance", symbol="k_D", plausible=(2, 15)),
        Column("accuracy", "Index accuracy", "arcsec", symbol="Δθ"),
        Column("mass", "Mass", "kg", symbol="m"),
        *PROVENANCE,
    ),
    listed=("centre_distance", "stops", "index_angle", "curve", "camshaft_speed", "dynamic_torque"),
    ratios=(
        Ratio(("dynamic_torque",), ("static_torque",), 0.02, 1.2),
        # Derived, and wide enough to catch only a wrong prefix: the shipped tilting moments give 0.09 to 0.5.
        *(
            Ratio((name,), ("centre_distance",) * 3, 0.001, 10, "N/mm2")
            for name in ("dynamic_torque", "static_torque", "max_tilting_moment", "max_input_torque")
        ),
        *(
            Ratio((name,), ("centre_distance",) * 2, 0.005, 30, "N/mm2")
            for name in ("max_axial", "max_radial")
        ),
    ),
    rating_key=("stops", "index_angle", "curve", "cam_dwells", "camshaft_speed"),
)
