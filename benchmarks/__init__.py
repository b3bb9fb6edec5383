"""Speed, measured side by side with a peer in one run. docs/performance.md gives the method and the figures."""
