/** Nodes that are eliminated together, and the later nodes that their columns of L reach. */
export interface Supernode {
  nodes: number[];
  reach: number[];
}

/**
 * Orders a symmetric matrix for little fill, by approximate minimum degree on the quotient graph
 * (Amestoy, Davis and Duff, 1996). `neighbours` lists each node's neighbours in ascending order,
 * and is used up. The nodes in `last` form the final supernode, and cost no time.
 */
export function orderByMinimumDegree(
  neighbours: number[][],
  last: readonly number[],
  checkpoint: () => void,
): Supernode[] {
  const graph = new QuotientGraph(neighbours, last);
  const supernodes: Supernode[] = [];
  for (let pivot = graph.takeLeast(); pivot >= 0; pivot = graph.takeLeast()) {
    if (supernodes.length % 16 === 0) checkpoint();
    supernodes.push(graph.eliminate(pivot));
  }
  return [...supernodes, { nodes: [...last], reach: [] }];
}

/** An eliminated node lives on as a clique, under its own number, in place of the fill edges. */
class QuotientGraph {
  /** The nodes that each one stands for. Empty once it is eliminated or merged into a twin. */
  private readonly groups: number[][];
  /** What a node adds to a degree: the size of its group, or 0 for the nodes that go last. */
  private readonly weight: Int32Array;
  private readonly cliquesOf: number[][];
  private readonly members: (number[] | undefined)[];
  private readonly cliqueWeight: Int32Array;
  /** The weight of a clique outside the newest one, valid where `measuredFor` is the pivot. */
  private readonly outside: Int32Array;
  private readonly measuredFor: Int32Array;
  private readonly reachedBy: Int32Array;
  private readonly degree: Int32Array;
  /** Nodes by degree. Entries that have gone stale are skipped when they come up. */
  private readonly buckets: number[][];
  private least = 0;

  constructor(
    private readonly neighbours: number[][],
    last: readonly number[],
  ) {
    const size = neighbours.length;
    this.groups = neighbours.map((_, node) => [node]);
    this.cliquesOf = neighbours.map(() => []);
    this.members = neighbours.map(() => undefined);
    this.buckets = neighbours.map(() => []);
    this.weight = new Int32Array(size).fill(1);
    this.cliqueWeight = new Int32Array(size);
    this.outside = new Int32Array(size);
    this.measuredFor = new Int32Array(size).fill(-1);
    this.reachedBy = new Int32Array(size).fill(-1);
    this.degree = new Int32Array(size);
    for (const node of last) this.weight[node] = 0;
    for (let node = 0; node < size; node++) {
      if (this.weight[node] > 0) this.setDegree(node, this.weightOf(neighbours[node]));
    }
  }

  /** A node of the least degree, or -1 when none is left. */
  takeLeast(): number {
    while (this.least < this.buckets.length) {
      const node = this.buckets[this.least].pop();
      if (node === undefined) this.least++;
      else if (this.weight[node] > 0 && this.degree[node] === this.least) return node;
    }
    return -1;
  }

  eliminate(pivot: number): Supernode {
    const reached = this.absorbAround(pivot);
    const open = reached.filter((node) => this.weight[node] > 0);
    this.measureCliques(open, pivot);

    const byHash = new Map<number, number>();
    for (const node of open) {
      const hash = this.prune(node, pivot);
      const twin = byHash.get(hash);
      if (this.neighbours[node].length + this.cliquesOf[node].length === 0) this.merge(node, pivot);
      else if (twin !== undefined && this.areTwins(node, twin)) this.merge(node, twin);
      else byHash.set(hash, node);
    }

    const members = reached.filter((node) => this.groups[node].length > 0);
    this.members[pivot] = members;
    this.cliqueWeight[pivot] = this.weightOf(members);
    const reach: number[] = [];
    for (const node of members) {
      for (const original of this.groups[node]) reach.push(original);
      if (this.weight[node] === 0) continue;
      let degree = this.cliqueWeight[pivot] - this.weight[node];
      for (const clique of this.cliquesOf[node]) degree += this.outside[clique];
      this.setDegree(node, degree + this.weightOf(this.neighbours[node]));
      this.cliquesOf[node].push(pivot);
    }
    const nodes = this.groups[pivot];
    this.groups[pivot] = [];
    this.weight[pivot] = 0;
    return { nodes, reach };
  }

  /** The nodes next to the pivot. Its cliques end here, since the new one contains them. */
  private absorbAround(pivot: number): number[] {
    const reached: number[] = [];
    this.reachedBy[pivot] = pivot;
    const lists = this.cliquesOf[pivot].map((clique) => this.members[clique] ?? []);
    for (const list of [this.neighbours[pivot], ...lists]) {
      for (const node of list) {
        if (this.reachedBy[node] === pivot || this.groups[node].length === 0) continue;
        this.reachedBy[node] = pivot;
        reached.push(node);
      }
    }
    for (const clique of this.cliquesOf[pivot]) this.members[clique] = undefined;
    return reached;
  }

  private measureCliques(open: number[], pivot: number): void {
    for (const node of open) {
      for (const clique of this.cliquesOf[node]) {
        if (this.measuredFor[clique] !== pivot) this.outside[clique] = this.cliqueWeight[clique];
        this.measuredFor[clique] = pivot;
        this.outside[clique] -= this.weight[node];
      }
    }
  }

  /** Drops the edges and cliques that the pivot's clique replaces, and hashes what is left. */
  private prune(node: number, pivot: number): number {
    const neighbours = this.neighbours[node].filter(
      (other) => this.reachedBy[other] !== pivot && this.groups[other].length > 0,
    );
    const cliques = this.cliquesOf[node].filter((clique) => this.members[clique]);
    this.neighbours[node] = neighbours;
    this.cliquesOf[node] = cliques;
    return cliques.reduce(mix, neighbours.reduce(mix, 0));
  }

  private areTwins(a: number, b: number): boolean {
    return (
      areEqual(this.neighbours[a], this.neighbours[b]) &&
      areEqual(this.cliquesOf[a], this.cliquesOf[b])
    );
  }

  private merge(node: number, into: number): void {
    for (const original of this.groups[node]) this.groups[into].push(original);
    this.weight[into] += this.weight[node];
    this.groups[node] = [];
    this.weight[node] = 0;
  }

  private weightOf(nodes: number[]): number {
    let sum = 0;
    for (const node of nodes) sum += this.weight[node];
    return sum;
  }

  private setDegree(node: number, estimate: number): void {
    const degree = Math.min(estimate, this.buckets.length - 1);
    this.degree[node] = degree;
    this.buckets[degree].push(node);
    this.least = Math.min(this.least, degree);
  }
}

function mix(hash: number, value: number): number {
  return (Math.imul(hash, 31) + value + 1) & 0x3fffffff;
}

function areEqual(a: number[], b: number[]): boolean {
  return a.length === b.length && a.every((value, k) => value === b[k]);
}
