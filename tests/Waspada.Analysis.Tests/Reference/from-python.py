"""Writes the expected values that come from statsmodels and scikit-learn. In this folder: python3 from-python.py"""
import json
import warnings

import numpy as np
import pandas as pd
import statsmodels.api as sm
from scipy import stats
from scipy.optimize import linprog
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.metrics import roc_auc_score
from statsmodels.stats.inter_rater import cohens_kappa
from statsmodels.stats.outliers_influence import variance_inflation_factor

warnings.simplefilter("ignore", RuntimeWarning)
random = np.random.RandomState(1968)
cases = {}


def split_mix(state):
    while True:
        state = bits = (state + 0x9E3779B97F4A7C15) % 2**64
        bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        bits = (bits ^ bits >> 27) * 0x94D049BB133111EB % 2**64
        yield bits ^ bits >> 31


def bootstrap(scores, outcomes, companies, resamples, seed):
    """Copies the rows of each company drawn, where the library weights them."""
    names, bits, aucs = pd.unique(companies), split_mix(seed), []
    while len(aucs) < resamples:
        rows = np.concatenate([np.flatnonzero(companies == names[next(bits) * len(names) >> 64]) for _ in names])
        if 0 < outcomes[rows].sum() < len(rows):
            aucs.append(roc_auc_score(outcomes[rows], scores[rows]))
    interval = [roc_auc_score(outcomes, scores), *np.percentile(aucs, [2.5, 97.5])]
    return dict(x=scores, y=outcomes, companies=companies, resamples=resamples, seed=seed, interval=interval)


def kappa(a, b):
    result = cohens_kappa(np.histogram2d(a, b, bins=[range(4)] * 2)[0])
    return dict(a=a, b=b, interval=np.clip([result.kappa, result.kappa_low, result.kappa_upp], -1, 1))


def hosmer_lemeshow(probabilities, outcomes):
    """Neither library has this test, so it is put together from pandas' deciles and SciPy's chi-squared."""
    table = pd.DataFrame(dict(o1=outcomes, o0=1 - outcomes, e1=probabilities, e0=1 - probabilities))
    sums = table.groupby(pd.qcut(probabilities, 10, duplicates="drop"), observed=True).sum()
    statistic = ((sums.o1 - sums.e1) ** 2 / sums.e1).sum() + ((sums.o0 - sums.e0) ** 2 / sums.e0).sum()
    return dict(statistic=statistic, p=stats.chi2.sf(statistic, len(sums) - 2), df=len(sums) - 2)


def regression(model, x, y):
    design = sm.add_constant(x)
    fit = model(y, design).fit(method="newton", maxiter=200, tol=1e-11, disp=False)
    assert fit.mle_retvals["converged"]
    null = model(y, design[:, :1]).fit(method="newton", tol=1e-12, disp=False).llf
    ratio, cox_snell = 2 * (fit.llf - null), 1 - np.exp(2 * (null - fit.llf) / len(y))
    return dict(
        coefficients=fit.params, errors=fit.bse, z=fit.tvalues, p=fit.pvalues,
        low=fit.conf_int()[:, 0], high=fit.conf_int()[:, 1], likelihood=fit.llf,
        ratio=dict(statistic=ratio, p=stats.chi2.sf(ratio, fit.df_model), df=fit.df_model),
        pseudo=[1 - fit.llf / null, cox_snell, cox_snell / (1 - np.exp(2 * null / len(y)))],
        hosmer=hosmer_lemeshow(fit.predict(), y),
        inflation=[variance_inflation_factor(design, j) for j in range(1, design.shape[1])])


