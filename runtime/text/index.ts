export { byteText, digitValues, fromBase, leading, toBase, toGroups } from "./bases.js";
export { readExponent, readMixed, readPrefixed } from "./literals.js";
export { toLocale } from "./locale.js";
export { printRepeating, readRepeating } from "./repeating.js";
