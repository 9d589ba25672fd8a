import { builtinModules } from "node:module";
import type { Plugin } from "vite";

const NOTHING = "\0nothing";

/** Fails the build if numsmith's code needs Node. A dependency that only probes for it gets nothing. */
export const withoutNode: Plugin = {
  name: "without-node",
  enforce: "pre",
  resolveId: {
    filter: { id: new RegExp(`^(node:.*|${builtinModules.join("|")})$`) },
    handler(name, importer) {
      if (importer?.includes("/node_modules/@ts-morph/common/dist/typescript")) return NOTHING;
      if (importer?.includes("/node_modules/")) return null;
      return this.error(`${importer} imports ${name}, which a browser does not have`);
    },
  },
  load: { filter: { id: /^\0nothing$/ }, handler: () => "module.exports = {};" },
};

/** ts-morph carries 3 MB of declarations such as lib.dom.d.ts, which the generator never loads. */
export const withoutLibFiles: Plugin = {
  name: "without-lib-files",
  transform: {
    filter: { id: /ts-morph-common\.js$/ },
    handler: (code) => code.replace("return libFiles;", "return [];"),
  },
};
