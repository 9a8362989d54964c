/**
 * Dinic's maximum flow on the explicit time-expanded network, which gains a layer at a time. It
 * shares nothing with the product's search: it is the oracle of the tests and the benchmark's baseline.
 */
const [SOURCE, SINK] = [0, 1];

class Network {
  head = [-1, -1];
  arcs = 0;
  to = new Int32Array(1024);
  next = new Int32Array(1024);
  open = new Int32Array(1024);

  addNode() {
    return this.head.push(-1) - 1;
  }

  addArc(u, v) {
    if (this.arcs === this.to.length) {
      for (const name of ['to', 'next', 'open']) {
        const grown = new Int32Array(2 * this.arcs);
        grown.set(this[name]);
        this[name] = grown;
      }
    }
    this.addHalf(u, v, 1);
    this.addHalf(v, u, 0);
  }

  addHalf(u, v, capacity) {
    this.to[this.arcs] = v;
    this.open[this.arcs] = capacity;
    this.next[this.arcs] = this.head[u];
    this.head[u] = this.arcs++;
  }

  levels() {
    const { head, to, next, open } = this;
    const level = new Int32Array(head.length);
    const queue = new Int32Array(head.length);
    level[SOURCE] = 1;
    for (let i = 0, end = 1; i < end && level[SINK] === 0; i++) {
      for (let arc = head[queue[i]]; arc >= 0; arc = next[arc]) {
        if (open[arc] === 0 || level[to[arc]] > 0) continue;
        level[to[arc]] = level[queue[i]] + 1;
        queue[end++] = to[arc];
      }
    }
    return level;
  }

  blockingFlow(level) {
    const { to, next, open } = this;
    const current = Int32Array.from(this.head);
    const path: number[] = [];
    let flow = 0;
    for (let u = SOURCE; u !== SOURCE || current[u] >= 0; ) {
      const arc = current[u];
      if (u === SINK) {
        for (const used of path.splice(0)) [open[used], open[used ^ 1]] = [0, 1];
        flow++;
        u = SOURCE;
      } else if (arc < 0) {
        level[u] = 0;
        u = to[(path.pop() as number) ^ 1];
      } else if (open[arc] > 0 && level[to[arc]] === level[u] + 1) {
        path.push(arc);
        u = to[arc];
      } else current[u] = next[arc];
    }
    return flow;
  }

  augment() {
    let flow = 0;
    for (let level = this.levels(); level[SINK] > 0; level = this.levels()) {
      flow += this.blockingFlow(level);
    }
    return flow;
  }
}

/** Yields the most agents that can be out after step 1, 2, ..., until all are. */
export function* dinicCurve({ size, offsets, adjacent, isExit, isWall }, starts) {
  const network = new Network();
  let layer = new Int32Array(size).fill(-1);
  for (const start of starts) {
    layer[start] = network.addNode();
    network.addArc(SOURCE, layer[start]);
  }
  for (let out = 0; out < starts.length; ) {
    const before = layer;
    layer = new Int32Array(size).fill(-1);
    for (let v = 0; v < size; v++) {
      if (isWall[v]) continue;
      const entry = network.addNode();
      if (!isExit[v]) layer[v] = network.addNode();
      network.addArc(entry, isExit[v] ? SINK : layer[v]);
      for (const u of [v, ...adjacent.subarray(offsets[v], offsets[v + 1])]) {
        if (before[u] >= 0) network.addArc(before[u], entry);
      }
    }
    out += network.augment();
    yield out;
  }
}
