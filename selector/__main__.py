"""The command's process. Nothing here may run in a program that embeds the library."""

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
    try:
        from selector.cli import main

        main(prog_name="selector")
    except KeyboardInterrupt:
        sys.exit(130)
    except Exception as error:  # Python's own status would be 1, which means that no part passes
        with suppress(OSError):
            _report(error)
        sys.exit(2)
    finally:
        _drop_unwritten_output()
        # Spares the last collection, at exit. Without it, this one version of DuckDB reports leaks.
        if getattr(sys.modules.get("duckdb"), "__version__", None) != "2.0.0":
            gc.freeze()


def _report(error: Exception) -> None:
    if os.environ.get("SELECTOR_DEBUG"):
        sys.excepthook(type(error), error, error.__traceback__)
    advice = "Please report it, with what the command prints when SELECTOR_DEBUG=1 is set."
    print(f"Error: Selector could not finish: {error!r}. {advice}", file=sys.stderr)


def _drop_unwritten_output() -> None:
    """Python would try again at exit, complain, and change the status."""
    for stream in filter(None, (sys.stdout, sys.stderr)):
        try:
            stream.flush()
        except OSError:
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())


if __name__ == "__main__":
    run()
