# What an order code can't have.

not_listed: "{vendor} doesn't list {part} with {what}."
not_as: "{vendor} doesn't list {part} as a {form}."
only_as: "{vendor} sells {part} with {what} only as a {form}."
no_such_value: "{vendor}'s code for {part} has no {name} {value}."
choices: "Choose from {choices}."
of_another_field: "{value} is one of its {name}: name it in the part's code."
check_the_code: "{fault} Check the code."
