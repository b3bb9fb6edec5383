"""Text → syntax tree → checked model → flat program → native code."""
