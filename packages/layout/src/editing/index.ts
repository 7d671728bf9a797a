export { LayoutEditor } from './editor.js';
export type { Freedom, Move } from './moves.js';
export { withPins } from './pins.js';
