/**
 * A trace is a list of chunks: a sparse log that leaves out the steps in which nothing changes.
 * It follows identities, numbered by their place in `Instance.homebases`.
 */
export interface TraceChunk {
  /** The chunk covers the steps after `start`, up to and including `end`. */
  readonly start: number;
  readonly end: number;
  /** The state after step `start`. Only some chunks have one. */
  readonly keyframe?: Keyframe;
  /** The steps that have events, ascending. */
  readonly steps: Int32Array;
  /** The events of `steps[i]` are those from `offsets[i]` up to `offsets[i + 1] - 1`. */
  readonly offsets: Int32Array;
  /** How many agents move in `steps[i]`. */
  readonly moved: Int32Array;
  /** How many agents are out after `steps[i]`. */
  readonly out: Int32Array;
  /** For each event: who, where it then is (an exit means gone), and its activity. */
  readonly agents: Int32Array;
  readonly vertices: Int32Array;
  readonly activities: Uint8Array;
  /** The skips of `steps[i]` lie from `skipOffsets[i]` up to `skipOffsets[i + 1] - 1`. */
  readonly skipOffsets: Int32Array;
  /** For each skip: the walker, the number of vertices skipped, then those vertices. */
  readonly skips: Int32Array;
}

export interface Keyframe {
  readonly vertices: Int32Array;
  readonly activities: Uint8Array;
}

/** The buffers to transfer when a chunk is posted to another thread. */
export function chunkBuffers(chunk: TraceChunk): ArrayBuffer[] {
  return [...Object.values(chunk), ...Object.values(chunk.keyframe ?? {})]
    .filter((value) => ArrayBuffer.isView(value))
    .map((view) => view.buffer as ArrayBuffer);
}

export function chunkBytes(chunk: TraceChunk): number {
  return chunkBuffers(chunk).reduce((sum, buffer) => sum + buffer.byteLength, 0);
}

/** For each walker that skips in `steps[index]`, the vertices that it skips. */
export function skipsOf({ skips, skipOffsets }: TraceChunk, index: number): Map<number, number[]> {
  const found = new Map<number, number[]>();
  for (let i = skipOffsets[index]; i < skipOffsets[index + 1]; i += 2 + skips[i + 1]) {
    found.set(skips[i], Array.from(skips.subarray(i + 2, i + 2 + skips[i + 1])));
  }
  return found;
}
