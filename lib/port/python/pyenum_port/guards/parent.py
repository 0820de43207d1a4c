"""Ends this process when the command that started it is killed, and so cannot do that itself."""

import os
import sys
import threading
from pathlib import Path


def end_with_parent(folder: Path) -> None:
    """Waits for standard input to close, and then removes the run's folder too."""
    from_parent = os.dup(0)
    # A module that reads standard input gets an empty one.
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)

    def wait() -> None:
        os.read(from_parent, 1)
        try:
            for file in folder.iterdir():
                file.unlink()
            folder.rmdir()
        finally:
            os._exit(1)

    # On Windows, a pending read of a pipe keeps some libraries from loading. Pyodide has no
    # threads, and the Node process around it does the waiting.
    if os.name == "posix" and sys.platform != "emscripten":
        threading.Thread(target=wait, daemon=True).start()
