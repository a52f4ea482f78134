"""The database as a whole: where it is, its format, its backups and its credentials. Needs no oTree."""
