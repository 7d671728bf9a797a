import type { Problem } from '@mblp/problem/core';
import { buildModel, variantOf, type Model, type Variant } from '../model/index.js';

/** The models of a run's tasks. Of variants only the last is kept, since a search stays with one. */
export class Models {
  private own?: Model;
  private variant?: { key: string; model: Model };

  constructor(private readonly problem: Problem) {}

  of(variant?: Variant): Model {
    const own = (this.own ??= buildModel(this.problem));
    if (!variant) return own;
    const key = JSON.stringify(variant);
    if (this.variant?.key !== key) {
      this.variant = { key, model: buildModel(variantOf(this.problem, variant), own) };
    }
    return this.variant.model;
  }
}
