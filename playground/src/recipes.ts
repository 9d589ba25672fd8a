import MarkdownIt from "markdown-it";
import manual from "../../docs/recipes.md?raw";

export interface Recipe {
  readonly title: string;
  readonly spec: string;
}

/** The first whole spec under each of the page's headings. */
function recipesIn(page: string): Recipe[] {
  const tokens = new MarkdownIt().parse(page, {});
  const recipes: Recipe[] = [];
  let title = "";
  for (const [index, { type, info, content }] of tokens.entries()) {
    if (type === "heading_open") title = tokens[index + 1].content.replaceAll("`", "");
    const isSpec = type === "fence" && /^yaml\b/.test(info) && /^package:/m.test(content);
    if (isSpec && recipes.at(-1)?.title !== title) recipes.push({ title, spec: content });
  }
  return recipes;
}

export const RECIPES: readonly Recipe[] = recipesIn(manual);
