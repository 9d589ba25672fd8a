import { setImmediate } from "node:timers/promises";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { isolated } from "../isolate.js";
import { emit, time } from "../race.js";
import { type Block, count, duration, megabytes, table, times } from "../report.js";
import { operands, prepared } from "../workloads/operations.js";

const SIZES = [100_000, 1_000_000, 4_000_000];
const NAMES = ["parse", "print", "add", "multiply", "divide", "sqrt"];
/** What printing costs without any arithmetic: the engine making a string from ready bytes. */
const CONTROL = "a string alone";

declare const gc: () => void;

export function growth(): Block[] {
  const timings = [...NAMES, CONTROL].map((name) => {
    const [small, large, largest] = isolated(timeGrowth, name);
    return [
      name,
      duration(small),
      duration(large),
      times(large / small),
      duration(largest),
      times(largest / large),
    ];
  });
  const memory = NAMES.map((name) => {
    const uses = isolated(measureMemory, name);
    const kept = Math.max(...uses.map((use) => use.kept));
    return [name, ...uses.map(({ peak }) => megabytes(peak)), megabytes(kept)];
  });
  const [small, large, largest] = SIZES.map(count);
  return [
    table("growth", ["digits", small, large, "growth", largest, "growth"], timings),
    table("memory", ["digits", small, large, largest, "kept afterwards"], memory),
  ];
}

/** Sizes do not take turns: the larger would release the work space that the smaller reuses. */
export function timeGrowth(name: string): number[] {
  return SIZES.flatMap((size) => {
    const work = name === CONTROL ? stringMaker(size) : workOn(name, size);
    return time([{ run: () => emit(work()) }], 800);
  });
}

function stringMaker(length: number): () => string {
  const [bytes, decoder] = [Buffer.alloc(length, "7"), new TextDecoder()];
  return () => decoder.decode(bytes);
}

/** The most bytes in use during a call, garbage included, and those held once its numbers are gone. */
export async function measureMemory(name: string): Promise<{ peak: number; kept: number }[]> {
  // Compiled code is not the operation's memory.
  time([{ run: workOn(name, 20_000) }], 100);
  const atStart = liveBytes();
  const uses = [];
  for (const size of SIZES) {
    const peak = peakBytes(name, size);
    // What is held weakly stays until the program yields.
    await setImmediate();
    uses.push({ peak, kept: liveBytes() - atStart });
  }
  return uses;
}

/** A frame of its own lets go of the operands' text, which would count as memory in use. */
function workOn(name: string, size: number): () => unknown {
  return prepared(name, operands(name, size));
}

function peakBytes(name: string, size: number): number {
  const work = workOn(name, size);
  const before = liveBytes();
  const profiler = new GCProfiler();
  profiler.start();
  work();
  const atEnd = usedBytes();
  // Use only rises between collections, so the peak is just before one, or at the end.
  const peaks = profiler
    .stop()
    .statistics.map(
      ({ beforeGC: { heapStatistics: heap } }) => heap.usedHeapSize + heap.externalMemory,
    );
  // The operands stay alive until here, so that their release hides nothing.
  emit(work);
  return Math.max(atEnd, ...peaks) - before;
}

function usedBytes(): number {
  const heap = getHeapStatistics();
  return heap.used_heap_size + heap.external_memory;
}

function liveBytes(): number {
  emit(undefined);
  // The second collection finishes releasing the buffers that the first found dead.
  gc();
  gc();
  return usedBytes();
}
