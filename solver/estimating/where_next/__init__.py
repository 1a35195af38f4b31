"""Plan the counters that most improve the estimate of the volumes."""
