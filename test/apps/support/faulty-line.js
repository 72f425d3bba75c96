import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { buffer } from 'node:stream/consumers';

/** Each fault, with the points in a row's turn at which it can come. */
export const FAULTS = {
  refusal: ['sending'],
  500: ['opening', 'sending', 'stored'],
  'sign-out': ['opening', 'sending', 'stored'],
  cut: ['opening', 'sending', 'stored'],
  reload: ['opening', 'sending', 'stored'],
  Back: ['opening', 'sending', 'stored'],
};

/** Both apps require a subject. Django's form is URL-encoded, and Redmine's is multipart. */
const withoutSubject = (body) =>
  Buffer.from(String(body).replace(/(&subject=|\[subject\]"\r\n\r\n)[^&\r]*/, '$1'));

/**
 * A proxy between a page and its app. Each `{ key, fault, point }` put in `planned` strikes once:
 * as that record opens, before its save reaches the app, or once the app has stored it.
 * It then moves to `fired`, with a `mishap` if it did not go as meant.
 */
export async function faultyLine({ url, keyOf, endSessions, page }) {
  const line = { planned: [], fired: [], isStriking: false, isCut: false };

  async function ask({ method, url: path, headers }, body) {
    const outgoing = request(url + path, {
      method,
      headers: { ...headers, 'content-length': body.length },
      agent: false,
    });
    const [answer] = await once(outgoing.end(body), 'response');
    return { status: answer.statusCode, headers: answer.headers, body: await buffer(answer) };
  }

  function takeFault({ method, url: path, headers }, body) {
    if (headers['sec-fetch-mode'] !== 'navigate') return undefined;
    const index = line.planned.findIndex(
      ({ key, point }) =>
        key === keyOf(path, String(body)) && (point === 'opening') === (method === 'GET'),
    );
    return index < 0 ? undefined : line.planned.splice(index, 1)[0];
  }

  /** Gives the answer for the browser, if it gets one. */
  async function strike({ fault, point }, incoming, body) {
    const stored = point === 'stored' ? await ask(incoming, body) : undefined;
    if (stored && stored.status !== 302) throw new Error(`The save got ${stored.status}.`);
    switch (fault) {
      case 'refusal': {
        const answer = await ask(incoming, withoutSubject(body));
        if (!/errornote|errorExplanation/.test(answer.body)) throw new Error('It was not refused.');
        return answer;
      }
      case '500':
        return {
          status: 500,
          headers: { 'content-type': 'text/html' },
          body: '<!doctype html><title>Server error</title><h1>Server error</h1>',
        };
      case 'sign-out':
        endSessions();
        return stored ?? ask(incoming, body);
      case 'cut':
        // It stays cut until the test mends it, or Chromium would send the request again by itself.
        line.isCut = true;
        return undefined;
      default:
        await Promise.all([
          page().waitForEvent('load'),
          // Playwright takes the end of the navigation that was held for a failure of this one.
          (fault === 'reload' ? page().reload() : page().goBack()).catch(() => {}),
        ]);
        return undefined;
    }
  }

  async function answerTo(incoming) {
    const body = await buffer(incoming);
    if (line.isCut) return undefined;
    const due = takeFault(incoming, body);
    if (!due) return ask(incoming, body);
    line.fired.push(due);
    line.isStriking = true;
    try {
      return await strike(due, incoming, body);
    } catch (error) {
      due.mishap = error.message;
      return undefined;
    } finally {
      line.isStriking = false;
    }
  }

  const server = createServer(async (incoming, response) => {
    const answer = await answerTo(incoming).catch(() => undefined);
    if (answer) response.writeHead(answer.status, answer.headers).end(answer.body);
    else response.destroy();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  line.url = `http://127.0.0.1:${server.address().port}`;
  line.close = () => server.close().closeAllConnections();
  return line;
}
