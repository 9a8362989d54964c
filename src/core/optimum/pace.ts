import { exitDistances } from '../graph/distances.ts';
import { type Graph, NONE, neighbors } from '../graph/graph.ts';

export function walkOn(graph: Graph, routes: number[][], horizon: number): void {
  const distance = exitDistances(graph);
  const lastUse = new Map<number, number>();
  for (const route of routes) {
    route.forEach((v, t) => {
      lastUse.set(v, route.length === 1 ? Infinity : Math.max(t, lastUse.get(v) ?? 0));
    });
  }
  const rest = routes.filter((route) => route.length === 1);
  for (let t = 1; t <= horizon && rest.length > 0; t++) {
    rest.sort((a, b) => distance[a[t - 1]] - distance[b[t - 1]] || a[0] - b[0]);
    for (const route of rest) {
      const u = route[t - 1];
      const isOpen = (v: number): boolean =>
        distance[v] < distance[u] && (lastUse.get(v) ?? NONE) < t;
      const v = neighbors(graph, u).find(isOpen) ?? u;
      lastUse.set(u, t - 1).set(v, Infinity);
      route.push(v);
    }
  }
}
