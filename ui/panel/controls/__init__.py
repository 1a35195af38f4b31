"""The panel's widgets and their state."""
