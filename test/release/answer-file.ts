/**
 * An answer file is groups of `question => answer` lines, with blank lines between groups. Each
 * group is asked in order, of a freshly loaded package. A first line `setup: …` runs before each.
 */
const ARROW = " => ";

export function printAnswers({ setup, groups }) {
  const blocks = groups.map((group) => group.map((pair) => pair.join(ARROW)).join("\n"));
  return `${[...(setup ? [`setup: ${setup}`] : []), ...blocks].join("\n\n")}\n`;
}

export function parseAnswers(text) {
  const blocks = text.trim().split(/\r?\n\r?\n/);
  const setup = blocks[0].startsWith("setup: ") ? blocks.shift().slice("setup: ".length) : "";
  const groups = blocks.map((block) => block.split(/\r?\n/).map((line) => line.split(ARROW)));
  return { setup, groups };
}
