import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { start, useFolders } from '../../../test/support/process.js';

export const BINARY = fileURLToPath(new URL('../bin/mblp.js', import.meta.url));

const ball = (id: string, radius: number) => ({ id, shape: 'sphere', radius, mass: 2 });

/** Two balls on a floor. They balance in the plane, so the height of 10 mm decides: (30 − 10)². */
export const TWO_BALLS = {
  name: 'Two balls',
  units: { length: 'mm', mass: 'kg' },
  container: { shape: 'cylinder', radius: 50, height: 40 },
  surfaces: [{ bay: 1, mount: 'floor' }],
  objects: [ball('a', 10), ball('b', 10)],
  balance: { target: { x: 0, y: 0, z: 30 } },
  objective: 'imbalance',
};

/** No proof ends a search of this one, so only a limit or a signal does. */
export const MANY_BALLS = {
  ...TWO_BALLS,
  objects: Array.from({ length: 9 }, (_, index) => ball(`ball ${index}`, 5 + index)),
  objective: 'radius',
};

export const TOO_TALL = { ...TWO_BALLS, objects: [ball('giant', 25)] };

/** A result for TWO_BALLS, as a person would write it, with the centres `apart`. */
export function resultWith(...apart: number[]) {
  const at = (id: string, x: number) => ({ id, x, y: 0, z: 10, angle: 0 });
  const layouts = apart.map((d) => ({ placements: [at('a', -d / 2), at('b', d / 2)] }));
  return { format: 1, status: 'feasible', layouts };
}

/** Call at the top of a test file. Gives a maker of folders in which to run the real command. */
export function useProjects() {
  const newFolder = useFolders();
  return (files: Record<string, string | object> = {}) => {
    const cwd = newFolder();
    for (const [name, content] of Object.entries(files)) {
      writeFileSync(
        join(cwd, name),
        typeof content === 'string' ? content : JSON.stringify(content),
      );
    }
    const env = { ...process.env, TERM: 'xterm', MBLP: BINARY };
    const launch = (line: string, input?: string) =>
      start(process.execPath, [BINARY, ...line.split(' ').filter(Boolean)], { cwd, env, input });
    const read = (name: string) => readFileSync(join(cwd, name), 'utf8');
    return {
      cwd,
      launch,
      mblp: (line: string, input?: string) => launch(line, input).outcome,
      /** Runs a line of shell, in which $MBLP is the command. */
      shell: (line: string) => start('bash', ['-o', 'pipefail', '-c', line], { cwd, env }).outcome,
      read,
      json: (name: string) => JSON.parse(read(name)),
      files: () => readdirSync(cwd).sort(),
    };
  };
}

/** The source of a plugin that runs `body` before each solve, and leaves the rest to native. */
export function plugin(body: string): string {
  const solvers = new URL('../../solvers/dist/index.js', import.meta.url);
  return `
    import * as fs from 'node:fs';
    import { nativeSolver } from '${solvers}';
    export default {
      name: 'spy',
      version: '1',
      async solve(program, { backendOptions, ...options }) {
        ${body};
        return nativeSolver.solve(program, options);
      },
    };`;
}
