"""The `fracepi` command."""

import gc
import io
import os
import sys
from collections.abc import Sequence
from pathlib import Path

from engine.cancel import Cancelled
from engine.messages import FracEpiError, InputError
from fracepi_gui.cli.output import way_out
from fracepi_gui.cli.verbs import VERBS, verb_parser, window_parser

FAILED = 1
BAD_INPUT = 2
INTERRUPTED = 130


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a verb, or else open the window. Returns the exit status."""
    arguments = sys.argv[1:] if arguments is None else arguments
    if sys.stdout is None or sys.stderr is None:  # a program without a console, on Windows
        sys.stdout = sys.stderr = Path(os.devnull).open("w", encoding="utf-8")  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="replace")  # a Windows console may have no Greek letters
    try:
        if arguments and arguments[0] in VERBS:
            options = verb_parser().parse_args(arguments)
            VERBS[options.verb].run(options)
            sys.stdout.flush()
            return 0
        options = window_parser().parse_args(arguments)
        gc.disable()  # a start makes many objects and no garbage. `start_app` ends this
        if options.self_test:
            from fracepi_gui.shell.self_test import run_self_test

            return run_self_test()
        from fracepi_gui.shell.app import run_window

        return run_window(options.project)
    except FracEpiError as error:
        print(f"fracepi: {error}{way_out(error.detail)}", file=sys.stderr)
        return BAD_INPUT if isinstance(error, InputError) else FAILED
    except ModuleNotFoundError as error:
        print(f"fracepi: {error.name} is not installed. Run: python3 scripts/bootstrap.py", file=sys.stderr)
        return FAILED
    except (Cancelled, KeyboardInterrupt):
        return INTERRUPTED
    except BrokenPipeError:  # the reader, such as `head`, has seen enough
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return 0
