import { parseXml, XmlElement } from '@rgrove/parse-xml';
import { InputError } from '../../core/errors.ts';
import { areAdjacent, buildGraph } from '../../core/graph/graph.ts';
import { LATTICES } from '../../core/graph/lattice.ts';
import { type GraphScenario, type GridScenario, Role } from '../../core/graph/scenario.ts';
import { LIMITS } from '../../core/limits.ts';
import { GraphBuilder } from '../graph-builder.ts';
import { errorAtLine, printable, withPlace } from '../messages.ts';
import type { Reading } from '../scenario-json.ts';
import { lineAt } from '../text.ts';
import { applyAttributes } from './attributes.ts';

function localName(element: XmlElement): string {
  return element.name.replace(/^.*:/, '').toLowerCase();
}

function childrenOf(parent: XmlElement, name?: string): XmlElement[] {
  return parent.children.filter(
    (child): child is XmlElement =>
      child instanceof XmlElement && (!name || localName(child) === name),
  );
}

/** The parser recurses, so depth is checked before it runs. */
function checkNesting(text: string): void {
  let depth = 0;
  for (const tag of text.matchAll(/<[^!?]|\/>/g)) {
    depth += tag[0] === '</' || tag[0] === '/>' ? -1 : 1;
    if (depth > LIMITS.nesting)
      throw errorAtLine(
        lineAt(text, tag.index),
        `Elements are nested more than ${LIMITS.nesting} deep.`,
      );
  }
}

function parse(text: string): XmlElement {
  checkNesting(text);
  const blank = text.length - text.trimStart().length;
  try {
    return parseXml(text.slice(blank), { includeOffsets: true }).root as XmlElement;
  } catch (error) {
    const { message, line = 1 } = error as Error & { line?: number };
    throw errorAtLine(
      line + lineAt(text, blank) - 1,
      `This is not valid XML: ${printable(message.split(/ \(line|\n/)[0])}.`,
    );
  }
}

function geometryIn(element: XmlElement): XmlElement | undefined {
  return localName(element) === 'geometry'
    ? element
    : childrenOf(element).map(geometryIn).find(Boolean);
}

/** An element's data by lower-case name, over the keys' defaults. yEd's geometry gives x and y. */
function dataReader(root: XmlElement, owner: string): (element: XmlElement) => Map<string, string> {
  const keys = childrenOf(root, 'key').filter(({ attributes }) =>
    [owner, 'all'].includes(attributes.for ?? 'all'),
  );
  const nameOf = ({ attributes }: XmlElement): string =>
    (attributes['attr.name'] ?? attributes['yfiles.type'] ?? attributes.id ?? '').toLowerCase();
  const names = new Map(keys.map((key) => [key.attributes.id, nameOf(key)]));
  const defaults = keys.flatMap((key) =>
    childrenOf(key, 'default').map(({ text }) => [nameOf(key), text.trim()] as const),
  );
  return (element) => {
    const values = new Map(defaults);
    for (const data of childrenOf(element, 'data')) {
      const { key = '' } = data.attributes;
      values.set(names.get(key) ?? key.toLowerCase(), data.text.trim());
      const { x, y, width = 0, height = 0 } = geometryIn(data)?.attributes ?? {};
      if (x && y) values.set('x', `${+x + +width / 2}`).set('y', `${+y + +height / 2}`);
    }
    return values;
  };
}

export function readGraphml(text: string): Reading {
  const root = parse(text);
  const [graph, ...others] = childrenOf(root, 'graph');
  if (localName(root) !== 'graphml' || !graph)
    throw new InputError('This XML file is not GraphML with a <graph> in it.');
  const builder = new GraphBuilder();
  const at = (element: XmlElement, work: () => void): void =>
    withPlace(
      () => `Line ${lineAt(text, element.start + text.length - text.trimStart().length)}`,
      work,
    );
  if (others.length > 0)
    builder.notes.push(`Read the first graph, and ignored ${others.length} more.`);
  const [aboutGraph, aboutNode, aboutEdge] = ['graph', 'node', 'edge'].map((owner) =>
    dataReader(root, owner),
  );
  const about = aboutGraph(graph);
  builder.name = about.get('name');
  const graphs = [graph];
  for (const each of graphs) {
    builder.directed ||= each.attributes.edgedefault === 'directed';
    for (const node of childrenOf(each, 'node')) {
      // A map's projection has y upwards.
      at(node, () =>
        applyAttributes(
          builder,
          builder.declare(node.attributes.id ?? ''),
          aboutNode(node),
          about.has('crs'),
        ),
      );
      graphs.push(...childrenOf(node, 'graph'));
    }
    if (childrenOf(each, 'hyperedge').length > 0) builder.ignored.add('hyperedges');
  }
  if (graphs.length > 1) builder.notes.push('Flattened the nested graphs.');
  for (const edge of graphs.flatMap((each) => childrenOf(each, 'edge'))) {
    const { source = '', target = '' } = edge.attributes;
    at(edge, () => builder.join(builder.declared(source), builder.declared(target)));
    for (const name of aboutEdge(edge).keys()) builder.ignored.add(name);
  }
  const reading = builder.finish();
  return { ...reading, scenario: asGrid(reading.scenario, about) ?? reading.scenario };
}

/** The grid that we wrote, unless another program has changed its edges since. */
function asGrid(
  { ids, edges, roles, name }: GraphScenario,
  about: Map<string, string>,
): GridScenario | undefined {
  const lattice = LATTICES.find((each) => each === about.get('lattice'));
  const [width, height] = ['width', 'height'].map((key) =>
    Number(/^\d+$/.exec(about.get(key) ?? '') ?? 0),
  );
  if (!lattice || width * height > LIMITS.cells) return undefined;
  const cells = ids.map((id) => {
    const [x, y] = /^(0|[1-9]\d*),(0|[1-9]\d*)$/.exec(id)?.slice(1).map(Number) ?? [width, height];
    return x < width && y < height ? y * width + x : -1;
  });
  if (cells.includes(-1)) return undefined;
  const grid: GridScenario = {
    kind: 'grid',
    ...(name && { name }),
    lattice,
    width,
    height,
    roles: new Uint8Array(width * height).fill(Role.Wall),
  };
  cells.forEach((cell, vertex) => {
    grid.roles[cell] = roles[vertex];
  });
  const graph = buildGraph(grid);
  const fits =
    graph.adjacent.length === edges.length &&
    edges.every((v, i) => areAdjacent(graph, cells[v], cells[edges[i ^ 1]]));
  return fits ? grid : undefined;
}
