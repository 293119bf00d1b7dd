"""Which figures each family and each calculation's geometry has."""

from selector.report.figures import cam, follower, gear, indexer, rail, shaft

OF_FAMILY = {
    "rail": rail.figures,
    "bush": shaft.figures,
    "spline": shaft.figures,
    "follower": follower.figures,
    "indexer": indexer.figures,
}
OF_GEOMETRY = {
    "disc_cam": cam.figures,
    "eccentric_cam": cam.figures,
    "involute_cam": cam.figures,
    "gear": gear.figures,
}
