"""The errors that a planner can meet. Each carries one message, fit to show as it is."""


class PlanningError(Exception):
    """Anything that stops a job with a message and no traceback."""


class InputError(PlanningError, ValueError):
    """The input or the options cannot be used; the message says why and what to do."""


class Cancelled(Exception):
    """The user cancelled the job."""
