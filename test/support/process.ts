import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

export interface RunOptions {
  cwd: string;
  env?: NodeJS.ProcessEnv;
  input?: string;
}

export interface Running {
  child: ChildProcessWithoutNullStreams;
  outcome: Promise<Outcome>;
}

export function start(command: string, args: string[], { cwd, env, input }: RunOptions): Running {
  const child = spawn(command, args, { cwd, env });
  const text = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (chunk) => (text.stdout += chunk));
  child.stderr.setEncoding('utf8').on('data', (chunk) => (text.stderr += chunk));
  // A command is free to exit without reading its input.
  child.stdin.on('error', () => undefined).end(input);
  const outcome = new Promise<Outcome>((resolve, reject) => {
    child.on('error', reject).on('close', (status) => resolve({ status, ...text }));
  });
  return { child, outcome };
}

/** Runs a command that must succeed, and gives what it printed on stdout. */
export async function run(command: string, args: string[], options: RunOptions): Promise<string> {
  const { status, stdout, stderr } = await start(command, args, options).outcome;
  if (status === 0) return stdout;
  throw new Error(`${command} ${args.join(' ')} exited with ${status}\n${stdout}\n${stderr}`);
}

/** Call at the top of a test file. Gives a maker of empty folders, which go when the file ends. */
export function useFolders(): () => string {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), 'mblp-test-')));
  afterAll(() => rmSync(parent, { recursive: true, force: true }));
  return () => mkdtempSync(join(parent, 'folder-'));
}
