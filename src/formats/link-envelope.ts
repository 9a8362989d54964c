import { deflateSync, Inflate } from 'fflate';
import { InputError } from '../core/errors.ts';
import { LIMITS } from '../core/limits.ts';

// An envelope is a checksum (4 bytes), the inflated length (4 bytes) and a raw deflate stream.
const HEAD = 8;
/** Deflate expands at most about 1,000 times, so one slice never inflates past a few megabytes. */
const SLICE = 4096;

/** Base64's other characters are spelled with `z`, since mail and chat programs eat punctuation. */
const SPELLED = 'z+/';

export function brokenLink(): InputError {
  return new InputError(
    'This link is cut short or damaged. Copy the whole link again, or ask for the scenario as a file.',
  );
}

function checkSize(length: number): void {
  if (length <= LIMITS.fileBytes) return;
  throw new InputError(
    `The scenario is too large for a link: the limit is ${LIMITS.fileBytes / 2 ** 20} MB.`,
  );
}

/** FNV-1a. */
function checksum(bytes: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (const byte of bytes) hash = Math.imul(hash ^ byte, 0x01000193);
  return hash >>> 0;
}

/** Compresses bytes into letters and digits. */
export function seal(content: Uint8Array): string {
  checkSize(content.length);
  const deflated = deflateSync(content, { level: content.length < 2 ** 16 ? 9 : 4 });
  const bytes = new Uint8Array(HEAD + deflated.length);
  const view = new DataView(bytes.buffer);
  bytes.set(deflated, HEAD);
  view.setUint32(4, content.length, true);
  view.setUint32(0, checksum(bytes.subarray(4)), true);
  return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))
    .replace(/=+$/, '')
    .replace(/[z+/]/g, (char) => `z${SPELLED.indexOf(char)}`);
}

export function unseal(text: string): Uint8Array {
  const bytes = bytesOf(text);
  const view = new DataView(bytes.buffer);
  if (bytes.length <= HEAD || view.getUint32(0, true) !== checksum(bytes.subarray(4))) {
    throw brokenLink();
  }
  const length = view.getUint32(4, true);
  checkSize(length);
  return inflateExactly(bytes.subarray(HEAD), length);
}

function bytesOf(text: string): Uint8Array {
  try {
    const binary = atob(text.replace(/z(.?)/g, (_, digit) => SPELLED[digit] ?? '!'));
    return new Uint8Array(binary.length).map((_, i) => binary.charCodeAt(i));
  } catch {
    throw brokenLink();
  }
}

function inflateExactly(deflated: Uint8Array, length: number): Uint8Array {
  const content = new Uint8Array(length);
  let filled = 0;
  const inflater = new Inflate((part) => {
    // This throws as soon as the stream passes the length that it declared.
    content.set(part, filled);
    filled += part.length;
  });
  try {
    for (let at = 0; at < deflated.length; at += SLICE) {
      inflater.push(deflated.subarray(at, at + SLICE), at + SLICE >= deflated.length);
    }
  } catch {
    throw brokenLink();
  }
  if (filled !== length) throw brokenLink();
  return content;
}
