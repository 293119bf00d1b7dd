# The table that an indexer's vendor fills in. Its headings are read back, so they are the catalog's.

fill_in: Please fill in a row for each model that you offer, and remove the others.
other_units: For another unit, change the heading. Leave empty what you don't know.
figure: "{label}: {value}"
required_torque: "Least dynamic torque of a {part}: {torque}"
required_stop_rating: "Least static torque in a stop of a {part}: {torque}"
