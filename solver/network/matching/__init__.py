"""Find the segment of each counter, count site, candidate site or earlier station."""
