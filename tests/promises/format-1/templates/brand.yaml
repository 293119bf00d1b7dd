# Use it with: selector select FILE --templates examples/branding --report axis.pdf
company: Example Motion Supply
logo: logo.svg        # PNG, JPEG or SVG, in this folder
colour: "#0b6e63"     # in quotes, or # would start a comment
paper: Letter         # or A4
