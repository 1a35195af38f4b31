"""An estimate on the map: what a click tells, and its plots."""
