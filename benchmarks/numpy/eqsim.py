"""The stochastic reference points under a hockey stick that breaks at Blim, vectorised in numpy over the replicates.

Usage: eqsim.py LOWESTOFT_FOLDER RESULTS_FOLDER BLIM FIRST_SSB_YEAR LAST_SSB_YEAR. The stock is North Sea saithe.
Prints the CPU seconds with three whole grids and with the two risks found by halving, then Fmsy, Fp.05 and Flim.
"""
import bisect
import csv
import sys
import time

import numpy as np

REPLICATES, YEARS, KEPT, RECENT = 1000, 200, 50, 10
FIRST_AGE, MEAN_AGES = 3, slice(1, 5)
FCV, FPHI = 0.212, 0.423
GRID = np.linspace(0, 1, 51)


def estimates(path, name=None):
    rows = list(csv.reader(open(path, encoding="utf-8")))[1:]
    years = sorted({float(row[1]) for row in rows})
    return np.array(years), np.array([float(row[3]) for row in rows if name in (None, row[2])]).reshape(len(years), -1)


def autoregressive(random, correlation):
    series = random.standard_normal((YEARS, REPLICATES))
    for year in range(1, YEARS):
        series[year] = correlation * series[year - 1] + np.sqrt(1 - correlation**2) * series[year]
    return series


class Simulation:
    def __init__(self, folder, results, blim, first, last):
        def table(name):
            return np.loadtxt(f"{folder}/{name}.dat", skiprows=5)[-RECENT:].T.copy()

        self.blim = blim
        self.mortality, self.spawners = table("nm"), table("sw") * table("mo")
        self.weights, self.shares = table("lw"), table("lf")
        fishing = estimates(f"{results}/fishing_mortality.csv")[1][-RECENT:]
        self.selection = (fishing / fishing[:, MEAN_AGES].mean(axis=1, keepdims=True)).T.copy()
        years, ssb = estimates(f"{results}/totals.csv", "ssb")
        self.recruits = estimates(f"{results}/totals.csv", "recruitment")[1][FIRST_AGE:, 0]
        self.ssb = ssb[:-FIRST_AGE, 0]
        self.chosen = np.flatnonzero((years[:-FIRST_AGE] >= first) & (years[:-FIRST_AGE] <= last))

    def draw(self):
        random = np.random.default_rng(1)
        logs = np.log(self.recruits / np.minimum(self.ssb, self.blim))
        samples = logs[random.choice(self.chosen, (REPLICATES, len(self.chosen)))]
        errors = autoregressive(random, np.corrcoef(logs[:-1], logs[1:])[0, 1]).clip(-3, 3)
        self.slopes = np.exp(samples.mean(axis=1) + samples.std(axis=1) * errors)
        self.errors = np.exp(FCV / np.sqrt(1 - FPHI**2) * autoregressive(random, FPHI))
        biology, selection, weights, shares = random.integers(RECENT, size=(4, YEARS, REPLICATES))

        def by_year(values, drawn):
            return np.ascontiguousarray(values[:, drawn].swapaxes(0, 1))

        self.m, self.mature, self.s = by_year(self.mortality, biology), by_year(self.spawners, biology), by_year(self.selection, selection)
        self.landed = by_year(self.weights, weights[-KEPT:]) * by_year(self.shares, shares[-KEPT:])

    def run(self, fishing, erring, trigger=0):
        left = np.exp(-self.m[0] - fishing * self.s[0])
        stock = self.recruits[self.chosen].mean() * np.vstack([np.ones(REPLICATES), left[:-1].cumprod(axis=0)])
        stock[-1] /= 1 - left[-1]
        sizes = [(stock * self.mature[0]).sum(axis=0)] * FIRST_AGE
        yields = []
        for year in range(YEARS):
            stock[0] = self.slopes[year] * np.minimum(sizes[-FIRST_AGE], self.blim)
            sizes.append(np.einsum("ar,ar->r", stock, self.mature[year]))
            level = fishing * (self.errors[year] if erring else 1) * (np.minimum(1, sizes[-1] / trigger) if trigger else 1)
            f = level * self.s[year]
            z = f + self.m[year]
            left = stock * np.exp(-z)
            if year >= YEARS - KEPT:
                yields.append(np.einsum("ar,ar->r", (stock - left) * f / z, self.landed[year - YEARS]))
            stock[1:] = left[:-1]
            stock[-1] += left[-1]
        return np.array(yields), np.array(sizes[-KEPT:])

    def at_risk(self, risk, halving, *settings):
        known = {}

        def risk_at(k):
            if k not in known:
                known[k] = (self.run(GRID[k], *settings)[1] <= self.blim).mean()
            return known[k]

        for k in [] if halving else range(len(GRID)):
            risk_at(k)
        above = bisect.bisect_left(range(len(GRID)), risk, key=risk_at)
        return np.interp(risk, [risk_at(above - 1), risk_at(above)], GRID[above - 1 : above + 1])

    def points(self, halving):
        self.draw()
        medians = [(np.median(yields), np.median(sizes), (sizes <= self.blim).mean()) for yields, sizes in (self.run(f, True) for f in GRID)]
        fmsy = GRID[np.argmax([row[0] for row in medians])]
        np.quantile(self.run(fmsy, False)[1], 0.05)
        return fmsy, self.at_risk(0.05, halving, True, self.blim * np.exp(1.645 * 0.2)), self.at_risk(0.5, halving, False)


def main():
    simulation = Simulation(sys.argv[1], sys.argv[2], *map(float, sys.argv[3:]))
    seconds = {False: [], True: []}
    for halving in [False, True] * 2:
        started = time.process_time()
        points = simulation.points(halving)
        seconds[halving].append(time.process_time() - started)
    print(min(seconds[False]), min(seconds[True]), *points)


main()
