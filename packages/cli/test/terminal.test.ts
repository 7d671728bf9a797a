import { describe, expect, test } from 'vitest';
import { start } from '../../../test/support/process.js';
import { BINARY, MANY_BALLS, useProjects } from './support.js';

const newProject = useProjects();

/** Runs the command on a pseudo-terminal, and presses Ctrl-C once it shows a best value. */
const PRESS_CTRL_C = `
import os, pty, sys
pid, terminal = pty.fork()
if pid == 0:
    os.execvp(sys.argv[1], sys.argv[1:])
screen, pressed = b'', False
try:
    while chunk := os.read(terminal, 4096):
        screen += chunk
        if b'best' in screen and not pressed:
            pressed = os.write(terminal, b'\\x03')
except OSError:
    pass
sys.stdout.buffer.write(screen)
sys.exit(os.waitstatus_to_exitcode(os.waitpid(pid, 0)[1]))
`;

describe.each([1, 2])('on a terminal, with %i workers', (workers) => {
  test.concurrent('progress shows the best value, and Ctrl-C keeps that layout', async () => {
    const project = newProject({ 'p.json': MANY_BALLS });
    const line = `solve p.json --time-limit 200 --workers ${workers} --out r.json`;
    const { status, stdout: screen } = await start(
      'python3',
      ['-c', PRESS_CTRL_C, process.execPath, BINARY, ...line.split(' ')],
      { cwd: project.cwd, env: { ...process.env, TERM: 'xterm' } },
    ).outcome;

    expect(status).toBe(130);
    expect(screen).toContain('Interrupted after');
    const shown = Number(/best radius ([\d.]+) mm/.exec(screen)![1]);
    const { stopReason, layouts } = project.json('r.json');
    expect(stopReason).toBe('interrupted');
    expect(layouts[0].criteria.radius).toBeLessThanOrEqual(shown * (1 + 1e-6));
    expect((await project.mblp('check p.json r.json')).status).toBe(0);
  });
});
