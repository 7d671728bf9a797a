// What some tests need beyond npm's packages. A test has such a need if its name or its suite's has
// the need's name in it, in any case, or if it is in one of the need's files.
export const NEEDS = [
  {
    name: 'Chromium',
    setup: 'scripts/install-chromium.js',
    files: ['test/browser.test.ts', 'packages/{editor,report}/test/page*.test.ts'],
    advice: 'Install Chromium or Chrome, or set CHROMIUM to its path.',
  },
  {
    name: 'IPOPT',
    setup: 'packages/ipopt-wasm/scripts/build-wasm.js',
    files: ['packages/ipopt-wasm/test/!(build).test.ts'],
    advice:
      'Its build needs Emscripten, Eigen and the source of IPOPT 3.11: ' +
      'see "Building" in packages/ipopt-wasm/README.md.',
  },
  {
    name: 'Redis',
    setup: 'scripts/install-redis.js',
    files: ['packages/queue/test/!(address).test.ts', 'packages/*/test/queue*.test.ts'],
    advice: 'Install redis-server, 6.2 or later, and openssl.',
  },
];

/** Vitest's settings that leave out the tests of some needs, named with commas between them. */
export function selectionWithout(names = '') {
  const unmet = NEEDS.filter(({ name }) => names.split(',').includes(name));
  const words = unmet.map(({ name }) => name).join('|');
  return {
    exclude: unmet.flatMap(({ files }) => files),
    testNamePattern: words ? new RegExp(`^(?!.*(${words}))`, 'is') : undefined,
  };
}
