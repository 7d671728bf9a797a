export * from './core.js';
export { parseProblemText } from './parse-text.js';
export { parseProblem, parseResult } from './parse.js';
