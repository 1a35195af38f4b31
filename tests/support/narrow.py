"""numpy 1 as it is on Windows, where integers have 32 bits by default."""

import sys

import numpy as np


def narrow_by_default(patch):
    """Have numpy's constructors and running sums give 32 bits wherever they would on Windows."""

    def narrowed(function):
        def call(*arguments, **named):
            result = function(*arguments, **named)
            given = [*arguments, *named.values()]
            is_wide = any(value is np.int64 or getattr(value, "dtype", None) == np.int64 for value in given)
            is_wide |= any(isinstance(value, np.dtype) for value in given)
            return result.astype(np.int32) if result.dtype == np.int64 and not is_wide else result

        return call

    class Windows:
        def __getattr__(self, name):
            made = getattr(np, name)
            return narrowed(made) if name in ("arange", "array", "asarray", "cumsum", "full", "ones", "zeros") else made

    for name, module in list(sys.modules.items()):
        if name.startswith("traffic_counters.") and getattr(module, "np", None) is np:
            patch.setattr(module, "np", Windows())
