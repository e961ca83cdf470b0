"""The output folder: safe file names, atomic replacement, and a record of what we wrote there."""

import hashlib
import json
import os
import re
import shutil
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

from workbench.errors import ProjectError
from workbench.phrases import _

#: The folder, within the output folder, that holds our own bookkeeping.
PRIVATE = ".workbench"

_RESERVED = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)


class Written(NamedTuple):
    """A file that we wrote. `key` stands for all that it was made from."""

    key: str
    digest: str
    pages: int = 0


def digest_of(*parts: Any) -> str:
    content = parts[0] if isinstance(parts[0], bytes) else repr(parts).encode()
    return hashlib.sha256(content).hexdigest()


def safe_names(tags: Iterable[str]) -> dict[str, str]:
    """A file name for each tag that is valid and distinct on every file system."""
    names = {tag: _safe_name(tag) for tag in tags}
    uses = Counter(name.casefold() for name in names.values())
    return {
        tag: name if name == tag and uses[name.casefold()] == 1 else f"{name}~{digest_of(tag)[:6]}"
        for tag, name in names.items()
    }


def _safe_name(tag: str) -> str:
    name = re.sub(r"[^\w .+()-]", "_", unicodedata.normalize("NFC", tag)).strip(". ")[:60] or "_"
    return f"_{name}" if _RESERVED.fullmatch(name) else name


def write_atomically(file: Path, content: bytes) -> None:
    file.parent.mkdir(parents=True, exist_ok=True)
    partial = file.with_name(f".{file.name}.{os.getpid()}.partial")
    try:
        partial.write_bytes(content)
        partial.replace(file)
    finally:
        partial.unlink(missing_ok=True)


@contextmanager
def explaining_disk_errors() -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise ProjectError(
            _(
                "{file} cannot be written: {reason}. Close any program that has it open, "
                "check the disk's free space, and try again.",
                file=str(error.filename2 or error.filename or "The output"),
                reason=error.strerror or str(error),
            )
        ) from error


@contextmanager
def exclusive(lock_file: Path, folder: Path) -> Iterator[None]:
    """Hold `folder` against other processes. The system frees the lock of one that is killed."""
    from filelock import FileLock, Timeout

    lock = FileLock(lock_file, timeout=0)
    try:
        lock.acquire()
    except Timeout:
        text = _("Another build is writing to {folder}. Wait for it to end.", folder=str(folder))
        raise ProjectError(text) from None
    try:
        yield
    finally:
        lock.release()


class Output:
    """An output folder. New files wait in `staging` until `commit` puts them all in place."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.staging = folder / PRIVATE / "staging"
        self._manifest = folder / PRIVATE / "manifest.json"
        self._files: dict[str, Written] = {}
        self._earlier: list[tuple[str, Written]] = []
        self._staged: dict[str, Written] = {}
        self._kept: set[str] = set()
        #: What the last build reported, if it ran to its end.
        self.summary: Mapping[str, Any] = {}

    @contextmanager
    def opened(self) -> Iterator["Output"]:
        with explaining_disk_errors():
            self._manifest.parent.mkdir(parents=True, exist_ok=True)
            with exclusive(self._manifest.with_name("lock"), self.folder):
                self._read_manifest()
                shutil.rmtree(self.staging, ignore_errors=True)
                self.staging.mkdir()
                try:
                    yield self
                finally:
                    shutil.rmtree(self.staging, ignore_errors=True)

    @property
    def is_intact(self) -> bool:
        return all(self._holds(name, written) for name, written in self._files.items())

    def keep(self, name: str, key: str) -> bool:
        """Keep the file if it is there, untouched, and was made from `key`."""
        written = self._files.get(name)
        if written and written.key == key and self._holds(name, written):
            self._kept.add(name)
        return name in self._kept

    def keep_others(self, names: Iterable[str]) -> None:
        """Leave alone all of our files but these, whatever they were made from."""
        self._kept |= self._files.keys() - set(names)

    def stage(self, name: str, key: str, content: bytes, pages: int = 0) -> None:
        file = self.staging / name
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_bytes(content)
        self._staged[name] = Written(key, digest_of(content), pages)

    def withdraw(self, name: str) -> None:
        self._staged.pop(name, None)
        self._kept.discard(name)

    def path(self, name: str) -> Path:
        return (self.staging if name in self._staged else self.folder) / name

    def written(self, name: str) -> Written:
        return self._staged.get(name) or self._files[name]

    def commit(self, summary: Mapping[str, Any]) -> None:
        """Put the staged files in place, and remove those of ours that are no longer current."""
        current = {name: self._files[name] for name in self._kept} | self._staged
        outgoing = [
            *self._earlier,
            *(each for each in self._files.items() if each[0] not in self._kept),
        ]
        # First own up to old and new alike, so that an interruption orphans nothing.
        self._write_manifest(current, outgoing, {})
        for name, written in outgoing:
            if name not in current and self._holds(name, written):
                (self.folder / name).unlink()
        for name in self._staged:
            (self.folder / name).parent.mkdir(exist_ok=True)
            (self.staging / name).replace(self.folder / name)
        self._write_manifest(current, [], summary)

    def _holds(self, name: str, written: Written) -> bool:
        file = self.folder / name
        is_within = not Path(name).is_absolute() and ".." not in Path(name).parts
        return is_within and file.is_file() and digest_of(file.read_bytes()) == written.digest

    def _read_manifest(self) -> None:
        with suppress(OSError, ValueError, KeyError, TypeError, AttributeError):  # then build anew
            manifest = json.loads(self._manifest.read_bytes())
            self._files = {name: Written(*each) for name, each in manifest["files"].items()}
            self._earlier = [(name, Written(*each)) for name, each in manifest["earlier"]]
            self.summary = dict(manifest["summary"])

    def _write_manifest(
        self,
        files: Mapping[str, Written],
        earlier: list[tuple[str, Written]],
        summary: Mapping[str, Any],
    ) -> None:
        manifest = {"files": files, "earlier": earlier, "summary": summary}
        write_atomically(self._manifest, json.dumps(manifest).encode())
