"""The layers, figures and sentences of an estimate."""
