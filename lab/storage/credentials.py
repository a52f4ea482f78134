"""The admin password, the cookie secret and the REST key.

They are made once and kept in the database, which is the one thing that lasts on every kind of host.
"""

import os
import secrets

from lab.storage.database import Database
from lab.storage.formats import read_meta, write_meta

PASSWORD, SECRET, REST_KEY = "OTREE_ADMIN_PASSWORD", "OTREE_SECRET_KEY", "OTREE_REST_KEY"
_LETTERS = "abcdefghjkmnpqrstuvwxyz23456789"  # none that looks like another


def stored_credentials(database: Database) -> dict[str, str]:
    """Each credential that the environment does not set, by its variable's name."""
    with database.transaction(write=True) as connection:
        stored = read_meta(connection)
        wanted = {
            name: size for name, size in ((PASSWORD, 16), (SECRET, 50), (REST_KEY, 32)) if not os.getenv(name)
        }
        for name, size in wanted.items():
            if name not in stored:
                stored[name] = "".join(secrets.choice(_LETTERS) for _ in range(size))
                write_meta(connection, name, stored[name])
    return {name: stored[name] for name in wanted}
