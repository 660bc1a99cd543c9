"""Prints each dependency pinned to its lower bound, for `make test-oldest`."""

import sys
import tomllib
from pathlib import Path

if __name__ == "__main__":
    project = tomllib.loads(Path("pyproject.toml").read_text(encoding="utf-8"))["project"]
    sys.stdout.writelines(f"{name.replace('>=', '==')}\n" for name in project["dependencies"])
