# The words in a typeset formula.

choice: "{then} if {condition}, else {otherwise}"
negation: not {condition}
among: "{value} in {values}"
table: table
terms: "{count} terms"
terms_one: 1 term
all_terms: all terms
