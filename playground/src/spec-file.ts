/** What faults, steps and generated tests call the spec in the editor. */
export const SPEC_FILE = "spec.yaml";
