"""Independent checks of a plan, and its order of installation. No geometry."""
