# An exploration and the advice in words. The changes that advice proposes are in the rule files.

none_passes: No design in these ranges passes.
passes_as_it_is: "{size} passes as the file has it: {part}."
passes_with: "{size} passes with {choices}: {part}."
choice: "{field} {value}"
today_none: As the file has it, no part passes.
today: As the file has it, {part} is recommended.
sized: "Designs sized: {designs}."
mostly_unverified: "{check} is the check that most often leaves a part unverified."
mostly_failed: "{check} is the check that fails most often."
more_sizes_one: 1 more size passes; JSON and CSV have them all.
more_sizes: "{count} more sizes pass; JSON and CSV have them all."
not_built: "{refused} of the {designs} designs can't be built. With {choices}: {problem}"
size: Size
unknown_size: An unknown size
diameter: Ø{size}
named_size: "{label} {size}"

forced: "{check} alone forces {size}, where {smaller} passes all else."
or_more: "{factor} or more"
hardly: less than 1.01
of_assumed: That is from the assumed {value}.
also_without: This is without your `{field}`.
