"""Separate as much as a budget allows, or a target share at the least cost."""
