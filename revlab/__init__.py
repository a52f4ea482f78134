"""The `revlab` command. Its flags are the public interface; `revlab.cli.main` runs it from Python."""

__all__ = ["cli"]
