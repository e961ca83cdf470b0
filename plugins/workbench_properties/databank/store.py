"""Databank answers kept on disk, for the databank takes seconds to load."""

import hashlib
import json
import os
import tempfile
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any

#: Raise this whenever `library.py` changes what it puts in a record.
_FORMAT = 3


def remembered(key: str, look_up: Callable[[], Any]) -> Any:
    """What `look_up` returns, from the disk if it is there intact.

    A fresh answer passes through JSON too, so that no result depends on which it was.
    """
    path = folder() / f"{_digest(key)[:32]}.json"
    with suppress(OSError, ValueError, LookupError, TypeError):
        stored = json.loads(path.read_text(encoding="ascii"))
        if stored == _sealed(key, stored["answer"]):
            return stored["answer"]
    text = json.dumps(_sealed(key, look_up()))
    with suppress(OSError):
        _write(path, text)
    return json.loads(text)["answer"]


def folder() -> Path:
    """Where the records of the installed libraries are kept."""
    import chemicals
    import fluids
    import platformdirs
    import thermo

    versions = [f"{each.__name__}-{each.__version__}" for each in (chemicals, fluids, thermo)]
    name = "_".join([f"components-{_FORMAT}", *versions])
    return platformdirs.user_cache_path("process-workbench") / name


def _sealed(key: str, answer: Any) -> dict[str, Any]:
    return {"key": key, "checksum": _digest(json.dumps(answer)), "answer": answer}


def _write(path: Path, text: str) -> None:
    """Write whole or not at all, for another process may be reading."""
    path.parent.mkdir(parents=True, exist_ok=True)
    handle, name = tempfile.mkstemp(dir=path.parent, suffix=".partial")
    try:
        with os.fdopen(handle, "w", encoding="ascii") as file:
            file.write(text)
        Path(name).replace(path)
    finally:
        Path(name).unlink(missing_ok=True)


def _digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="replace")).hexdigest()
