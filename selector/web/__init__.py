"""The page in the browser and the JSON API: a thin face over the jobs, as the command is."""
