"""Compiles the hot loops with Numba."""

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
    """Compiles a function to machine code that is cached on disk and releases the GIL."""
    return cast(Callable[_Parameters, _Result], numba.njit(nogil=True, cache=True)(function))
