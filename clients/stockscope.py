"""Runs a stockscope experiment from Python.

    from stockscope import run
    cod = run("cod.yaml", {"model.natural_mortality": 0.3})
    cod["totals"].query("quantity == 'ssb'").plot(x="time", y="estimate")
"""

import json
import os
import re
import shutil
import subprocess
import tempfile
import warnings
from collections.abc import Mapping
from pathlib import Path

import pandas

__version__ = "0.2.0"
__all__ = ["Results", "run"]

LABELS = dict.fromkeys(["observer", "class", "series", "option", "without", "fleet", "parameter"], str)
# The apostrophe that keeps a spreadsheet from taking a name for a formula.
_GUARD = re.compile(r"^'(?='*[-=+@\t\r])")
# A setting that is a whole list, map, quoted text or null is YAML, as for --set.
_YAML = re.compile(r"""\s*(\[.*]|\{.*}|[a-z_][a-z_0-9]*:\s.*|- .*|'([^']|'')*'|"([^"\\]|\\.)*"|null|~|)\s*""", re.DOTALL)

_TIMES = re.compile(r"year|time|date|ann[ée]e|(yrs?|ans?|a[nñ]os?|anno|jahr|jaar|[aå]r)$", re.IGNORECASE)


class Results(dict):
    """A data frame for each result table, by name. `summary` holds summary.json."""

    def __init__(self, tables, summary):
        super().__init__(tables)
        self.summary = summary

    def __missing__(self, name):
        if name == "summary":
            return self.summary
        raise KeyError(name)


def run(experiment, settings=None, out=None, options=("--no-report",)):
    """Runs an experiment, which is a file or a dict of its keys, and returns its Results.

    `settings` changes dotted keys, as --set does. A data frame may stand wherever a table's file does.
    `out` is the results' folder, and `options` are further arguments.
    Bad input is a RuntimeError. A status or a forecast that is not ok is a warning.
    """
    with tempfile.TemporaryDirectory() as temporary:
        scratch = Path(temporary)
        folder = Path(out or scratch / "results")
        keys, file = (experiment, []) if isinstance(experiment, Mapping) else ({}, [experiment])
        changes = [f"{key}={_json(value, key, scratch)}" for key, value in keys.items()]
        changes += [f"{key}={value if _is_yaml(value, key) else _json(value, key, scratch)}" for key, value in (settings or {}).items()]
        # In a file, no shell or code page can change them.
        listed = scratch / "settings.json"
        listed.write_text(json.dumps(changes, ensure_ascii=False), "utf-8")
        done = _start(["run", *file, "--set-from", listed, "--out", folder, "--quiet", *([options] if isinstance(options, str) else options)])
        if done.returncode == 3:
            warnings.warn(done.stderr.strip(), stacklevel=2)
        elif done.returncode != 0:
            raise RuntimeError(done.stderr.strip())
        else:
            for line in re.findall(r"^[A-Z][a-z]+\s?: (.*)", done.stderr, re.MULTILINE):
                warnings.warn(line, stacklevel=2)
        names = (folder / ".stockscope-files").read_text("utf-8").splitlines()
        return Results(
            {name[:-4]: _read(folder / name) for name in names if name.endswith(".csv") and "/" not in name},
            json.loads((folder / "summary.json").read_text("utf-8")),
        )


def _start(arguments):
    name = os.environ.get("STOCKSCOPE", "stockscope")
    windows = os.name == "nt"
    command = (windows and shutil.which(name + ".cmd")) or shutil.which(name)
    if not command:
        raise FileNotFoundError(f"there is no command {name}: put stockscope's folder bin on the PATH, or the command's path in STOCKSCOPE")
    words = [command, *map(str, arguments)]
    # Windows runs a .cmd through its shell, which takes an & for the end of a command unless it is in quotes.
    line = 'cmd /d /s /c "' + " ".join(f'"{word}"' for word in words) + '"' if windows else words
    return subprocess.run(line, stdin=subprocess.DEVNULL, capture_output=True, encoding="utf-8", errors="replace", check=False)


def _is_yaml(value, key):
    return isinstance(value, str) and _YAML.fullmatch(value) and (key.split(".")[-1] != "name" or value.startswith(("'", '"')))


def _json(value, key, scratch):
    text = json.dumps(_plain(value, key.split(".")[-1], scratch), ensure_ascii=False)
    # The command would take a bare one for a space that pasting has changed.
    return text.replace("\xa0", "\\u00a0").replace("\u202f", "\\u202f")


def _plain(value, name, scratch):
    """A value as JSON can write it. A table is saved as a file, which gets the name of its key or of its series."""
    series = isinstance(value, pandas.Series)
    if isinstance(value, pandas.DataFrame) or (series and _TIMES.match(str(value.index.name))):
        return _save(value, name, scratch)
    if isinstance(value, Mapping) or (series and (value.index.name or value.index.inferred_type == "string")):
        return {str(key): _plain(each, name if key == "file" else str(key), scratch) for key, each in value.items()}
    if series and not value.index.is_monotonic_increasing:
        raise ValueError(f"the index of {name} may be classes or row numbers: name it, as with rename_axis('age'), or pass a list")
    if value is pandas.NA:
        return None
    if hasattr(value, "tolist"):
        return _plain(value.tolist(), name, scratch)
    if isinstance(value, (list, tuple, range)):
        return [_plain(each, name, scratch) for each in value]
    return os.fspath(value) if isinstance(value, os.PathLike) else value


def _save(table, name, scratch):
    stem = re.sub(r"\W", "_", name, flags=re.ASCII)
    file, repeat = scratch / f"{stem}.csv", 1
    while file.exists():
        repeat += 1
        file = scratch / f"{stem}_{repeat}.csv"
    # An index without a name numbers the rows, unless no column holds the times.
    has_times = any(_TIMES.match(str(column)) for column in getattr(table, "columns", []))
    if any(table.index.names):
        table.to_csv(file)
    else:
        table.to_csv(file, index=not has_times and not table.index.equals(pandas.RangeIndex(len(table))), index_label="year")
    return str(file)


def _read(file):
    table = pandas.read_csv(file, dtype=LABELS, keep_default_na=False, na_values="", float_precision="round_trip")
    return table.replace(_GUARD, "", regex=True).rename(columns=lambda name: _GUARD.sub("", name))
