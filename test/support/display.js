import { spawn } from 'node:child_process';
import { once } from 'node:events';

/** Starts a program, and names the Debian package that has it if it is missing. */
export async function startProgram(command, args, debianPackage, options) {
  const child = spawn(command, args, { stdio: 'ignore', ...options });
  const exited = new Promise((resolve) => child.once('exit', resolve));
  await once(child, 'spawn').catch(() => {
    throw new Error(`${command} was not found. On Debian, install ${debianPackage}.`);
  });
  return { child, stop: () => (child.kill(), exited) };
}

/** An X display of its own, for browsers that need a window and for real keyboard layouts. */
export async function openDisplay() {
  // Without -noreset the layout is forgotten whenever the last client leaves.
  const args = '-displayfd 1 -screen 0 1280x900x24 -noreset -nolisten tcp'.split(' ');
  const { child, stop } = await startProgram('Xvfb', args, 'xvfb', {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(child.stdout, 'data');
  return { env: { ...process.env, DISPLAY: `:${parseInt(number)}` }, close: stop };
}
