import { BACKEND_SWITCH, backendSwitch } from "../../generator/build/backend.js";

/** A plugin for vitest that puts the runtime on a back end, as the build does. */
export const onBackend = (backend) => ({
  name: "backend",
  enforce: "pre" as const,
  load: (id) => (id.endsWith(`/${BACKEND_SWITCH}`) ? backendSwitch(backend) : undefined),
});
