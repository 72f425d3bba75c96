import { vi } from 'vitest';
import { openDisplay, startProgram } from '../support/display.js';
import { freePort } from '../support/ports.js';

/** WebDriver's codes for keys that type nothing. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  ArrowDown: '\uE015',
  F6: '\uE036',
};

/** WebKitGTK, through its own WebDriver server. */
export async function launchWebKit() {
  const [display, port] = await Promise.all([openDisplay(), freePort()]);
  const env = { ...display.env, WEBKIT_DISABLE_COMPOSITING_MODE: '1' };
  const driver = await startProgram('WebKitWebDriver', [`--port=${port}`], 'webkit2gtk-driver', {
    env,
  });
  async function send(method, path, body) {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, {
      method,
      body: body && JSON.stringify(body),
    });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${path}: ${value.error}: ${value.message}`);
    return value;
  }
  await vi.waitFor(() => send('GET', '/status'), 20_000);
  const { sessionId } = await send('POST', '/session', { capabilities: {} });
  const post = (path, body) => send('POST', `/session/${sessionId}/${path}`, body);
  const strike = (type) => (key) => ({ type, value: KEYS[key] ?? key });

  return {
    goto: (url) => post('url', { url }),
    evaluate: (task, ...args) =>
      post('execute/sync', { script: `return (${task})(...arguments)`, args }),
    hold(keys) {
      const actions = [...keys.map(strike('keyDown')), ...keys.toReversed().map(strike('keyUp'))];
      return post('actions', { actions: [{ type: 'key', id: 'keyboard', actions }] });
    },
    screenshot: async () =>
      Buffer.from(await send('GET', `/session/${sessionId}/screenshot`), 'base64'),
    async close() {
      await send('DELETE', `/session/${sessionId}`);
      await driver.stop();
      await display.close();
    },
  };
}
