import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import type { Block } from "../report.js";

export function machine(): Block[] {
  const { dependencies } = JSON.parse(readFileSync("test/bench/package.json", "utf8"));
  const peers = Object.entries(dependencies).map(([name, version]) => `${name} ${version}`);
  const system = `${process.platform} ${process.arch}, Node ${process.versions.node}`;
  const markdown = `${cpus()[0]?.model.trim()}, ${cpus().length} cores, ${system}.\nPeers: ${peers.join(", ")}.`;
  return [{ id: "machine", markdown }];
}
