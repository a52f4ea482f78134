"""From data files to scores, statistics, tables, figures and reports."""
