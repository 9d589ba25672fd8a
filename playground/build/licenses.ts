import { readdirSync, readFileSync } from "node:fs";
import type { Plugin } from "vite";

const PACKAGE = /^[^\0]*\/node_modules\/(?:@[^/]+\/)?[^/]+/;

/** Gives the built site the licenses of what it bundles. Vite's own list leaves out the worker. */
export function licenses(fileName: string): { collect: Plugin; emit: Plugin } {
  const folders = new Set([`${import.meta.dirname}/../..`]);
  return {
    collect: {
      name: "collect-licenses",
      renderChunk(_, { moduleIds }) {
        for (const [folder] of moduleIds.map((id) => PACKAGE.exec(id) ?? [])) {
          if (folder) folders.add(folder);
        }
      },
    },
    emit: {
      name: "emit-licenses",
      generateBundle() {
        const source = [...folders].map(noticeOf).sort().join("\n\n");
        this.emitFile({ type: "asset", fileName, source });
      },
    },
  };
}

function noticeOf(folder: string): string {
  const read = (file: string) => readFileSync(`${folder}/${file}`, "utf8").trim();
  const { name, version, license } = JSON.parse(read("package.json"));
  const files = readdirSync(folder).filter((file) => /^(licen[cs]e|third-party)/i.test(file));
  return [`# ${name} ${version} (${license})`, ...files.map(read)].join("\n\n");
}
