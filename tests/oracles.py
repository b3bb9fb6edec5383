"""Reference solutions, written plainly and sharing nothing with the engine."""

from fractions import Fraction
from math import factorial, gamma

import numpy as np
from pymittagleffler import mittag_leffler
from scipy.integrate import solve_ivp


def relaxation(alpha, rate, times):
    """D^alpha x = -rate x with x(0) = 1."""
    return mittag_leffler(-rate * np.asarray(times, float) ** alpha, alpha, 1.0).real


def delayed_decay(c, tau, t):
    """y' = -c y(t - tau) with y = 1 up to time 0, by the method of steps in exact arithmetic."""
    c, tau, t = map(Fraction, (c, tau, t))
    return float(sum((-c) ** k * (t - (k - 1) * tau) ** k / factorial(k) for k in range(int(t / tau) + 2)))


def direct_pece(rhs, y0, orders, step, steps):
    """Diethelm, Ford and Freed's method with its O(N^2) sums, in extended precision where the platform has it."""
    y0, orders = np.array(y0, float), np.array(orders, np.longdouble)
    k = np.arange(steps + 2, dtype=np.longdouble)[:, None]
    b = (k[1:] ** orders - k[:-1] ** orders) * step**orders / [gamma(a + 1) for a in orders]
    scale = step**orders / [gamma(a + 2) for a in orders]
    a = (k[2:] ** (orders + 1) - 2 * k[1:-1] ** (orders + 1) + k[:-2] ** (orders + 1)) * scale
    y, f = np.zeros((steps + 1, len(y0))), np.zeros((steps + 1, len(y0)))
    y[0], f[0] = y0, rhs(0.0, y0)
    for n in range(steps):
        t = (n + 1) * step
        predicted = y0 + (b[: n + 1] * f[n::-1]).sum(axis=0)
        first = (n ** (orders + 1) - (n - orders) * (n + 1) ** orders) * scale
        y[n + 1] = y0 + first * f[0] + (a[:n] * f[n:0:-1]).sum(axis=0) + scale * rhs(t, predicted.astype(float))
        f[n + 1] = rhs(t, y[n + 1])
    return y


def ode(rhs, y0, times, method="DOP853"):
    return solve_ivp(rhs, (0, times[-1]), y0, method, t_eval=times, rtol=1e-11, atol=1e-14).y


def sir(beta, gamma_, population, first, times):
    def rhs(_, y):
        return [-beta * y[0] * y[1] / population, beta * y[0] * y[1] / population - gamma_ * y[1], gamma_ * y[1]]

    return ode(rhs, [population - first, first, 0], np.asarray(times, float))
