"""What is learnt from many fits: comparisons, sweeps, waves and the bootstrap."""
