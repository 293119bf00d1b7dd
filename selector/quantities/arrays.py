"""The two kinds of array that every layer passes around."""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]  # values in SI, with NaN for what is unknown
Rows = NDArray[np.intp]  # places in a table
