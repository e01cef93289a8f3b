"""Writes the expected values for the booster and for winsorising. In this folder: python3 fit-from-python.py"""
import json

import numpy as np
import pandas as pd
import statsmodels.api as sm
from scipy.stats.mstats import winsorize
from sklearn.ensemble import HistGradientBoostingClassifier
from sklearn.metrics import roc_auc_score

SETTINGS = dict(max_iter=60, learning_rate=0.1, max_leaf_nodes=8, l2_regularization=10, early_stopping=False)


def uniform(state):
    """SplitMix64, so that the tests can draw the same numbers."""
    while True:
        state = bits = (state + 0x9E3779B97F4A7C15) % 2**64
        bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9 % 2**64
        bits = (bits ^ bits >> 27) * 0x94D049BB133111EB % 2**64
        yield ((bits ^ bits >> 31) >> 11) / 2**53


def firms(count):
    """The same firms as FitData.Firms: leverage, return, a heavy-tailed current ratio, and the outcome."""
    draws = uniform(1)
    a, b, c, luck = np.array([[next(draws) for _ in range(4)] for _ in range(count)]).T
    leverage, profit, liquidity = 1.2 * a, 0.6 * b - 0.3, c / (1 - c)
    odds = np.exp(-3 + 3 * leverage - 8 * profit * leverage - 2 * c)
    return np.column_stack([leverage, profit, liquidity]), luck < odds / (1 + odds)


def boosted_auc(x, y, training, directions=None):
    model = HistGradientBoostingClassifier(**SETTINGS, monotonic_cst=directions).fit(x[training], y[training])
    return roc_auc_score(y[~training], model.decision_function(x[~training]))


x, y = firms(6000)
x[::7, 2] = np.nan
first_half = np.arange(6000) < 3000
cases = {"firms": boosted_auc(x, y, first_half), "firms_one_way": boosted_auc(x, y, first_half, [1, -1, -1])}

us = pd.read_csv("../../../../shared/outcomes/us-1999-2014.csv")
shares = ["total_liabilities", "current_liabilities", "current_assets", "retained_earnings", "sales", "ebit",
          "net_income", "market_value_of_equity"]
cases["us"] = boosted_auc(us[shares].div(us.total_assets, axis=0).values, us.distressed.values, us.year.values < 2012)

x, y = firms(400)
x = np.asarray(winsorize(x, limits=(0.05, 0.05), axis=0))
cases["winsorised"] = {
    "coefficients": list(sm.Logit(y, sm.add_constant(x)).fit(disp=0).params),
    "least": list(x.min(axis=0)),
    "most": list(x.max(axis=0)),
}

x, y = firms(400)
later = np.arange(400) % 10 >= 8
least, most = np.sort(x[~later], axis=0)[[16, -17]]
x = sm.add_constant(np.clip(x, least, most))
cases["winsorised_later_auc"] = roc_auc_score(y[later], sm.Logit(y[~later], x[~later]).fit(disp=0).predict(x[later]))

with open("fit-from-python.json", "w") as file:
    json.dump(cases, file, indent=2)
    file.write("\n")
