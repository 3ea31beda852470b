"""Names for the array types that the whole package passes around."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Ints = NDArray[np.integer]
Floats = NDArray[np.float64]
Singles = NDArray[np.float32]
Numbers = NDArray[np.generic]
Image = NDArray[Any]  # OpenCV does not say which type it returns
Mask = NDArray[np.bool_]
