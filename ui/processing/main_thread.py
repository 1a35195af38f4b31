"""Run a step on the main thread, where alone a project's layers may be touched and a CRS lasts.

Processing prepares an algorithm on a worker thread in the models of QGIS 3.22, and under any script algorithm.
"""

from __future__ import annotations

from concurrent.futures import Future, wait
from typing import Any, Callable, TypeVar

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

T = TypeVar("T")
PATIENCE_SECONDS = 20.0
"""After this long, the main thread is taken to be waiting for the caller, and the step runs where it was called."""
PATIENCE_WITHOUT_LOOP = 2.0
"""The same for a program with no event loop, whose main thread answers only if it asks for events itself."""


class _Errand(QObject):
    sent = pyqtSignal()

    def __init__(self, work: Callable[[], None]) -> None:
        super().__init__()
        self._work = work

    @pyqtSlot()
    def run(self) -> None:
        self._work()


def on_main_thread(step: Callable[[], T], context: Any) -> T:
    """Run the step and wait for it. Meanwhile the Processing context, with the layers that it opens, goes along."""
    here, main = QThread.currentThread(), QCoreApplication.instance().thread()
    if here == main:
        return step()
    arrived: Future[None] = Future()
    handed_over: Future[None] = Future()
    outcome: Future[T] = Future()
    is_ours = context.thread() == here

    def work() -> None:
        if not arrived.set_running_or_notify_cancel():
            return
        arrived.set_result(None)
        handed_over.result()
        try:
            try:
                result = step()
            finally:
                if is_ours:
                    context.pushToThread(here)
            outcome.set_result(result)
        except BaseException as error:  # raised again on the caller's thread
            outcome.set_exception(error)

    errand = _Errand(work)
    errand.moveToThread(main)
    errand.sent.connect(errand.run, Qt.ConnectionType.QueuedConnection)
    errand.sent.emit()
    wait([arrived], PATIENCE_SECONDS if main.loopLevel() else PATIENCE_WITHOUT_LOOP)
    if arrived.cancel():
        return step()
    # Only the thread that has the context can give it away, so it waits until the main thread is there to return it.
    try:
        if is_ours:
            context.pushToThread(main)
    finally:
        handed_over.set_result(None)
    return outcome.result()
