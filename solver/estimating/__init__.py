"""Turn a network and its counts into arrays, and run the estimation on them."""
