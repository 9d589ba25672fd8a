import { fileURLToPath } from "node:url";
import vm from "node:vm";

/**
 * What `load`, an `import()` of `specifier`, gives. Jest's sandbox has no `import()` unless Node is
 * given a flag, so there the module comes from Node's own loader.
 */
export async function unsandboxed<Module>(
  specifier: string,
  load: () => Promise<Module>,
): Promise<Module> {
  try {
    return await load();
  } catch (error) {
    const { code = "" } = error as NodeJS.ErrnoException;
    if (!code.startsWith("ERR_VM_DYNAMIC_IMPORT_CALLBACK_MISSING")) throw error;
    const loader = vm.constants?.USE_MAIN_CONTEXT_DEFAULT_LOADER;
    if (loader === undefined) {
      const advice = "use Node 20.12 or later, or set NODE_OPTIONS=--experimental-vm-modules";
      throw new Error(`the generator needs import() here; ${advice}`, { cause: error });
    }
    const options = { filename: fileURLToPath(import.meta.url), importModuleDynamically: loader };
    return vm.runInThisContext("(specifier) => import(specifier)", options)(specifier);
  }
}
