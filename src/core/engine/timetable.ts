/** `opening` and `undo` belong to swift; the others are the four stages of a phase. */
export type StageKind = 'gather' | 'return' | 'walk' | 'backtrack' | 'opening' | 'undo';

export interface Stage {
  readonly kind: StageKind;
  readonly steps: number;
}

/** The public timetable of one epoch: its prelude, then one phase for each color. */
export interface Epoch {
  /** The paper's j, from 1. */
  readonly number: number;
  readonly B: number;
  /** The paper's d. */
  readonly colors: number;
  /** How many steps pass before it: its first step is `start + 1`. */
  readonly start: number;
  /** Empty in the framework. */
  readonly prelude: readonly Stage[];
  readonly phase: readonly Stage[];
}

/** The steps after `start`, up to and including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where a step lies in the timetable. */
export interface Moment {
  readonly epoch: Epoch;
  /** The active color, from 1; 0 in the prelude. */
  readonly color: number;
  /** The phase, or the whole prelude. */
  readonly phase: Span;
  readonly stage: Span & { readonly kind: StageKind };
}

function lengthOf(stages: readonly Stage[]): number {
  return stages.reduce((sum, stage) => sum + stage.steps, 0);
}

/** Color 0 is the prelude. */
export function phaseSpan(epoch: Epoch, color: number): Span {
  const first = epoch.start + lengthOf(epoch.prelude);
  if (color === 0) return { start: epoch.start, end: first };
  const length = lengthOf(epoch.phase);
  return { start: first + (color - 1) * length, end: first + color * length };
}

export function epochEnd(epoch: Epoch): number {
  return phaseSpan(epoch, epoch.colors).end;
}

/** Undefined for step 0, and past the epochs given. */
export function momentAt(epochs: readonly Epoch[], step: number): Moment | undefined {
  const epoch = epochs.find((each) => each.start < step && step <= epochEnd(each));
  if (!epoch) return undefined;
  const pastPrelude = step - phaseSpan(epoch, 0).end;
  const color = pastPrelude > 0 ? Math.ceil(pastPrelude / lengthOf(epoch.phase)) : 0;
  const phase = phaseSpan(epoch, color);
  let start = phase.start;
  for (const { kind, steps } of color === 0 ? epoch.prelude : epoch.phase) {
    if (step <= start + steps)
      return { epoch, color, phase, stage: { kind, start, end: start + steps } };
    start += steps;
  }
  return undefined;
}
