"""The release number. It sits this low because exports, reports and the command all record it."""

__version__ = "0.1.0"
