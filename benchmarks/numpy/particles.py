"""The observer `particle` on the 2008 paper's three ages, vectorised in numpy.

Usage: particles.py CATCH_CSV. Prints the least CPU seconds of a run, and the last estimate of the oldest class.
"""
import sys
import time

import numpy as np

COUNT = 10_000
CATCH_SD, NOISE = 0.1, np.array([[0.3], [0.1], [0.1]])
FISHING = np.array([0.24, 0.36, 0.42]) * 2 / 3 * 8
SURVIVAL = np.exp(-0.2 - FISHING)
CAUGHT = FISHING / (0.2 + FISHING) * (1 - SURVIVAL)
FECUNDITY = np.array([8.0, 10, 10])


def run(catches):
    random = np.random.default_rng(1)
    logs = np.log([[3000], [1500], [300]]) + 0.3 * random.standard_normal((3, COUNT))
    stock = np.exp(logs)
    tails = [COUNT // 40, COUNT - 1 - COUNT // 40]
    means, limits = [], []
    for k, catch in enumerate(catches):
        if k > 0:
            newborns = FECUNDITY @ stock
            left = SURVIVAL[:, None] * stock
            logs = np.log([newborns / (1 + 0.0002 * newborns), left[0], left[1] + left[2]])
            logs += NOISE * random.standard_normal((3, COUNT))
            stock = np.exp(logs)
        misfit = ((np.log(catch) - np.log(CAUGHT @ stock)) / CATCH_SD) ** 2
        reached = np.cumsum(np.exp((misfit.min() - misfit) / 2))
        chosen = np.searchsorted(reached, (np.arange(COUNT) + random.random()) * reached[-1] / COUNT)
        logs, stock = logs.take(chosen, axis=1), stock.take(chosen, axis=1)
        means.append(np.exp(logs.mean(axis=1)))
        quantities = np.vstack([stock, stock.sum(axis=0), CAUGHT @ stock])
        limits.append(np.partition(quantities, tails, axis=1)[:, tails])
    return means, limits


def main():
    catches = np.loadtxt(sys.argv[1], delimiter=",", skiprows=1)[:, 1]
    seconds = []
    for _ in range(20):
        started = time.process_time()
        means, _ = run(catches)
        seconds.append(time.process_time() - started)
    print(min(seconds), means[-1][-1])


main()
