/** Tests of dist/ must never see the build of earlier sources. */
export async function setup() {
  await import("../../scripts/build.js");
}
