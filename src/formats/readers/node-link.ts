import { GraphBuilder } from '../graph-builder.ts';
import { asId, asObject, type Fields, isObject } from '../json-values.ts';
import { markListedRoles, type Reading } from '../scenario-json.ts';
import { applyAttributes } from './attributes.ts';

/** Our own graphs list an edge as a pair, and NetworkX and d3 as an object. */
export function isNodeLink(fields: Fields): boolean {
  const { edges } = fields.values;
  return (
    fields.has('nodes') &&
    !fields.has('version') &&
    (fields.has('links') || fields.has('directed') || (Array.isArray(edges) && isObject(edges[0])))
  );
}

export function readNodeLink(fields: Fields): Reading {
  const builder = new GraphBuilder();
  builder.directed = fields.values.directed === true;
  const { graph } = fields.values;
  if (isObject(graph) && typeof graph.name === 'string') builder.name = graph.name;
  // NetworkX writes a tuple as a list.
  const idOf = (value: unknown): string =>
    Array.isArray(value) ? value.map(asId).join() : asId(value);
  fields.each('nodes', (node) => {
    // With no ids, as in d3's older files, links count the nodes from 0.
    const { id = builder.ids.length, ...others } = asObject(node);
    const textOf = (value: unknown): string =>
      typeof value === 'object' ? (value ? JSON.stringify(value) : '') : String(value);
    applyAttributes(
      builder,
      builder.declare(idOf(id)),
      new Map(Object.entries(others).map(([key, value]) => [key, textOf(value)])),
    );
  });
  for (const list of ['links', 'edges'].filter((name) => fields.has(name))) {
    fields.each(list, (link) => {
      const { source, target, from, to, ...others } = asObject(link);
      builder.join(builder.declared(idOf(source ?? from)), builder.declared(idOf(target ?? to)));
      for (const key in others) builder.ignored.add(key);
    });
  }
  markListedRoles(fields, builder);
  return builder.finish();
}
