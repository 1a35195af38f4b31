"""What a plan achieves: the independent check, the audit, the roll-out, the stations and the problems."""
