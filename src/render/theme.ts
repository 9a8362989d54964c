export type ThemeName = 'light' | 'dark';

/** What an overlay means, whatever the theme. */
export type Tone = 'accent' | 'danger' | 'success' | 'warning' | 'neutral';

/** Every color is `#rrggbb`. */
export interface Theme {
  /** Around the map. */
  readonly background: string;
  readonly floor: string;

  readonly wall: string;
  /** A graph's edges and vertices, the rim of a grid, and homebases. */
  readonly line: string;
  readonly ink: string;
  readonly mutedInk: string;
  readonly exit: string;
  readonly exitRim: string;
  /** Indexed by activity. The hues are Okabe and Ito's, which color-blind viewers can tell apart. */
  readonly activities: readonly string[];
  readonly tones: Readonly<Record<Tone, string>>;
  readonly area: string;
  readonly zoneBorder: string;
  /** The fill of the zones whose phase it is, and their outline. */
  readonly activeZone: string;
  readonly activeBorder: string;
  /** The fill of self-sufficient zones, and their hatching. */
  readonly selfSufficient: string;
  readonly hatch: string;
  /** Monotone paths. */
  readonly path: string;
  readonly tree: string;
  readonly zoneEdge: string;
  readonly group: string;
  readonly fog: string;
  /** The fills of the zones' colors, repeated as needed. The numbers tell them apart. */
  readonly zoneTints: readonly string[];
}

export function channels(color: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(color.slice(at, at + 2), 16));
}

/** `a` at 0 and `b` at 1. */
export function mix(a: string, b: string, share: number): string {
  const target = channels(b);
  const mixed = channels(a).map((value, i) => Math.round(value + (target[i] - value) * share));
  return `#${mixed.map((value) => value.toString(16).padStart(2, '0')).join('')}`;
}

// No yellow, which is the active color's, and no green, which marks self-sufficient zones.
const HUES =
  '#5b8fd9 #e2846b #9a7fd1 #4fb3c4 #d97aa8 #a89478 #6f7fe0 #c46f6f #7fa3b8 #bd78cf #d99a62'.split(
    ' ',
  );

export const THEMES: Record<ThemeName, Theme> = {
  light: {
    background: '#f7f5f0',
    floor: '#ffffff',

    wall: '#aaa79f',
    line: '#8b8983',
    ink: '#1d2129',
    mutedInk: '#5d626c',
    exit: '#000000',
    exitRim: '#ffffff',
    activities: ['#56637a', '#0072b2', '#3a9fd8', '#d55e00', '#b8558f', '#008a64'],
    tones: {
      accent: '#2457d6',
      danger: '#c62132',
      success: '#007a58',
      warning: '#a35f00',
      neutral: '#454b57',
    },
    area: '#4a505c',
    zoneBorder: '#8d919b',
    activeZone: '#ffe9a3',
    activeBorder: '#a86f00',
    selfSufficient: '#e2f3e8',
    hatch: '#8fc7a8',
    path: '#7a63c4',
    tree: '#737986',
    zoneEdge: '#5d4aa3',
    group: '#2aa5b8',
    fog: '#8d929e',
    zoneTints: HUES.map((hue) => mix('#ffffff', hue, 0.22)),
  },
  dark: {
    background: '#14161b',
    floor: '#23272f',

    wall: '#5f6572',
    line: '#7f8695',
    ink: '#eef0f4',
    mutedInk: '#aab0bc',
    exit: '#000000',
    exitRim: '#f4f5f7',
    activities: ['#b3bdd0', '#4aa3f0', '#9fd8f7', '#ff9440', '#e693c4', '#35cfa0'],
    tones: {
      accent: '#86adff',
      danger: '#ff7b84',
      success: '#4fd8ab',
      warning: '#f5bd4f',
      neutral: '#c5cad4',
    },
    area: '#b4bac6',
    zoneBorder: '#7b8290',
    activeZone: '#5c4d1f',
    activeBorder: '#f0c24b',
    selfSufficient: '#223a33',
    hatch: '#3f7560',
    path: '#ab98f0',
    tree: '#9aa1af',
    zoneEdge: '#bba9fa',
    group: '#4fc6d8',
    fog: '#565c69',
    zoneTints: HUES.map((hue) => mix('#23272f', hue, 0.2)),
  },
};

/** The fill of the zones of a color (from 1) when no phase is on. */
export function zoneTint({ zoneTints }: Theme, color: number): string {
  return zoneTints[Math.max(0, color - 1) % zoneTints.length];
}

/** Corners as x and y in turn, around the origin, in a cell of width 1. */
export type Outline = readonly number[];

function star(corners: number, radii: readonly number[]): Outline {
  return Array.from({ length: corners }, (_, i) => {
    const angle = (2 * Math.PI * i) / corners;
    const radius = radii[i % radii.length];
    return [radius * Math.sin(angle), -radius * Math.cos(angle)];
  }).flat();
}

const HALF_CROSS = [0, -0.17, 0.19, -0.36, 0.36, -0.19, 0.17, 0, 0.36, 0.19, 0.19, 0.36];

export const AGENT_RADIUS = 0.29;

/**
 * The shape of each activity, so that nothing rests on hue: a disk (no outline), a triangle up and
 * down, a diamond, a cross, a star.
 */
export const GLYPHS: readonly (Outline | undefined)[] = [
  undefined,
  [0, -0.39, 0.39, 0.29, -0.39, 0.29],
  [0, 0.39, -0.39, -0.29, 0.39, -0.29],
  star(4, [0.42]),
  [...HALF_CROSS, ...HALF_CROSS.map((value) => -value)],
  star(10, [0.44, 0.25]),
];

/** An activity's shape as SVG path data for the view box `-0.5 -0.5 1 1`, for a legend. */
export function glyphPath(activity: number): string {
  const outline = GLYPHS[activity];
  const r = AGENT_RADIUS;
  if (outline) return `M${outline.map((value) => value.toFixed(3)).join(' ')}Z`;
  return `M${-r} 0a${r} ${r} 0 1 0 ${2 * r} 0a${r} ${r} 0 1 0 ${-2 * r} 0Z`;
}
