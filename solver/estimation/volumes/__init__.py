"""A Gaussian process on the logarithm of the volume."""
