"""Read traffic counts and raw records as agencies hold them."""
