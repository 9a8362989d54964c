import { areAdjacent } from '../../graph/graph.ts';

/** Throws unless the routes are jointly legal. Gives the number out after step 1, 2, ... */
export function checkRoutes(graph, starts, routes, horizon = Infinity) {
  const demand = (holds, message) => {
    if (!holds) throw new Error(message);
  };
  demand(routes.length === starts.length, 'not one route an agent');
  const held = new Set();
  const arrivals = [];
  routes.forEach((route, agent) => {
    const last = route.length - 1;
    demand(route[0] === starts[agent], 'a route begins elsewhere');
    demand(graph.isExit[route[last]] ? last <= horizon : last === horizon, 'a route ends wrongly');
    if (graph.isExit[route[last]]) arrivals.push(last);
    for (let t = 1; t <= last; t++) {
      const [u, v] = [route[t - 1], route[t]];
      demand(!graph.isExit[u], 'a route crosses an exit');
      demand(u === v || areAdjacent(graph, u, v), 'a route jumps');
      demand(!held.has(t * graph.size + v), 'two routes collide');
      held.add(t * graph.size + v);
    }
  });
  const length = Math.max(0, ...routes.map((route) => route.length - 1));
  return Array.from({ length }, (_, i) => arrivals.filter((step) => step <= i + 1).length);
}
