"""A cycloidal cam worked out by finite differences, with nothing from the product. Lengths are in mm."""

from math import radians, tau

import numpy as np

ANGLE = np.linspace(0, tau, 14_401)
SLIDE = "rise 20mm 120deg cycloidal; dwell 60deg; return 90deg cycloidal; dwell"
SWING = SLIDE.replace("20mm", "15deg")
PIVOT, LEVER = 120, 100
LEVER_INPUTS = {"follower": "oscillating", "pivot_distance": f"{PIVOT} mm", "lever_length": f"{LEVER} mm"}


def share_of_lift(angle):
    def cycloid(start, span):
        u = np.clip((angle - radians(start)) / radians(span), 0, 1)
        return u - np.sin(tau * u) / tau

    return cycloid(0, 120) - cycloid(180, 90)


def rate(values):
    return np.gradient(values, ANGLE, edge_order=2)


class Model:
    """The cam turns counter-clockwise. A lever's `turn` is 1 if it swings with the cam, and -1 if against."""

    def __init__(self, base, roller, offset=0, turn=0):
        share = share_of_lift(ANGLE)
        if turn:
            swing = radians(15) * share
            opening = np.arccos((PIVOT**2 + LEVER**2 - base**2) / (2 * PIVOT * LEVER)) + swing
            centre = turn * (LEVER * np.cos(opening) - PIVOT) + 1j * LEVER * np.sin(opening)
            travel = -turn * np.sin(opening) + 1j * np.cos(opening)
            self.lift, arm_rate = LEVER * swing, turn * rate(swing)
        else:
            self.lift, travel, arm_rate = 20 * share, 1j, 0
            centre = offset + 1j * (np.sqrt(base**2 - offset**2) + self.lift)
        first = rate(centre * np.exp(-1j * ANGLE))
        normal = 1j * first / abs(first) * np.exp(1j * ANGLE)
        self.pressure_angle = np.angle(normal / travel)
        self.pitch_curvature = -(first.conj() * rate(first)).imag / abs(first) ** 3
        self.curvature = 1 / roller + self.pitch_curvature / (1 - roller * self.pitch_curvature)
        # The rim moves with the cam's surface, and the bearing turns by what the stud doesn't share of that.
        slip = 1j * (centre - roller * normal) - rate(centre)
        self.roller_turns = abs((slip / (1j * normal)).real / roller + arm_rate)

    def force(self, rpm, mass, steady, spring_rate=0):
        """Along the travel."""
        return mass * rate(rate(self.lift)) / 1000 * (rpm * tau / 60) ** 2 + steady + spring_rate * self.lift

    def contact_force(self, *arguments):
        return self.force(*arguments) / np.cos(self.pressure_angle)

    def stress(self, contact_force, width):
        return np.sqrt(contact_force * self.curvature * 208_000 / (2 * 0.91) / (np.pi * width)).max()
