import warnings
from pathlib import Path

import pandas
from stockscope import run

# Text stays text, on its way in and on its way out.
for name in ["Cod #2", "[draft] cod: north", "null", "Merlu\xa0: C:\\new\\table.csv", "Mérou \"blanc\", 50% \\ d'ici"]:
    assert run("arctic-cod/arctic-cod.yaml", {"name": name}).summary["name"] == name
options = [{"name": "-10%", "f_multiplier": 0.9}, {"name": "'-10%", "f": 0}, {"name": "007", "f": 0.1}]
thiof = run("thiof/thiof.yaml", {"forecast.options": options, "retrospective": None})
assert list(thiof["forecast"]["option"].unique()) == ["-10%", "'-10%", "007"]
assert thiof["summary"]["observers"]["smoother"]["status"] == "ok"
assert all(isinstance(table, pandas.DataFrame) for table in thiof.values())

# A series with names sets only what it names.
noises = run("lowestoft/lowestoft.yaml", {"observers.smoother.survey_noise": pandas.Series({"spring": 0.9})})["parameters"].set_index("parameter")["estimate"]
assert noises["survey_noise.spring"] == 0.9 and noises["survey_noise.autumn"] < 0.6

# A dict with two data frames and a path gives what the files give.
listed = run({
    "model": {"type": "stage-structured", "natural_mortality": 0.2, "transition": [0.15], "harvest_fraction": pandas.read_csv("arctic-cod/harvest_fraction.csv", index_col=0)},
    "data": {"catch": pandas.read_csv("arctic-cod/catch.csv")},
    "reference": Path("arctic-cod/biomass.csv"),
    "observers": [{"type": "unknown-input", "initial_state": (3.3866, 1.1206)}],
})
assert listed["estimates"].equals(run("arctic-cod/arctic-cod.yaml")["estimates"])

# The numbers of the rows that a filter has left are not taken for years.
late = pandas.read_csv("arctic-cod/catch.csv").set_axis(["yr", "catch"], axis=1).query("yr > 1950")
assert run("arctic-cod/arctic-cod.yaml", {"data.catch": late})["estimates"]["time"].min() == 1951

# Ages in an index say which value is whose, and an index that may be row numbers is refused.
mortality = pandas.Series([0.2, 0.2, 0.2, 0.25, 0.35, 0.6], index=[6, 5, 4, 3, 2, 1])
by_age, in_order = (run("lowestoft/lowestoft.yaml", {"model.natural_mortality": each}) for each in (mortality.rename_axis("age"), mortality.tolist()[::-1]))
assert by_age["totals"].equals(in_order["totals"])
try:
    run("lowestoft/lowestoft.yaml", {"model.natural_mortality": mortality})
    raise AssertionError("an unnamed index out of order was taken")
except ValueError as error:
    assert "rename_axis" in str(error)

# A setting may still be YAML, as in the first release.
with warnings.catch_warnings(record=True) as heard:
    warnings.simplefilter("always")
    run("lowestoft/lowestoft.yaml", {"forecast.options": "[{f: 0}, {f: fmsy}]"})
assert any("f=fmsy is left out" in str(warning.message) for warning in heard)

try:
    run("absent.yaml")
    raise AssertionError("an absent file was run")
except RuntimeError as error:
    assert "there is no file" in str(error)
