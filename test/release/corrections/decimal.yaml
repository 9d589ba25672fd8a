- package: decimal
  reason: parseInt converts its radix to a 32-bit integer, as Number.parseInt does.
  now:
    Decimal.parseInt("0x10", NaN): Decimal 16
    Decimal.parseInt("11", 2 ** 32 + 2): Decimal 3