def discriminant(x, y):
    (count, width), mean = x.shape, x.mean(axis=0)
    weights = LinearDiscriminantAnalysis(tol=1e-10).fit(x, y).scalings_[:, 0]
    weights *= np.sign((x[y == 0].mean(axis=0) - mean) @ weights)
    scores = (x - mean) @ weights
    pooled = np.sqrt(sum(x[y == k].var(axis=0) * (y == k).sum() for k in (0, 1)) / (count - 2))
    correlation = np.sqrt(sm.OLS(y, sm.add_constant((x - mean) / pooled)).fit().rsquared)
    wilks = 1 - correlation**2
    chi = -(count - 1 - (width + 2) / 2) * np.log(wilks)
    return dict(
        coefficients=[-mean @ weights, *weights], standardised=weights * pooled,
        centroids=[scores[y == 1].mean(), scores[y == 0].mean()], canonical=[1 / wilks - 1, correlation, wilks],
        wilks=dict(statistic=chi, p=stats.chi2.sf(chi, width), df=width))


def fits(name, x, y, **source):
    cases[f"fit/{name}"] = dict(
        source or dict(columns=x.T, y=y),
        logit=regression(sm.Logit, x, y), probit=regression(sm.Probit, x, y), discriminant=discriminant(x, y))


def shared_fits(name, file, names):
    """Only the file's name is stored: the data belongs to its publishers."""
    table = pd.read_csv(f"../../../../shared/outcomes/{file}").dropna(subset=names)
    fits(name, table[names].to_numpy(), table.distressed.to_numpy(), file=file, names=names)


def outcomes_of(score):
    return (score + random.logistic(size=len(score)) > 0).astype(int)


def is_separated(x, y):
    rows = sm.add_constant(x) * (2 * y - 1)[:, None]
    return -linprog(-rows.sum(axis=0), A_ub=-rows, b_ub=np.zeros(len(y)), bounds=(-1, 1)).fun > 1e-6


bits = split_mix(1968)
cases["random/1968"] = dict(draws=[next(bits) * 1000 >> 64 for _ in range(8)])

first = random.randint(3, size=40)
cases["kappa/close"] = kappa(first, np.where(random.rand(40) < 0.7, first, random.randint(3, size=40)))
cases["kappa/opposed"] = kappa([0, 0, 2, 2, 0], [2, 2, 0, 2, 0])
cases["kappa/tiny"] = kappa([0, 1, 1], [0, 1, 2])

y = (random.rand(60) < 0.3).astype(int)
cases["bootstrap/ties"] = bootstrap((y + random.randn(60)).round(), y, random.randint(15, size=60) * 7 - 20, 200, 1)
cases["bootstrap/tiny"] = bootstrap(
    np.array([1, 5, 2, 3, 4, 0]), np.array([0, 1, 0, 1, 0, 0]), np.array([0, 0, 1, 2, 3, 3]), 50, 2)

x = random.randn(84, 3).round(2)
fits("usual", x, outcomes_of(x @ [1, -0.7, 0] - 1))
fits("scales", (x * [1e6, 1e-3, 1] + [5e6, 0, 300]).round(5), outcomes_of(x @ [1, -0.7, 0.3]))
x = random.standard_cauchy((118, 2)).round(2)
fits("heavy", x, outcomes_of(np.tanh(x) @ [1.5, -1]))
x = random.randint(3, size=(54, 2)).astype(float)
fits("ties", x, outcomes_of(x @ [0.9, -0.5]))
fits("tiny", np.arange(12.0)[:, None] ** 1.5 // 1, np.array([0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1]))
shared_fits("altman", "altman-1968.csv", ["retained_earnings_to_assets", "ebit_to_assets"])
shared_fits("poland", "poland-one-year-ahead.csv", ["working_capital_to_assets", "sales_to_assets", "current_ratio"])

# Small whole numbers put many rows exactly on the plane, which is the hard case.
for index in range(40):
    x = random.randint(-2, 3, size=(14, 2 + index % 3))
    y = outcomes_of(1.5 * x.sum(axis=1))
    cases[f"separation/{index}"] = dict(columns=x.T, y=y, separated=int(is_separated(x, y)))

with open("from-python.json", "w", encoding="utf-8") as output:
    compact = dict(separators=(",", ":"), allow_nan=False, default=lambda array: array.tolist())
    lines = (f'"{name}":{json.dumps(case, **compact)}' for name, case in cases.items())
    output.write("{\n" + ",\n".join(lines) + "\n}\n")
