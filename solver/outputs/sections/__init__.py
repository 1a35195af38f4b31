"""The layers and figures of a result, by subject."""
