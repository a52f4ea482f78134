"""From files as people really have them to checked columns, with each decision once."""
