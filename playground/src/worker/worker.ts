import { JOBS, type Jobs } from "./jobs.js";

export interface Request {
  readonly name: keyof Jobs;
  readonly args: readonly unknown[];
}

export type Reply = { readonly result: unknown } | { readonly failure: string };

const reply = (message: Reply): void => postMessage(message);

addEventListener("message", async ({ data: { name, args } }: MessageEvent<Request>) => {
  try {
    reply({ result: await Reflect.apply(JOBS[name], undefined, args) });
  } catch (error) {
    reply({ failure: String(error) });
  }
});

// The first reply says that the worker has loaded.
reply({ result: undefined });
