import type { LinearConstraint, LinearVariable } from '@mblp/solvers';
import { conflictOf } from './conflict.js';
import { heightShares } from './height.js';
import type { Study } from './study.js';

export type Term = readonly [variable: number, coefficient: number];

/** The part of a mixed-integer program that gives each part one face. */
export interface Assignment {
  variables: LinearVariable[];
  constraints: LinearConstraint[];
  /** For each part, the binary variable of each face that is left to it. */
  columns: number[][];
  /** The height of the centre of mass, in heights of the container, is `base` plus the terms. */
  height: { base: number; terms: Term[] };
}

export function assignmentOf(study: Study): Assignment {
  const variables: LinearVariable[] = [];
  const columns = study.parts.map(({ index }) =>
    study.faces[index].map(() => variables.push({ lower: 0, upper: 1, integer: true }) - 1),
  );
  const constraints = columns.map((own) => ({
    terms: own.map((column): Term => [column, 1]),
    lower: 1,
    upper: 1,
  }));
  const { height } = study.problem.container;
  const { base, shares } = heightShares(study);
  const terms = columns.flatMap((own, i) =>
    own.map((column, k): Term => [column, shares[i][k] / height]),
  );
  return { variables, constraints, columns, height: { base: base / height, terms } };
}

/** Rows that forbid each part's face together with the faces of another that conflict with it. */
export function conflictRows(study: Study, { columns }: Assignment): LinearConstraint[] {
  const { faces, parts } = study;
  return study.pairs
    .filter(({ b }) => b.index < parts.length)
    .flatMap((pair) =>
      faces[pair.a.index].map((faceA, k): Term[] => [
        [columns[pair.a.index][k], 1],
        ...columns[pair.b.index]
          .filter((_, j) => conflictOf(study, pair, faceA, faces[pair.b.index][j]))
          .map((column): Term => [column, 1]),
      ]),
    )
    .filter((terms) => terms.length > 1)
    .map((terms) => ({ terms, upper: 1 }));
}
