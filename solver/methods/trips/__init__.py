"""Trips on their fastest routes, and the counters that see most of them: maximum coverage."""
