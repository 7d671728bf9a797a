import type { Figure } from '@mblp/phi';
import type { Arrangement, Model } from '../model/model.js';
import type { Draft } from './draft.js';

/** A body's outline, with the variables that move it in one program. */
export interface Piece extends Required<Figure> {
  /** The distance from its origin to the farthest vertex. */
  reach: number;
  /** The greatest distance that its origin can move. */
  shift: number;
  /** The greatest angle by which it can turn. */
  turn: number;
  /** The greatest distance that a vertex of its outline can move. */
  travel: number;
}

/** What each part of a program is built from. */
export interface Site {
  model: Model;
  at: Arrangement;
  draft: Draft;
  pieces: Piece[];
}

const GREATEST_TURN = 0.6;

/** Small bodies must be able to keep up with their larger neighbours. */
export function typicalSize({ bodies, objectCount }: Model): number {
  const squares = bodies.slice(0, objectCount).reduce((sum, { size }) => sum + size ** 2, 0);
  return Math.sqrt(squares / objectCount);
}

/** Each free coordinate may change by `move`. Angles from a list stay as they are in `at`. */
export function addPieces(draft: Draft, model: Model, at: Arrangement, move: number): Piece[] {
  return model.bodies.map(({ outline, reach, x, y, angles }, i) => {
    const shift = Math.hypot(x === undefined ? move : 0, y === undefined ? move : 0);
    const freeTurn = reach > 0 ? Math.min(move / reach, GREATEST_TURN) : Math.PI;
    const turn = angles ? 0 : freeTurn;
    return {
      outline,
      x: x === undefined ? draft.limited(at.x[i], move) : draft.constant(x),
      y: y === undefined ? draft.limited(at.y[i], move) : draft.constant(y),
      angle: angles ? draft.constant(at.angle[i]) : draft.limited(at.angle[i], turn),
      reach,
      shift,
      turn,
      travel: shift + reach * turn,
    };
  });
}
