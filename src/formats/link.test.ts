import { deflateRawSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { decodeLink } from './link.ts';

/** An envelope made without our encoder, which would refuse these. */
function linkHolding(content, declaredLength = content.length) {
  const rest = Buffer.concat([Buffer.alloc(4), deflateRawSync(content)]);
  rest.writeUInt32LE(declaredLength);
  const sum = Buffer.alloc(4);
  sum.writeInt32LE(rest.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5));
  const text = Buffer.concat([sum, rest]).toString('base64').replaceAll('=', '');
  return `v=1&scenario=${text.replaceAll('z', 'z0').replaceAll('+', 'z1').replaceAll('/', 'z2')}`;
}

test('a link that follows the format by hand opens', () => {
  const { scenario } = decodeLink(linkHolding(Buffer.from('["",0,2,1]\n\x0b')));
  expect([...scenario.roles]).toEqual([3, 2]);
});

test.each([
  ['declares more than the limit', [Buffer.alloc(9), 2 ** 31], /limit is 64 MB/],
  ['inflates past what it declared', [Buffer.alloc(2 ** 24), 100], /damaged/],
  ['declares too many cells', [Buffer.from('["",0,99999,99999]\n')], /cells are more than/],
  ['declares too many vertices', [Buffer.from('["",3,999999]\n')], /vertices are more than/],
  ['nests lists', [Buffer.from(`${'['.repeat(1e6)}\n`)], /damaged/],
])('a link that %s is refused', (_, envelope, cause) => {
  expect(() => decodeLink(linkHolding(...envelope))).toThrow(cause);
});
