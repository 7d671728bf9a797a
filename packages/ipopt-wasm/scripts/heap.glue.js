/* global Module, HEAPU8 */
// Appended to emscripten's glue, whose versions differ in which views of the memory they export.
Module.heap = () => HEAPU8;
