# Cam followers on a track. Run it with: selector select FILE --report follower.pdf
# Every dimension needs its unit; mm, in, N, kgf, lbf and the like all work.
family: follower

project:
  title: My carriage
  # customer, author and reference also go on the report.

load: 6 kN                  # radial, on all the followers together
# Or, in place of `load`, a spectrum with shares of the travel:
# spectrum:
#   - {name: loaded, load: 6 kN, share: 50 %}
#   - {name: empty, load: 2 kN, share: 50 %}
# Or a `cam` with its segments, masses and spring: see docs/followers.md.

# static_load: 9 kN         # the highest load at standstill
followers: 4
worst_share: 35 %           # of the load, on the most loaded follower

track:
  hardness: 40 HRC          # or in HB or HV; or: allowable_stress: 900 MPa
  # radius: 150 mm          # of a convex track
  # width: 12 mm            # if narrower than the roller

motion:                     # a cycle is out and back; without motion and life, static checks only
  stroke: 800 mm
  cycles_per_minute: 10
  speed: 0.5 m/s            # the top speed
  # Or only `speed`; or `roller_speed: 300 rpm`; or `cam_diameter` and `cam_speed`;
  # or the roller's `swing: 120 deg` and `cycles_per_minute`.

conditions:
  load_factor: 1.5          # 1 to 1.2 smooth, to 1.5 normal, to 3 with heavy shocks
  # reliability: 95 %
  # temperature: 40 degC
  # lubrication: oil        # or grease
  # seals: true             # you will order the sealed version, which may be slower

require:
  life: 10000 h             # or in km
  static_safety: 2

# only:                     # filter on any column of `selector catalog show`
#   kind: stud
#   outer_diameter: "<= 47 mm"
