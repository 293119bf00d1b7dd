# What a duty assumes where the application is silent. The rule files have the other assumptions.

# A linear axis
no_mounting: "No mounting is given: the axis is horizontal, with the table on top."
drive_at_origin: "No drive is given: it runs through the origin of the positions, at y = 0 and z = 0."
drive_at_centre: "No drive is given: it acts on the centre line of the guides, at y = 0 and z = 0."
load_coordinate: A coordinate that a mass or force leaves out is 0.
point_coordinate: A coordinate that the point leaves out is 0.
ramps_mirrored: Braking takes as long as speeding up.
runs_on: "No cycle rate is given: one cycle follows another without a pause."
worst_sign: A ± load takes the worst sign for each part in every phase, for life too.

year: A year of life is {days} days of {hours} hours. For less, give require.days_per_year and require.hours_per_day.

# A cam
no_follower: "No kind of follower is given: a translating roller."
no_offset: "No offset is given: the follower's line passes through the camshaft."
no_lever_length: "No lever length is given: {length}, with which the swing starts and ends on one ray from the camshaft."
lever_against_cam: In a rise the lever turns against the cam. If it turns with it, set swings_with_cam.
no_angle_limit: "No pressure angle limit is given: {limit}, as is usual for this follower."
no_rotation: "No rotation is given: the cam turns counter-clockwise, with the follower above it."
