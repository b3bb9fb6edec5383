"""python -m benchmarks [NAME ...]; exits 1 if a target is missed. Without a name, the ratios against peers."""

import sys
from importlib import import_module

PEERS = ("fractional", "classical", "fitting", "importing", "situation")
NAMES = (*PEERS, "window", "start", "coverage", "forecasts", "regions", "batch")

missed = 0
for name in sys.argv[1:] or PEERS:
    if name not in NAMES:
        sys.exit(f"There is no benchmark {name}. Choose from: {', '.join(NAMES)}")
    for finding in import_module(f"benchmarks.{name}").measure():
        print(finding, flush=True)
        missed += not finding.holds
sys.exit(1 if missed else 0)
