"""Safe writing: no input is replaced, and a failed write leaves the old file whole."""
