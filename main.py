"""Opens the FracEpi window, or runs a command: see `python main.py --help`."""

import sys

from fracepi_gui.cli import main

if __name__ == "__main__":
    sys.exit(main())
