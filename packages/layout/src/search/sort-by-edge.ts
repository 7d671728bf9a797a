/**
 * Sorts the first `count` bodies, and their edges with them, for a sweep. An insertion sort, since the
 * order changes little from one time to the next.
 */
export function sortByEdge(bodies: Int32Array, edges: Float64Array, count: number): void {
  for (let k = 1; k < count; k++) {
    const body = bodies[k];
    const edge = edges[k];
    let place = k;
    for (; place > 0 && edges[place - 1] > edge; place--) {
      edges[place] = edges[place - 1];
      bodies[place] = bodies[place - 1];
    }
    edges[place] = edge;
    bodies[place] = body;
  }
}
