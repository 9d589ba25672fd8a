export { acos, asin, atan, atan2 } from "./angles.js";
export { besselJ } from "./bessel.js";
export { exp } from "./exp.js";
export { ln, log, log10 } from "./log.js";
export { pi } from "./pi.js";
export { cbrt, pow, root, sqrt } from "./power.js";
export { compare, magnitude, round, sign, toInt, toNumber, abs } from "./decide.js";
export { add, Irrational, inverse, mul, neg, type Real } from "./real.js";
export { cos, sin, tan } from "./trig.js";
