"""The errors that a planner can meet. Each has one message, which can be shown as it is."""

from .translation import tr


class PlanningError(Exception):
    """Anything that stops a job with a message and no traceback."""


class InputError(PlanningError, ValueError):
    """The input or the options cannot be used; the message says why and what to do."""


class CheckFailed(PlanningError):
    """The plan failed its independent check, so it is not returned. This is a bug, not a fault of the input."""

    def __init__(self, detail: str) -> None:
        super().__init__(
            tr(
                "The plan failed its independent check, so it is withheld. Please report this fault: {detail}",
                detail=detail,
            )
        )


class Cancelled(Exception):
    """The user cancelled the job."""
