/* global Module, HEAPU8 */
/* eslint-disable @typescript-eslint/no-unused-vars -- The glue uses them. */
// The start of emscripten's glue, in the same scope. Debian's minifier does not know `?.`.

// Versions of emscripten differ in which views of the memory they export.
Module.heap = () => HEAPU8;

// The glue would fetch the embedded WebAssembly, which a page's security policy may forbid and which
// is slow in Node. Without `fetch` it calls `atob`, and Node's Buffer does that many times faster.
var fetch;
var atob = globalThis.Buffer
  ? (text) => globalThis.Buffer.from(text, 'base64').toString('latin1')
  : globalThis.atob;
