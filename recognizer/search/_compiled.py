"""How hot loops are compiled."""

from collections.abc import Callable
from typing import ParamSpec, TypeVar, cast

import numba
import numpy as np
from numpy.typing import NDArray

_Parameters = ParamSpec("_Parameters")
_Result = TypeVar("_Result")

Indices = NDArray[np.int32]
Scores = NDArray[np.float64]


def compiled(function: Callable[_Parameters, _Result]) -> Callable[_Parameters, _Result]:
    """Machine code that is cached on disk and lets other threads run meanwhile."""
    return cast(Callable[_Parameters, _Result], numba.njit(nogil=True, cache=True)(function))
