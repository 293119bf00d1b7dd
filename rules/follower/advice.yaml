format: 2
family: follower

changes:
  base_radius:
    field: cam.base_radius
    make: larger
    message: "{size} passes on a cam with a base radius of {value}: {part}."

  spring_preload:
    field: cam.spring_preload
    make: [larger, smaller]
    message: "{size} passes with a spring preload of {value}: {part}."

  track_hardness:
    field: track.hardness
    to: 58 HRC
    also: {track.hardness_hrc: none, track.allowable_stress: none}
    message: "{size} passes on a track of {value}: {part}."

  lubrication:
    field: conditions.lubrication
    to: oil
    counts_as: 2
    message: "{size} passes with oil: {part}."

  filters:
    field: only
    to: none
    counts_as: 1.05
    last_resort: true
    message: "{size} passes without your `only` filters: {part}."

  loads:
    scales: &loads
      load: 1
      static_load: 1
      spectrum.load: 1
      cam.mass: 1
      cam.inertia: 1
      cam.load: 1
      cam.segments.load: 1
      cam.segments.toward_cam: 1
      cam.segments.away_from_cam: 1
    make: smaller
    last_resort: true
    message: "{size} passes with {value} of the loads: {part}."

  cam_speed:
    field: cam.speed
    make: smaller
    last_resort: true
    message: "{size} passes with the cam at {value}: {part}."

headroom:
  loads:
    scales: *loads
    message: The loads may grow by a factor of {value}.

  acceleration:
    scales: {cam.speed: 0.5}
    message: By a faster cam, the acceleration may grow by a factor of {value}.
