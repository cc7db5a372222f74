"""Names for the array types."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]
Integers = NDArray[np.int64]
# Posterior draws by name, each with the axes (chain, draw, ...).
Draws = dict[str, Floats]
