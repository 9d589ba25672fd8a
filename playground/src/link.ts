/** A spec and a call as a URL's fragment, which browsers do not send to the host. */
import { decodeText } from "../../generator/read/decode.js";
import { LIMITS } from "../../generator/read/limits.js";

export interface Shared {
  readonly spec: string;
  readonly call: string;
}

export class LinkError extends Error {}

/** Unlike raw deflate, this has a checksum, so a damaged link never opens as another spec. */
const FORMAT = "deflate";

export async function fragmentOf({ spec, call }: Shared): Promise<string> {
  const packed = new Blob([spec]).stream().pipeThrough(new CompressionStream(FORMAT));
  const bytes = new Uint8Array(await new Response(packed).arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  const base64url = base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
  // The spec goes last, so that a link that is cut short fails its checksum.
  return `#${new URLSearchParams({ call, spec: base64url })}`;
}

/** @throws LinkError if the fragment is damaged, or holds more than a spec may. */
export async function sharedIn(fragment: string): Promise<Shared | undefined> {
  const fields = new URLSearchParams(fragment.slice(1));
  if (!fields.has("spec") && !fields.has("call")) return undefined;
  try {
    return { spec: await unpack(fields.get("spec") ?? ""), call: fields.get("call") ?? "" };
  } catch (error) {
    if (error instanceof LinkError) throw error;
    throw new LinkError("The link is damaged or was cut short.", { cause: error });
  }
}

async function unpack(base64url: string): Promise<string> {
  const binary = atob(base64url.replaceAll("-", "+").replaceAll("_", "/"));
  let size = 0;
  const limited = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, output) {
      size += chunk.length;
      if (size > LIMITS.fileBytes) throw new RangeError();
      output.enqueue(chunk);
    },
  });
  const stream = new Blob([Uint8Array.from(binary, (character) => character.charCodeAt(0))])
    .stream()
    .pipeThrough(new DecompressionStream(FORMAT))
    .pipeThrough(limited);
  try {
    return decodeText(new Uint8Array(await new Response(stream).arrayBuffer()));
  } catch (error) {
    if (size <= LIMITS.fileBytes) throw error;
    throw new LinkError(`The link's spec has more than ${LIMITS.fileBytes} bytes.`);
  }
}
