"""Bounds on input, far above real use, so that a runaway file is refused quickly."""

# Application, calculation and rule files
DOCUMENT_BYTES = 1_000_000
NESTING = 20
ALIASES = 100
DOCUMENT_VALUES = 100_000  # counted with the aliases expanded

# One machine
GUIDES = 16
BLOCKS_PER_GUIDE = 16
BLOCKS = GUIDES * BLOCKS_PER_GUIDE
SIGN_CASES = 2400  # of ± loads, times the blocks; beyond this they are bounded from above
LOADS = 200
MOVES = 200
CAM_SEGMENTS = 40
CYCLE_ROUNDING = 1.05  # a cycle this much longer than its rate allows is taken as rounding

# Catalogs, price lists and batches
TABLE_BYTES = 300_000_000
TABLE_ROWS = 1_000_000
TABLE_COLUMNS = 500
SHEET_CELLS = 20_000_000  # a sheet is read as a full rectangle, so one stray cell could fill the memory
LIST_VALUES = 200  # in one cell
RATINGS_PER_PART = 5_000
BATCH_ROWS = 100_000

# Explorations
VARIED_FIELDS = 3
DESIGNS = 10_000
ADVISED_LOADS = 5_000  # parts × phases × signs; advice sizes a machine some fifty times

# Reports
LOGO_BYTES = 5_000_000

# Rules
EXPRESSION_LENGTH = 2_000
EXPRESSION_DEPTH = 40
RULE_CHAIN = 120  # terms within terms, counted through the rules that they name

# One value as typed
QUANTITY_LENGTH = 80
MAGNITUDE = 1e15  # in SI; its inverse is the smallest that is not zero
