export * from './core.js';
export { parseProblem, parseProblemText, parseResult } from './parse.js';
