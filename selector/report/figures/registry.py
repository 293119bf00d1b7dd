"""Which figures each family and each calculation's geometry has."""

from selector.report.figures import cam, follower, gear, indexer, outlines, rail, shaft

OF_FAMILY = {
    "rail": rail.figures,
    "bush": shaft.figures,
    "spline": shaft.figures,
    "follower": follower.figures,
    "indexer": indexer.figures,
}
OUTLINE_OF_FAMILY = {
    "rail": outlines.rail,
    "bush": outlines.bush,
    "spline": outlines.nut,
    "follower": outlines.roller,
}
OF_GEOMETRY = {
    "disc_cam": cam.figures,
    "eccentric_cam": cam.figures,
    "involute_cam": cam.figures,
    "gear": gear.figures,
}
