const FENCE = /^( *)(`{3,})(.*)\n([\s\S]*?)^ *\2$/gm;

/** Each fenced block: its language, the `key=value` pairs after that, its code and first line. */
export function blocksOf(page) {
  return [...page.matchAll(FENCE)].map(({ 1: indent, 3: info, 4: code, index }) => {
    const [language, ...pairs] = info.trim().split(/\s+/);
    return {
      ...Object.fromEntries(pairs.map((pair) => pair.split("="))),
      language,
      code: code.replace(new RegExp(`^${indent}`, "gm"), ""),
      line: page.slice(0, index).split("\n").length + 1,
    };
  });
}

/** The targets of links and images that are not on the web. */
export function localLinksOf(page) {
  const prose = page.replace(FENCE, "").replace(/(`+).*?\1/g, "");
  return [...prose.matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)].map(([, target]) => target);
}

/** The anchors that GitHub gives to the page's headings. */
export function anchorsOf(page) {
  return [...page.replace(FENCE, "").matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}
