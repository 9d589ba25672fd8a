"""Answers each JSON line of standard input with floor(2 * 10**scale * f(args)), by mpmath.

The precision doubles until two runs agree and the value is clear of its cell's edges.
"""

import json
import sys

from mpmath import mp

if hasattr(sys, "set_int_max_str_digits"):
    sys.set_int_max_str_digits(0)

FUNCTIONS = {
    "pi": lambda: +mp.pi,
    "e": lambda: +mp.e,
    "log2": lambda x: mp.log(x, 2),
    "pow": mp.power,
    "root": lambda x, n: mp.power(x, 1 / n),
    "cbrt": lambda x: mp.sign(x) * mp.cbrt(abs(x)),
    "besselJ": lambda n, x: mp.besselj(int(n), x, maxprec=10**6, maxterms=10**6),
}


def halves(name, args, scale):
    function = FUNCTIONS.get(name) or getattr(mp, name)
    mp.dps = max(scale, 0) + sum(map(len, args)) + 30
    last = None
    while True:
        terms = [arg.partition("/") for arg in args]
        value = function(*(mp.mpf(int(n)) / int(d or 1) for n, _, d in terms))
        scaled = 2 * value * mp.mpf(10) ** scale
        cell = int(mp.floor(scaled))
        clear = abs(scaled - mp.nint(scaled)) > abs(scaled) * mp.mpf(10) ** (-mp.dps * 3 // 4)
        if clear and cell == last:
            return cell
        last = cell
        mp.dps *= 2


for line in sys.stdin:
    print(halves(**json.loads(line)))
