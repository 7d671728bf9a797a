import type { Assembly, Part } from '../model/assembly.js';

/** The chosen part, which the view, the plans and the parts table share. */
export interface Choice {
  assembly: Assembly;
  selected: Part | undefined;
  onSelect: (part: Part | undefined) => void;
}
