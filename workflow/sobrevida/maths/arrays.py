"""Names for the array types."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Flags = NDArray[np.bool_]
Integers = NDArray[np.int64]
# Posterior draws by name, each with the axes (chain, draw, ...).
Draws = dict[str, Floats]
