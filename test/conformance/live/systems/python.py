"""Answers questions about Decimal128 with Python's decimal module, one JSON object a line."""
import decimal
import json
import math
import sys
from decimal import Context, Decimal
from functools import reduce

MODES = {
    "up": decimal.ROUND_UP,
    "down": decimal.ROUND_DOWN,
    "ceiling": decimal.ROUND_CEILING,
    "floor": decimal.ROUND_FLOOR,
    "halfUp": decimal.ROUND_HALF_UP,
    "halfDown": decimal.ROUND_HALF_DOWN,
    "halfEven": decimal.ROUND_HALF_EVEN,
}


def context(mode="halfEven", digits=34):
    return Context(prec=digits, rounding=MODES[mode], Emin=-6143, Emax=6144, traps=[])


IEEE = context()
# Holds any sum or whole quotient of two values. Where it rounds, a second rounding is still right.
WIDE = Context(prec=25_000, rounding=decimal.ROUND_05UP, Emin=-99_999, Emax=99_999, traps=[])
# `power` is only "almost always" correctly rounded, so it is asked for more digits.
GUARDED = Context(prec=120, Emin=-99_999, Emax=99_999, traps=[])


def divisor(x, y):
    if x.is_finite() and y.is_zero():
        raise ZeroDivisionError
    return y


def div(x, y, scale=None, mode="halfEven"):
    if scale is not None:
        quotient = WIDE.divide(x, divisor(x, y))
        if quotient.is_finite() and scale < min(33 - quotient.adjusted(), 6176):
            return to_scale(quotient, scale, mode)
    return context(mode).divide(x, divisor(x, y))


def to_scale(x, scale, mode):
    if not x.is_finite():
        return x
    return context(mode).plus(x.quantize(Decimal(f"1e{-scale}"), MODES[mode], WIDE))


def to_digits(x, digits, mode="halfEven"):
    rounded = Context(prec=digits, rounding=MODES[mode], traps=[]).plus(x)
    return context(mode).plus(rounded)


def extreme(pick, start):
    return lambda *xs: Decimal("NaN") if any(x.is_nan() for x in xs) else pick(start, start, *xs)


def ordered(test):
    return lambda x, y: not IEEE.compare(x, y).is_nan() and test(x, y)


CALLS = {
    "add": IEEE.add,
    "sub": IEEE.subtract,
    "mul": IEEE.multiply,
    "div": div,
    "mod": lambda x, y: WIDE.remainder(x, divisor(x, y)),
    "neg": IEEE.minus,
    "abs": IEEE.abs,
    "pow": lambda x, y: IEEE.plus(GUARDED.power(x, y)),
    "sqrt": IEEE.sqrt,
    "exp": IEEE.exp,
    "log": IEEE.ln,
    "log10": IEEE.log10,
    "compare": IEEE.compare,
    "eq": ordered(Decimal.__eq__),
    "lt": ordered(Decimal.__lt__),
    "gte": ordered(Decimal.__ge__),
    "min": extreme(min, Decimal("inf")),
    "max": extreme(max, Decimal("-inf")),
    "sum": lambda *xs: IEEE.plus(reduce(WIDE.add, xs, Decimal(0))),
    "ceil": lambda x: to_scale(x, 0, "ceiling"),
    "floor": lambda x: to_scale(x, 0, "floor"),
    "trunc": lambda x: to_scale(x, 0, "down"),
    "round": to_scale,
    "toSignificantDigits": to_digits,
    "toNumber": float,
    "toString": IEEE.plus,
}


def printed(result):
    if isinstance(result, bool):
        return json.dumps(result)
    if isinstance(result, float):
        return repr(result) if math.isfinite(result) else str(Decimal(result))
    if result.is_nan():
        return "NaN"
    return "0" if result.is_zero() else format(result.normalize(WIDE), "f")


def argument(given):
    """Text is an operand or a mode. An operand that rounds to -0 is 0, which has no sign here."""
    if not isinstance(given, str) or given in MODES:
        return given
    value = IEEE.create_decimal(given)
    return Decimal(0) if value.is_zero() else value


for line in sys.stdin:
    question = json.loads(line)
    given = ([question["self"]] if "self" in question else []) + question["args"]
    try:
        outcome = {"gives": printed(CALLS[question["call"]](*map(argument, given)))}
    except ZeroDivisionError:
        outcome = {"throws": "DivisionByZeroError"}
    print(json.dumps(outcome))
