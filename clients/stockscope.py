"""Runs a stockscope experiment from Python. It needs pandas.

    from stockscope import run
    cod = run("cod.yaml", {"model.natural_mortality": 0.3})
    cod["totals"].query("quantity == 'ssb'").plot(x="time", y="estimate")
"""

import json
import os
import re
import subprocess
import tempfile
import warnings
from pathlib import Path

import pandas

LABELS = dict.fromkeys(["observer", "class", "series", "option", "without"], str)


def plain(value):
    """A numpy value or a path, as JSON can write it."""
    return value.tolist() if hasattr(value, "tolist") else os.fspath(value)


def run(experiment, settings=None, out=None, options=("--no-report",)):
    """Returns a data frame for each result table, by name: estimates, totals and so on.

    `settings` holds keys as for --set, `out` is the results' folder, and `options` are further arguments.
    Bad input is a RuntimeError; a status or a forecast that is not ok is a warning.
    """
    with tempfile.TemporaryDirectory() as scratch:
        folder = Path(out or scratch)
        command = [os.environ.get("STOCKSCOPE", "stockscope"), "run", experiment, "--out", folder, "--quiet", *options]
        for key, value in (settings or {}).items():
            command += ["--set", f"{key}={value if isinstance(value, str) else json.dumps(value, default=plain, ensure_ascii=False)}"]
        done = subprocess.run(command, capture_output=True, encoding="utf-8", check=False)
        if done.returncode == 3:
            warnings.warn(done.stderr.strip(), stacklevel=2)
        elif done.returncode != 0:
            raise RuntimeError(done.stderr.strip())
        else:
            for line in re.findall(r"^Warning: (.*)", done.stderr, re.MULTILINE):
                warnings.warn(line, stacklevel=2)
        return {
            file.stem: pandas.read_csv(file, dtype=LABELS, keep_default_na=False, na_values="", float_precision="round_trip")
            for file in (folder / name for name in (folder / ".stockscope-files").read_text("utf-8").splitlines())
            if file.suffix == ".csv" and file.parent == folder
        }
