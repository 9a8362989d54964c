// These run the built command line, so `npm run build` comes first.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { buildInstance, runToEnd, scenarioFromJson, solvePromise, summarize } from '../library.ts';

const folder = mkdtempSync(join(tmpdir(), 'evac-lab-'));
afterAll(() => rmSync(folder, { recursive: true }));
const BIN = resolve('lib/cli.js');
const cli = (line) =>
  spawnSync(process.execPath, [BIN, ...line.split(' ')], { cwd: folder, encoding: 'utf8' });
const json = (line) => JSON.parse(cli(`${line} --json`).stdout);
const write = (name, text) => writeFileSync(join(folder, name), text);
const read = (name) => readFileSync(join(folder, name), 'utf8');

write('row.json', '{"version":1,"lattice":"square","rows":["aXa"]}');
write('shut.json', '{"version":1,"lattice":"square","rows":["aX#a"]}');
write('hall.map', 'type octile\nheight 3\nwidth 6\nmap\n......\n..@@..\n......\n');

test('run gives the figures, the trace and the mapf-visualizer pair', () => {
  expect(json('run row.json --trace t.json --mapf m')).toMatchObject({
    steps: 13,
    opt: 2,
    ratio: 6.5,
    bound: 16,
    epochs: [{ B: 2, colors: 2 }],
  });
  expect(JSON.parse(read('t.json'))).toMatchObject({
    version: 1,
    steps: 13,
    moves: [
      [5, '0,0', '1,0'],
      [13, '2,0', '1,0'],
    ],
  });
  expect(read('m.txt').split('\n')[5]).toBe('5:(1,0),(2,0),');
  expect(json('run row.json --strategy optimal').steps).toBe(2);
  expect(json('run row.json --no-opt')).not.toHaveProperty('opt');
});

test('a map is filled the same way for a seed, and saved', () => {
  const first = json('run hall.map --agents 5 --exits 2 --seed 7 --save filled.json');
  expect(json('run filled.json').steps).toBe(first.steps);
  expect(json('info filled.json')).toMatchObject({
    vertices: 16,
    edges: 20,
    components: 1,
    agents: 5,
    exits: 2,
  });
});

write('square.txt', `${'.'.repeat(60)}\n`.repeat(59) + 'X'.padEnd(60, '.'));
const CROWD = 'run square.txt --agents 2000 --exits 40';

test('a crowd’s OPT, which another thread solves, is the central planner’s', () => {
  const { steps, curve } = json(`${CROWD} --strategy optimal`);
  expect(json(`${CROWD} --strategy nearest`)).toMatchObject({ opt: steps, curve });
});

test('so are its bound and its promise what the library gives', () => {
  const figures = json(`${CROWD} --strategy swift --save crowd.json`);
  const instance = buildInstance(scenarioFromJson(JSON.parse(read('crowd.json'))));
  const promise = solvePromise(instance.graph, 'swift');
  expect(figures).toMatchObject({
    ...summarize(runToEnd(instance, 'swift'), figures.opt),
    promise,
  });
});

test('the help lists every command, though a command loads only itself', () => {
  const names = cli('--help').stdout.match(/(?<=^ {2})[a-z]+/gm);
  expect(names).toEqual(['serve', 'run', 'info', 'gadget', 'sweep', 'adversary', 'grade', 'help']);
  expect(cli('grade --help').stdout).toContain('Usage: evac-lab grade');
});

test('a plan in other symbols is refused with the flags that then run it', () => {
  write('maze.csv', '1,1,1,1\n1,3,0,2\n1,1,1,1\n');
  const { status, stderr } = cli('run maze.csv');
  expect(status).toBe(2);
  expect(json(`run maze.csv ${/--as-floor.*?(?=, or)/.exec(stderr)}`).opt).toBe(2);
  expect(cli('info maze.csv --as-wall 1 --as-floor 0,1').stderr).toContain('two meanings');
});

test('gadget solves the paper’s figure', () => {
  expect(json('gadget --stars 3 --path 1')).toMatchObject({
    vertices: 21,
    agents: 6,
    opt: 3,
    treeSteps: 5,
  });
});

test('the shards of a sweep add up to it, and its output reproduces it', () => {
  const whole = json('sweep --sizes 5,6 --seeds 1-2');
  write('sweep.json', JSON.stringify(whole));
  const shards = [1, 2].flatMap((index) => json(`sweep sweep.json --shard ${index}/2`).rows);
  expect(whole.rows).toHaveLength(12);
  expect(shards.sort((a, b) => a.case - b.case)).toEqual(whole.rows);
});

test('the adversary’s worst case is one that run confirms', () => {
  const { value } = json('adversary --size 5 --rounds 300 --save worst.json');
  expect(json('run worst.json --strategy nearest').ratio).toBe(value);
  expect(value).toBeGreaterThan(1.5);
});

test('the documented strategy runs under the referee and the locality check', () => {
  write('mine.js', /```js\n(.*?)```/s.exec(readFileSync('docs/your-own-strategy.md', 'utf8'))[1]);
  expect(json('run row.json --strategy ./mine.js').steps).toBe(2);
  expect(cli('run hall.map --agents 9 --exits 1 --strategy ./mine.js').stdout).toContain(
    'no breach found',
  );
});

const strategy = (act, before = '') =>
  `export default (graph) => {\n${before}\nreturn { memory() { count++; }, act(group) { ${act} } }; };\nvar count = 0;`;
write('rude.js', strategy('for (const a of group.members) group.move(a, 1);'));
write('idle.js', strategy(''));
write('buggy.js', strategy('group.nothing();'));
write(
  'spy.js',
  strategy(
    'if (group.step >= count) group.move(group.members[0], group.members[0].at < 3 ? 0 : 6);',
    'count = 0;',
  ),
);
write('far.json', '{"version":1,"lattice":"square","rows":["Xa###aX"]}');

test.each([
  ['run none.json', 'none.json: There is no such file'],
  ['run hall.map', 'There is no exit.*--exits N'],
  ['run shut.json', 'agent at \\(3,0\\) has no way'],
  ['run hall.map --agents 99 --exits 1', 'room for 15'],
  ['run row.json --agents x', 'whole number'],
  ['run row.json --strategy best', 'no strategy “best”'],
  ['run row.json --trace no/t.json', 'no/t.json'],
  ['run row.json --strategy ./rude.js', 'Step 1: two agents end on \\(1,0\\)'],
  ['run row.json --strategy ./idle.js --max-steps 9', 'After 9 steps 2 of the agents'],
  ['run row.json --strategy ./buggy.js', 'buggy.js.*not a function'],
  [`${CROWD} --max-steps 3`, 'After 3 steps'],
  ['run far.json --strategy ./spy.js', 'locality check'],
  ['sweep --shard 3/2', 'I from 1 to N'],
  ['rum row.json', 'no command “rum”'],
])('%s ends with status 2 and the cause', (line, cause) => {
  const { status, stderr, stdout } = cli(line);
  expect(stderr).toMatch(new RegExp(cause));
  expect(stderr).not.toMatch(/\n\s+at /);
  expect([status, stdout]).toEqual([2, '']);
});

test('serve gives the page, and names a port that is in use', async () => {
  const server = spawn(process.execPath, [BIN, '--port', '0']);
  try {
    const [address, port] = /http:\S+:(\d+)\//.exec(await once(server.stdout, 'data'));
    expect(await (await fetch(address)).text()).toContain('Content-Security-Policy');
    expect(cli(`serve --port ${port}`).stderr).toContain('in use');
  } finally {
    server.kill();
  }
});
