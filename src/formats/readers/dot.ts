import { checkLimit, LIMITS } from '../../core/limits.ts';
import { GraphBuilder } from '../graph-builder.ts';
import { errorAtLine, withPlace } from '../messages.ts';
import type { Reading } from '../scenario-json.ts';
import { applyAttributes } from './attributes.ts';
import { DotTokens } from './dot-tokens.ts';

type Attributes = Map<string, string>;

class DotReader {
  readonly builder = new GraphBuilder();
  private readonly tokens: DotTokens;
  private depth = 0;

  constructor(text: string) {
    const tokens = new DotTokens(text);
    this.tokens = tokens;
    tokens.take('strict');
    this.builder.directed = tokens.take('digraph');
    if (!this.builder.directed) tokens.expect('graph');
    if (!tokens.is('{')) this.builder.name = tokens.id();
    this.block(new Map());
    tokens.take(';');
    if (tokens.kind !== 'end')
      throw errorAtLine(tokens.line, 'There is more after the end of the graph.');
  }

  /** Gives the vertices that it mentions, since a block can be an end of an edge. */
  private block(inherited: Attributes): number[] {
    const { tokens } = this;
    if (++this.depth > LIMITS.nesting)
      throw errorAtLine(tokens.line, `Subgraphs are nested more than ${LIMITS.nesting} deep.`);
    const defaults = new Map(inherited);
    const mentioned = new Set<number>();
    tokens.expect('{');
    while (!tokens.take('}')) {
      if (tokens.take(';')) continue;
      if (tokens.take('node'))
        for (const [key, value] of this.attributes()) defaults.set(key, value);
      else if (tokens.take('edge') || tokens.take('graph')) this.attributes();
      else for (const vertex of this.statement(defaults)) mentioned.add(vertex);
    }
    this.depth--;
    return [...mentioned];
  }

  private statement(defaults: Attributes): number[] {
    const { tokens, builder } = this;
    const chain = [this.end(defaults)];
    while (tokens.take('--') || tokens.take('->')) chain.push(this.end(defaults));
    const attributes = this.attributes();
    this.here(() => {
      if (chain.length === 1)
        for (const vertex of chain[0]) applyAttributes(builder, vertex, attributes);
      else for (const key of attributes.keys()) builder.ignored.add(key);
      for (let i = 1; i < chain.length; i++) {
        checkLimit('edges', chain[i - 1].length * chain[i].length);
        for (const u of chain[i - 1]) for (const v of chain[i]) builder.join(u, v);
      }
    });
    return chain.flat();
  }

  /** A subgraph or a list of vertices. A setting such as `rank=same` has none. */
  private end(defaults: Attributes): number[] {
    const { tokens, builder } = this;
    if (tokens.take('subgraph') && !tokens.is('{')) tokens.id();
    if (tokens.is('{')) return this.block(defaults);
    const vertices: number[] = [];
    do {
      const id = tokens.id();
      if (tokens.take('=')) {
        tokens.id();
        return [];
      }
      while (tokens.take(':')) tokens.id();
      this.here(() => {
        if (builder.find(id) === undefined) applyAttributes(builder, builder.declare(id), defaults);
      });
      vertices.push(builder.mention(id));
    } while (tokens.take(','));
    return vertices;
  }

  private attributes(): Attributes {
    const { tokens } = this;
    const found: Attributes = new Map();
    while (tokens.take('[')) {
      while (!tokens.take(']')) {
        if (tokens.take(',') || tokens.take(';')) continue;
        found.set(tokens.id().toLowerCase(), tokens.take('=') ? tokens.id() : 'true');
      }
    }
    return found;
  }

  private here(work: () => void): void {
    withPlace(() => `Line ${this.tokens.line}`, work);
  }
}

export function readDot(text: string): Reading {
  return new DotReader(text).builder.finish();
}
