/** Calls that lean on the host, each with its answer. `load` is the host's `require` or `import`. */
module.exports = async function checks(load) {
  const { Decimal } = await load("numsmith/decimal");
  const { Decimal128 } = await load("numsmith/decimal128");
  const { Money } = await load("numsmith/money");
  const { BigInteger } = await load("numsmith/big-number");
  const { bcmul } = await load("numsmith/bcmath");
  const { bc, dc } = await load("numsmith/calculators");
  const { Wad } = await load("token");
  const { Buffer } = await load("node:buffer");
  const nines = "9".repeat(20000);
  const euros = { style: "currency", currency: "EUR" };
  return [
    [new Decimal(1).div(3), "0.33333333333333333333"],
    [Decimal.sqrt(2, 30), "1.41421356237309504880168872421"],
    [Decimal.random().lt(1), "true"],
    [new Decimal128(2).div(3), `0.${"6".repeat(33)}7`],
    [Money.parseLocale("1.234,50 €", "de-DE").split(4)[0], "308.63 EUR"],
    [
      new Money("12345678901234567890.12 USD").toLocaleString("en-US"),
      "$12,345,678,901,234,567,890.12",
    ],
    [bcmul(nines, nines), `${BigInt(nines) ** 2n}`],
    [BigInteger.fromBytes(Buffer.from([1, 0])), "256"],
    [BigInteger.fromBytes(BigInteger.of(-70000).toBytes()), "-70000"],
    [bc('1+1; print "€\\n"'), "2\n€\n"],
    [dc("2 70^p"), "1180591620717411303424\n"],
    [
      new Decimal("12345678901234567890.125").toLocaleString("de-DE", euros),
      "12.345.678.901.234.567.890,13\u00a0€",
    ],
    [Decimal.parseLocale("(₹12,34,567.50)", "en-IN"), "-1234567.5"],
    [new Wad("1.5").times(new Decimal(1).div(8)), "0.187500000000000000"],
    [new Wad("1234.000000000000000001").toLocaleString("de-DE"), "1.234,000000000000000001"],
    [
      new Wad("12345678901234567890.125").toLocaleString("en", euros),
      "€12,345,678,901,234,567,890.13",
    ],
    [Wad["~standard"].validate("2").value, "2.000000000000000000"],
  ].map(([value, answer]) => [String(value), answer]);
};
