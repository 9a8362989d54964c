/** Named results. Times end in `Ms`. */
export type Figures = Record<string, number | string>;

export interface Case {
  readonly name: string;
  readonly target?: string;
  /** Runs in a process of its own, and times its own work, so that the set-up is left out. */
  readonly run: () => Figures | Promise<Figures>;
  /** Figures that set this case beside those that ran before it. */
  readonly compare?: (own: Figures, others: ReadonlyMap<string, Figures>) => Figures;
}

export function timed(work: () => Figures): Figures {
  const [start, cpu] = [performance.now(), process.cpuUsage()];
  const figures = work();
  const { user, system } = process.cpuUsage(cpu);
  const peakMB = process.resourceUsage().maxRSS / 1024;
  return { wallMs: performance.now() - start, cpuMs: (user + system) / 1000, ...figures, peakMB };
}

/** For short work that a page repeats: the first run, and the median of 21. */
export function repeated(work: () => Figures): Figures {
  const runs = Array.from({ length: 21 }, () => timed(work));
  const [firstMs, peakMB] = [runs[0].wallMs, runs[20].peakMB];
  return { ...runs.sort((a, b) => Number(a.wallMs) - Number(b.wallMs))[10], firstMs, peakMB };
}
