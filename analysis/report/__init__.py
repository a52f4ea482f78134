"""The report: its page, its tables as CSV and LaTeX, and the scored files."""
