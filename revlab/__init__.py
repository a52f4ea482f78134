"""The `revlab` command."""
