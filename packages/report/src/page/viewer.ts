import type { Assembly, Part } from '../model/assembly.js';
import type { Colouring } from '../model/colours.js';
import type { Layers } from './layers.js';

export const VIEWPOINTS = ['Iso', 'Top', 'Side'] as const;

export type Viewpoint = (typeof VIEWPOINTS)[number];

export interface ViewState {
  assembly: Assembly;
  colourOf: Colouring;
  selected: Part | undefined;
  /** How far the bays are pulled apart, from 0 to 1. */
  spread: number;
  hiddenBays: number[];
  layers: Layers;
}

/** What the page asks of the 3D view, which only a browser can provide. */
export interface Viewer {
  show(state: ViewState): void;
  lookFrom(viewpoint: Viewpoint): void;
  dispose(): void;
}

/** Gives no viewer where WebGL is missing. */
export type CreateViewer = (
  canvas: HTMLCanvasElement,
  onPick: (part: Part | undefined) => void,
) => Viewer | undefined;
