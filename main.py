"""Opens the FracEpi window, or runs a command: see `python main.py --help`."""

import multiprocessing
import sys

from fracepi_gui.cli import main

if __name__ == "__main__":
    multiprocessing.freeze_support()  # in the standalone app, a batch's workers start here too
    sys.exit(main())
