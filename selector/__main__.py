"""The command's process. Nothing here may run in a program that embeds the library."""

import atexit
import gc
import os
import sys
from contextlib import suppress


def run() -> None:
    # Start-up makes many objects and hardly any garbage, so collecting often would only cost time.
    gc.set_threshold(300_000)
    # Nothing here multiplies large matrices or has pydantic plugins, and setting either up takes time.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    os.environ.setdefault("PYDANTIC_DISABLE_PLUGINS", "__all__")
    status = 2  # if all goes wrong; Python's own would be 1, which means that no part passes
    # Registered first, this runs after every library's clean-up, and spares freeing objects one by one.
    atexit.register(lambda: os._exit(status))
    status = _status()
    for stream in filter(None, (sys.stdout, sys.stderr)):
        with suppress(OSError):
            stream.flush()
    sys.exit(status)


def _status() -> int:
    try:
        from selector.cli import main

        main(prog_name="selector")
    except SystemExit as ending:
        return int(ending.code or 0)
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        with suppress(OSError):
            _report(error)
    return 2


def _report(error: Exception) -> None:
    if os.environ.get("SELECTOR_DEBUG"):
        sys.excepthook(type(error), error, error.__traceback__)
    advice = "Please report it, with what the command prints when SELECTOR_DEBUG=1 is set."
    print(f"Error: Selector could not finish: {error!r}. {advice}", file=sys.stderr)


if __name__ == "__main__":
    run()
