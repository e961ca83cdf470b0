"""Runs rendering jobs, in this process or in a pool of them."""

import multiprocessing
import os
import signal
import threading
from collections.abc import Callable, Hashable, Iterable, Iterator
from concurrent.futures import FIRST_COMPLETED, BrokenExecutor, Future, ProcessPoolExecutor, wait
from typing import TypeVar

import attrs

from workbench.errors import ProjectError
from workbench.phrases import _
from workbench.project.revisions import Revision
from workbench.registry import reason_for
from workbench.report.documents import Format, Job, Rendered, render
from workbench.report.pdf import PangoMissingError

Name = TypeVar("Name", bound=Hashable)

#: Starting a worker costs about as much as rendering this many documents.
_JOBS_PER_WORKER = 4

#: Called with the number of documents finished and the number to make.
Progress = Callable[[int, int], None]


@attrs.frozen(kw_only=True)
class Order:
    """How to publish."""

    format: Format = "pdf"
    only: tuple[str, ...] = ()
    jobs: int = 1
    debug: bool = False
    progress: Progress | None = None
    #: The revision being issued, if this is no draft.
    issuing: Revision | None = None


def run_jobs(
    jobs: Iterable[tuple[Name, Job]], count: int, order: Order
) -> Iterator[tuple[Name, Rendered | str]]:
    """Each job's document, or why it failed, as they finish. `count` is how many there are."""
    workers = min(order.jobs, count // _JOBS_PER_WORKER)
    for done, outcome in enumerate(_outcomes(jobs, workers, order.debug), 1):
        yield outcome
        if order.progress:
            order.progress(done, count)


def _outcomes(
    jobs: Iterable[tuple[Name, Job]], workers: int, debug: bool
) -> Iterator[tuple[Name, Rendered | str]]:
    if workers < 2 or debug:
        for name, job in jobs:
            yield name, render(job) if debug else _attempt(job)
        return
    pool = ProcessPoolExecutor(workers, multiprocessing.get_context("spawn"), _start_worker)
    running: dict[Future[Rendered | str], Name] = {}
    try:
        for name, job in jobs:
            running[pool.submit(_attempt, job)] = name
            if len(running) >= 16 * workers:  # jobs that wait hold their results in memory
                yield from _finished(running)
        while running:
            yield from _finished(running)
    except BrokenExecutor as error:
        raise ProjectError(
            _("A rendering process died, perhaps for lack of memory. Try again with --jobs 1.")
        ) from error
    finally:
        pool.shutdown(cancel_futures=True)


def _finished(running: dict[Future[Rendered | str], Name]) -> Iterator[tuple[Name, Rendered | str]]:
    for future in wait(running, return_when=FIRST_COMPLETED).done:
        yield running.pop(future), future.result()


def _attempt(job: Job) -> Rendered | str:
    try:
        return render(job)
    except (PangoMissingError, OSError):
        raise
    except Exception as error:  # a plugin's template or figure can fail in any way
        return reason_for(error)


def _start_worker() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the main process answers Ctrl-C
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)
