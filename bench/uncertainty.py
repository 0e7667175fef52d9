"""A probabilistic projection in NumPy, vectorised across paths: a yardstick for the speed of `uncertainty: stable`.

    python3 bench/uncertainty.py [PATHS]     prints the seconds of CPU and of the clock, without starting Python

It does the work of Lexis's table `intervals` in the same way: 80 years, survival interpolated between tabulated levels of
mortality, 30 indicators within each path, and five percentiles of each. The inputs are those of projection.py.
"""

import sys
import time

import numpy as np

from projection import AGES, BOYS, inputs

YEARS, SHARES = 80, [0.025, 0.1, 0.5, 0.9, 0.975]
AGE = np.arange(AGES)
LEVELS = 1.04 ** np.arange(75, -76, -1)

# One product gives all sums over ages: everybody, their years, 0-14, 15-64, 65+, 85+, 0-19 and 20-64.
BANDS = [(0, 15), (15, 65), (65, AGES), (85, AGES), (0, 20), (20, 65)]
WEIGHTS = np.stack([np.ones(AGES), AGE + 0.5] + [(AGE >= a) & (AGE < b) for a, b in BANDS], axis=1)


def ladder(rates):
    """Returns the life expectancies and the survival ratios of one schedule at all levels."""
    m = LEVELS[:, None] * rates
    q = np.minimum(m / (1 + m / 2), 1 - 1e-6)
    alive = np.cumprod(np.hstack([np.ones((len(m), 1)), 1 - q[:, :-1]]), axis=1) + 1e-300
    lived = alive * (1 - q / 2)
    lived[:, -1] = alive[:, -1] / m[:, -1]
    ratios = np.hstack([lived[:, :1], lived[:, 1:] / lived[:, :-1]])
    ratios[:, -1] = lived[:, -1] / (lived[:, -1] + lived[:, -2])
    return lived.sum(axis=1), ratios


def errors(rng, paths):
    """Returns the errors of ln TFR, of both life expectancies and of migrants per 1,000, each by year and path."""

    def steps(sigma, phi):
        d = sigma * rng.standard_normal((YEARS, paths))
        for t in range(1, YEARS):
            d[t] = phi * d[t - 1] + np.sqrt(1 - phi**2) * d[t]
        return d

    def spread():
        return 0.868 * np.sqrt(5 / rng.chisquare(5, paths))

    fertility = steps(0.03, 0.5)
    for t in range(1, YEARS):
        fertility[t] += 0.96 * fertility[t - 1]
    noise = rng.standard_normal((2, YEARS + 1, paths))
    noise[0] = 0.85 * noise[1] + np.sqrt(1 - 0.85**2) * noise[0]
    trend = np.minimum(np.arange(1, YEARS + 1), 30)[:, None]
    life = spread() * (0.22 * noise[:, 1:].cumsum(axis=1) + 0.07 * noise[:, :1] * trend)
    return fertility, life, spread() * steps(3.3, 0.85)


def stocks(people):
    men, women = people @ WEIGHTS
    size, years, children, adults, seniors, oldest, young, working = (men + women).T
    both = people[0] + people[1]
    below = both.cumsum(axis=1)
    rows, at = np.arange(len(size)), (below >= size[:, None] / 2).argmax(axis=1)
    median = at + 1 - (below[rows, at] - size / 2) / both[rows, at]
    return [
        size, men[:, 0], women[:, 0], years / size, men[:, 1] / men[:, 0], women[:, 1] / women[:, 0], median,
        children, adults, seniors, oldest, 100 * children / size, 100 * adults / size, 100 * seniors / size,
        100 * (young + seniors) / working, 100 * young / working, 100 * seniors / working,
    ]  # fmt: skip


def simulate(paths):
    base, mortality, fertility, net = inputs()
    of_fertility, of_life, of_migration = errors(np.random.default_rng(1), paths)
    profile = (0.02 * np.exp(-0.1 * AGE) + 0.06 * np.exp(-0.1 * (AGE - 20) - np.exp(-0.4 * (AGE - 20)))) * (AGE < 90)
    profile *= base.sum() / 1000 / 2 / profile.sum()
    people = np.repeat(base[:, None, :], paths, axis=1)
    following, results = np.empty_like(people), []
    for t in range(YEARS):
        values, e0, newborn, survivors = stocks(people), [], [], 0
        extra = np.multiply.outer(of_migration[t], profile)
        for sex in range(2):
            lives, ratios = ladder(mortality[t, sex])
            e0.append(lives[len(lives) // 2] + of_life[sex, t])
            at = np.minimum(np.interp(e0[sex], lives, np.arange(len(lives))), len(lives) - 1.001)
            rung = at.astype(int)
            survival = np.diff(ratios, axis=0)[rung]
            survival *= (at - rung)[:, None]
            survival += ratios[rung]
            end = following[sex]
            np.multiply(people[sex, :, :-1], survival[:, 1:], out=end[:, 1:])
            end[:, -1] += people[sex, :, -1] * survival[:, -1]
            end[:, 0] = 0
            survivors = survivors + end @ WEIGHTS[:, 0]
            newborn.append(survival[:, 0].copy())
            end += extra
            end += net[t, sex]
            np.maximum(end[:, 1:], 0, out=end[:, 1:])
        level = np.exp(of_fertility[t])
        births = level * (people[1] @ fertility[t] + following[1] @ fertility[t]) / 2
        for sex, share in enumerate([BOYS, 1 - BOYS]):
            infants = births * share * newborn[sex]
            survivors += infants
            following[sex, :, 0] = np.maximum(following[sex, :, 0] + infants, 0)
        start, size = values[0], (following @ WEIGHTS[:, 0]).sum(axis=0)
        flows = [births, start + births - survivors, size - survivors, size - start]
        values += flows + [2000 * flow / (start + size) for flow in flows] + e0
        mean_age = fertility[t] @ WEIGHTS[:, 1] / fertility[t].sum()
        values += [births - flows[1], level * fertility[t].sum(), np.full(paths, mean_age)]
        results.append(np.quantile(values, SHARES, axis=1))
        people, following = following, people
    return results + [np.quantile(stocks(people), SHARES, axis=1)]


if __name__ == "__main__":
    cpu, clock = time.process_time(), time.perf_counter()
    simulate(int(sys.argv[1]) if len(sys.argv) > 1 else 2000)
    print(f"{time.process_time() - cpu:.3f} {time.perf_counter() - clock:.3f}")
