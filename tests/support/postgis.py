"""A PostGIS server of the tests' own, which listens only on a socket in a temporary folder."""

import os
import shutil
import subprocess
import tempfile
from contextlib import contextmanager
from pathlib import Path


class Server:
    def __init__(self, folder):
        self.folder = folder
        programs = Path("/usr/lib/postgresql").glob("*/bin/initdb")
        self._bin = max(programs, key=lambda path: float(path.parts[-3])).parent

    def call(self, program, *arguments):
        # PostgreSQL refuses to run as root.
        user = "postgres" if os.geteuid() == 0 else None
        command = [self._bin / program, *arguments]
        done = subprocess.run(command, cwd=self.folder, user=user, capture_output=True, text=True)
        assert done.returncode == 0, done.stdout + done.stderr
        return done.stdout

    def sql(self, query):
        where = ["-h", self.folder, "-p", "5432", "-U", "planner", "-d", "postgres"]
        return self.call("psql", *where, "-XqAt", "-vON_ERROR_STOP=1", "-c", query).splitlines()

    def table(self, name, user="planner", geometry=" (geom)"):
        """As the dialog's 'Save to Database Table' gives it."""
        connection = f"dbname='postgres' host='{self.folder}' port=5432 user='{user}'"
        return f'postgres://{connection} table="public"."{name}"{geometry}'


@contextmanager
def postgis_server():
    # Not under pytest's folder: another user cannot enter that, and a socket's path must be short.
    with tempfile.TemporaryDirectory() as folder:
        if os.geteuid() == 0:
            shutil.chown(folder, "postgres")
        server, data = Server(folder), f"{folder}/data"
        server.call("initdb", "-D", data, *"-U planner -A trust -E UTF8 --no-locale -N".split())
        rules = "local all guarded scram-sha-256\nlocal all all trust\n"
        Path(data, "pg_hba.conf").write_text(rules)
        options = f"-c listen_addresses='' -c fsync=off -p 5432 -k {folder}"
        server.call("pg_ctl", "-D", data, "-o", options, "-l", f"{folder}/log", "-w", "start")
        try:
            server.sql("CREATE EXTENSION postgis")
            yield server
        finally:
            server.call("pg_ctl", "-D", data, "-m", "immediate", "stop")
