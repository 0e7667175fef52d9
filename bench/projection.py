"""The cohort-component projection in vectorised NumPy: a yardstick for the engine's speed and a check on its results.

    python3 bench/projection.py           the time of one projection
    python3 bench/projection.py --print   its populations, for the engine's test

It shares no code with the engine, and builds whole life tables where the engine uses ratios. The inputs are invented,
and are those of BenchmarkProject in engine/projection.
"""

import sys
import timeit

import numpy as np

YEARS, AGES, BOYS = 83, 111, 0.515


def inputs():
    """Returns the base population, death rates, fertility rates and net migrants. Axes are year, sex and age."""
    t = np.arange(YEARS)[:, None, None]
    sex = np.arange(2)[None, :, None]
    x = np.arange(AGES)[None, None, :]
    base = (60000 * np.exp(-((x / (82 + 4 * sex)) ** 8)) * (1 + 0.2 * np.sin(x / 4)))[0]
    mortality = (0.003 * np.exp(-x) + 1 / (1 + np.exp(10.8 + 0.5 * sex - 0.1 * x))) * np.exp(-0.01 * t)
    fertility = (0.125 * np.exp(-((x - 30 - 0.02 * t) ** 2) / 60) * ((x >= 15) & (x < 50)))[:, 0]
    net = 700 * np.exp(-((x - 27 + sex) ** 2) / 200) * np.cos(t / 30) - 20 * (x > 100)
    return base, mortality, fertility, net


def survival_ratios(m):
    """Returns the shares that survive the year, by age at its end, for all years and both sexes at once."""
    a = np.full(AGES, 0.5)
    a[0] = 0.14
    q = m / (1 + (1 - a) * m)
    survivors = np.ones_like(m)
    np.cumprod(1 - q[..., :-1], axis=-1, out=survivors[..., 1:])
    lived = survivors * (1 - (1 - a) * q)
    lived[..., -1] = survivors[..., -1] / m[..., -1]
    ratios = lived.copy()
    ratios[..., 1:-1] /= lived[..., :-2]
    ratios[..., -1] /= lived[..., -2] + lived[..., -1]
    return ratios


def project(base, mortality, fertility, net):
    """Returns the population of each 1 January, and the births and the deaths of each year by sex."""
    ratios = survival_ratios(mortality)
    sexes = np.array([BOYS, 1 - BOYS])
    people = np.empty((YEARS + 1, 2, AGES))
    exposed = np.zeros((YEARS, 2, AGES))
    people[0] = base
    for t in range(YEARS):
        start, end, cohorts = people[t], people[t + 1], exposed[t]
        cohorts[:, 1:] = start[:, :-1]
        cohorts[:, -1] += start[:, -1]
        np.maximum(cohorts * ratios[t] + net[t], 0, out=end)
        cohorts[:, 0] = fertility[t] @ (start[1] + end[1]) / 2 * sexes
        end[:, 0] = np.maximum(cohorts[:, 0] * ratios[t, :, 0] + net[t, :, 0], 0)
    return people, exposed[:, :, 0], (exposed * (1 - ratios)).sum(axis=-1)


def main():
    given = inputs()
    if sys.argv[1:] == ["--print"]:
        np.savetxt(sys.stdout, project(*given)[0].ravel(), fmt="%.17g")
        return
    runs = 100
    best = min(timeit.repeat(lambda: project(*given), number=runs, repeat=7)) / runs
    print(f"NumPy {np.__version__}: {best * 1e9:.0f} ns/op")


if __name__ == "__main__":
    main()
