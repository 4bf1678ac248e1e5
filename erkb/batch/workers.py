"""Where texts are read: in this process, in a pool of local ones, or on a Dask cluster."""

import multiprocessing
import os
import pickle
import signal
import threading
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from dataclasses import dataclass
from typing import Any

from erkb import __version__
from erkb.batch.job import Read, ReadingJob, read_elsewhere, read_texts
from erkb.core.errors import Code, InputError

_BATCHES_PER_WORKER = 4
_RESTARTS = 3  # in a row, with no batch finished between them
_CONNECT_SECONDS, _WORKER_SECONDS = 15, 120


@dataclass(frozen=True)
class Workers:
    """`count` local processes, where 0 is one for each core; or the cluster at `scheduler`."""

    count: int = 1
    scheduler: str | None = None

    def __post_init__(self) -> None:
        if self.count < 0 or (self.scheduler and self.count != 1):
            cause = f"it is {self.count}, and a scheduler is given too." if self.scheduler else f"it is {self.count}."
            raise InputError(Code.ARGUMENT, cause, "give a count from 0, or else a scheduler.", place="workers")


@dataclass(eq=False)
class Ticket:
    texts: list[str]
    future: Any = None


class Crew:
    """Reads in this process. `capacity` is how many batches may be out at once."""

    capacity = 0

    def __init__(self, job: ReadingJob) -> None:
        self._job = job

    def submit(self, texts: list[str]) -> Ticket:
        return Ticket(texts)

    def collect(self, ticket: Ticket) -> Read:
        return read_texts(self._job, ticket.texts)

    def close(self) -> None:
        """Release the workers; this crew has none."""


def _follow_parent() -> None:
    """A worker must not outlive a run that was killed, nor print its own traceback at Ctrl-C."""

    def wait_and_exit() -> None:
        if parent := multiprocessing.parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=wait_and_exit, daemon=True).start()


class LocalCrew(Crew):
    """If a worker dies, the pool starts afresh and takes up the batches that were out."""

    def __init__(self, job: ReadingJob, count: int) -> None:
        self._packed, self._count, self.capacity = pickle.dumps(job), count, count * _BATCHES_PER_WORKER
        self._out: list[Ticket] = []
        self._pool = self._new_pool()

    def _new_pool(self) -> ProcessPoolExecutor:
        return ProcessPoolExecutor(self._count, multiprocessing.get_context("spawn"), _follow_parent)

    def _start(self, texts: list[str]) -> Future[Read]:
        try:
            return self._pool.submit(read_elsewhere, __version__, self._packed, texts)
        except BrokenProcessPool as error:
            failed: Future[Read] = Future()
            failed.set_exception(error)
            return failed

    def submit(self, texts: list[str]) -> Ticket:
        self._out.append(Ticket(texts, self._start(texts)))
        return self._out[-1]

    def collect(self, ticket: Ticket) -> Read:
        for _ in range(_RESTARTS + 1):
            if not isinstance(ticket.future.exception(), BrokenProcessPool):
                self._out.remove(ticket)
                return ticket.future.result()
            self._pool.shutdown()
            self._pool = self._new_pool()
            for lost in [other for other in self._out if other.future.exception()]:
                lost.future = self._start(lost.texts)
        remedy = 'use fewer, since each needs memory. In a script, put the call under if __name__ == "__main__".'
        raise InputError(Code.WORKERS, "the workers keep dying.", remedy)

    def close(self) -> None:
        self._pool.shutdown(cancel_futures=True)


class DaskCrew(Crew):
    """The scheduler itself hands on the work of a worker that dies."""

    def __init__(self, job: ReadingJob, address: str) -> None:
        try:
            from distributed import Client
        except ImportError:
            raise InputError(Code.WORKERS, "Dask is not installed.", 'install erkb with its "dask" extra.') from None
        self._packed, self._address = pickle.dumps(job), address
        try:
            self._client = Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError, TypeError) as error:
            raise self._error(f"no scheduler answers: {error}") from None
        self._wait_for_workers()

    def _error(self, cause: str) -> InputError:
        remedy = "check `dask scheduler` and `dask worker`, then run the same command again."
        return InputError(Code.WORKERS, f"{cause}.", remedy, place=self._address)

    def _wait_for_workers(self) -> None:
        try:
            self._client.wait_for_workers(1, timeout=_WORKER_SECONDS)
            self.capacity = _BATCHES_PER_WORKER * max(1, sum(self._client.nthreads().values()))
        except OSError as error:
            self._client.close()
            raise self._error(f"the cluster has no worker: {error}") from None

    def submit(self, texts: list[str]) -> Ticket:
        if self._client.status != "running":
            raise self._error("the scheduler has gone")
        return Ticket(texts, self._client.submit(read_elsewhere, __version__, self._packed, texts, pure=False))

    def collect(self, ticket: Ticket) -> Read:
        from concurrent.futures import CancelledError

        from distributed import KilledWorker

        while True:
            try:
                return ticket.future.result(timeout=_CONNECT_SECONDS)
            except TimeoutError:
                self._wait_for_workers()
            except (KilledWorker, CancelledError, OSError, ImportError) as error:
                raise self._error(f"the cluster gave up a batch: {error}") from None

    def close(self) -> None:
        self._client.close()


def open_crew(workers: Workers, job: ReadingJob) -> Crew:
    if workers.scheduler:
        return DaskCrew(job, workers.scheduler)
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    count = workers.count or cores
    return LocalCrew(job, count) if count > 1 else Crew(job)
