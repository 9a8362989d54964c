/** Letters that TeX reads as commands, that its default font lacks, or that have a command. */
const LETTERS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '^': '\\textasciicircum{}',
  '~': '\\textasciitilde{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '|': '\\textbar{}',
  '"': '\\texttt{\\char34}',
  // These would join their neighbors in a ligature.
  '-': '-{}',
  '`': '{}`{}',
  "'": "'{}",
  $: '\\ensuremath{\\$}',
  '…': '\\dots{}',
  '–': '--{}',
  '—': '---{}',
  '‘': '`{}',
  '’': "'{}",
  '“': '``{}',
  '”': "''{}",
  ...commands('ß ss æ ae Æ AE œ oe Œ OE ø o Ø O ł l Ł L ı i', (name) => `\\${name}{}`),
  ...commands(
    '× times · cdot − mathord- ≤ le ≥ ge → to ← gets α alpha β beta γ gamma δ delta ε epsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ phi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega',
    (name) => `\\ensuremath{\\${name}}`,
  ),
};

/** Combining marks, and the accent command of each. The default font has no ogonek. */
const ACCENTS = commands(
  '\u0300 ` \u0301 \' \u0302 ^ \u0303 ~ \u0304 = \u0306 u \u0307 . \u0308 " \u030a r \u030b H \u030c v \u0323 d \u0327 c \u0328 c',
  (name) => `\\${name}`,
);

function commands(pairs: string, command: (name: string) => string): Record<string, string> {
  return Object.fromEntries(
    Array.from(pairs.matchAll(/(\S) (\S+)/g), ([, letter, name]) => [letter, command(name)]),
  );
}

/**
 * Any text as ASCII that plain pdfLaTeX sets as that text and never runs. A letter that it has no
 * way to set is written as its code point, such as [U+4E2D].
 */
export function texText(text: string): string {
  return Array.from(text.normalize('NFC').replace(/\s+/g, ' '), texLetter).join('');
}

function texLetter(letter: string): string {
  if (letter in LETTERS) return LETTERS[letter];
  if ('#%&_{}'.includes(letter)) return `\\${letter}`;
  if (/[ -~]/.test(letter)) return letter;
  const [base, ...marks] = letter.normalize('NFD');
  if (/[a-z]/i.test(base) && marks.length === 1 && marks[0] in ACCENTS) {
    return `${ACCENTS[marks[0]]}{${base}}`;
  }
  return `[U+${letter.codePointAt(0)?.toString(16).toUpperCase().padStart(4, '0')}]`;
}
