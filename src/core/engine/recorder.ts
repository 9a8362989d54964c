import { LimitError } from '../errors.ts';
import { IntList } from '../int-list.ts';
import { formatCount } from '../words.ts';
import { chunkBytes, type Keyframe, type TraceChunk } from './trace.ts';

/** A seek applies at most about this many events for each agent. */
const EVENTS_PER_AGENT = 8;
const MIN_EVENTS = 4096;

/** Writes a run into chunks, with keyframes so that a seek costs the same anywhere. */
export class Recorder {
  private readonly state: Keyframe;
  private readonly maxBytes: number;
  private readonly steps = new IntList();
  private readonly offsets = new IntList();
  private readonly moved = new IntList();
  private readonly out = new IntList();
  private readonly agents = new IntList();
  private readonly vertices = new IntList();
  private readonly activities = new IntList();
  private readonly skipOffsets = new IntList();
  private readonly skips = new IntList();
  private readonly finished: TraceChunk[] = [];
  private keyframe: Keyframe | undefined;
  private start = 0;
  private eventsSinceKeyframe = 0;
  private bytes = 0;

  /** `state` is live: it is read after each step. */
  constructor(state: Keyframe, maxBytes: number) {
    this.state = state;
    this.maxBytes = maxBytes;
    this.openChunk(0);
  }

  addSkip(agent: number, over: readonly number[]): void {
    this.skips.push(agent);
    this.skips.push(over.length);
    for (const vertex of over) this.skips.push(vertex);
  }

  addStep(step: number, changed: Int32Array, counts: { moved: number; out: number }): void {
    const { vertices, activities } = this.state;
    for (let i = 0; i < changed.length; i++) {
      const agent = changed[i];
      this.agents.push(agent);
      this.vertices.push(vertices[agent]);
      this.activities.push(activities[agent]);
    }
    this.steps.push(step);
    this.offsets.push(this.agents.length);
    this.skipOffsets.push(this.skips.length);
    this.moved.push(counts.moved);
    this.out.push(counts.out);

    this.eventsSinceKeyframe += changed.length;
    if (this.eventsSinceKeyframe < Math.max(MIN_EVENTS, EVENTS_PER_AGENT * vertices.length)) return;
    this.closeChunk(step);
    this.keyframe = { vertices: vertices.slice(), activities: activities.slice() };
    this.eventsSinceKeyframe = 0;
  }

  /** The chunks not yet taken, reaching up to `step`. */
  take(step: number): TraceChunk[] {
    if (step > this.start) this.closeChunk(step);
    return this.finished.splice(0);
  }

  private openChunk(start: number): void {
    this.start = start;
    this.keyframe = undefined;
    this.offsets.push(0);
    this.skipOffsets.push(0);
  }

  private closeChunk(end: number): void {
    const chunk: TraceChunk = {
      start: this.start,
      end,
      keyframe: this.keyframe,
      steps: this.steps.take(),
      offsets: this.offsets.take(),
      moved: this.moved.take(),
      out: this.out.take(),
      agents: this.agents.take(),
      vertices: this.vertices.take(),
      activities: new Uint8Array(this.activities.take()),
      skipOffsets: this.skipOffsets.take(),
      skips: this.skips.take(),
    };
    this.finished.push(chunk);
    this.openChunk(end);
    this.bytes += chunkBytes(chunk);
    if (this.bytes > this.maxBytes) {
      throw new LimitError(
        `By step ${formatCount(end)} the replay outgrew its ${formatCount(Math.round(this.maxBytes / 2 ** 20))} MB of memory. Use fewer agents or more exits.`,
      );
    }
  }
}
