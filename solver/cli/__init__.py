"""The traffic-counters command."""
