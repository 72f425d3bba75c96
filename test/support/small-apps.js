import { createServer } from 'node:http';
import { readFileSync } from 'node:fs';
import { afterEach, expect } from 'vitest';
import { html, notices } from './browser.js';

/**
 * Starts apps whose routes get `{ sent, stored, response }` and give a body, `{ to }` or `{ status, json }`.
 * `stored` is the app's database.
 */
export function useApps(site) {
  const servers = [];
  afterEach(() =>
    servers.splice(0).forEach((server) => (server.closeAllConnections(), server.close())),
  );
  return async (routes) => {
    const stored = [];
    const server = createServer(async (request, response) => {
      const url = new URL(request.url, 'http://app');
      let body = '';
      for await (const part of request) body += part;
      if (url.pathname.startsWith('/dist/'))
        return response.end(readFileSync(new URL(`../..${url.pathname}`, import.meta.url)));
      const sent = Object.fromEntries([...url.searchParams, ...new URLSearchParams(body)]);
      const route = routes[url.pathname] ?? { status: 404 };
      const answer = typeof route === 'function' ? await route({ sent, stored, response }) : route;
      if (!answer) return;
      const {
        to,
        json,
        status = 200,
        page = '',
      } = typeof answer === 'string' ? { page: answer } : answer;
      if (to) return response.writeHead(303, { location: to }).end();
      response.writeHead(status, {
        'content-type': json ? 'application/json' : 'text/html; charset=utf-8',
      });
      response.end(json ? JSON.stringify(json) : html(POST + page));
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    servers.push(server);
    const url = `http://127.0.0.1:${server.address().port}`;
    return { url, stored, routes, page: await site.goto(url, { alsoAllow: url }) };
  };
}

const POST =
  '<script>const post = (url, data) => fetch(url, { method: "POST", body: new URLSearchParams(data) })</script>';

export const andLoad = (page, selector) =>
  Promise.all([page.waitForEvent('load'), page.click(selector)]);

/** Waits for a notice, on whichever page the run has come to. */
export const told = (page, words) =>
  expect.poll(() => notices(page).then(String, () => '')).toMatch(words);
