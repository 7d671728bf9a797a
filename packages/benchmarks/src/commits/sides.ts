import { existsSync } from 'node:fs';
import { InputError } from '@mblp/problem';
import { packagePath } from '../catalogue.js';
import type { Venue } from '../run/venue.js';
import { builtCheckout, commandIn, type CheckoutOptions } from './checkout.js';
import { commandVenue } from './command-venue.js';

/** This commit, and the one that it is held against. */
export type Side = 'own' | 'other';

export async function openSides(
  against: string,
  options: Omit<CheckoutOptions, 'clone'>,
): Promise<Record<Side, Venue>> {
  const clone = packagePath('../..');
  if (!existsSync(commandIn(clone))) throw new InputError('--against works only in a clone.');
  const other = await builtCheckout(against, { ...options, clone });
  return { own: commandVenue(clone, options), other: commandVenue(other, options) };
}
