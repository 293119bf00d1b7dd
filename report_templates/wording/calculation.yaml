# What a design calculation says of itself. Its rule file has the rest.

default: "{input} is not given: {values}."
no_value: "`{formula}` has no value for these inputs."
base_radius: >-
  No base radius is given: {radius}, the least in whole millimetres for the pressure angle, the curvature and the
  camshaft.
tangent: "No offset is given: the follower runs on a tangent of the circle, for a linear rise."
curve_steps: The {curve} curve is followed in {steps} steps.
turns_cw: At cam angle 0. Turns clockwise.
turns_ccw: At cam angle 0. Turns counter-clockwise.
fails_on: "FAILS ON: {checks}."
