"""What the oTree apps share: durable play, the steps around it, the monitor, storage and the server.

An app uses `lab.app` and `lab.pages`, and its bot `lab.bots`. They need a running oTree, so nothing
is imported here: `lab.configs`, `lab.export` and `lab.storage` work without one.
"""

__all__ = ["app", "bots", "configs", "pages"]
