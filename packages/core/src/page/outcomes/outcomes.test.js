import { describe, expect, test } from 'vitest';
import { evidenceOf, writes } from './evidence.js';
import { judge } from './judge.js';
import {
  addressShape,
  isSameAddress,
  isSameKind,
  isSameMessage,
  ownWords,
  wordSums,
} from './shapes.js';

const request = (address, more) => ({
  method: 'POST',
  address,
  state: 'ok',
  status: 200,
  at: 0,
  end: 50,
  ...more,
});
const message = (text, more, data = '') => ({
  text,
  looks: 'status',
  isNew: true,
  words: ownWords(text, new Set(wordSums(data))),
  ...more,
});
const heard = (more) => ({ requests: [], messages: [], ...more });
const arrival = (more) => ({
  type: 'navigate',
  redirects: 1,
  isReferred: true,
  asksToSignIn: false,
  ...more,
});
const verdict = (recorded, played) => {
  const { state, why = '' } = judge(heard(played), {
    evidence: evidenceOf(heard(recorded)),
    saves: true,
  });
  return `${state} ${why}`.trim();
};

describe('shapes', () => {
  test('an address keeps its kind and loses its record', () => {
    const [anna, bob] = [
      addressShape('/users/anna', ['User Anna']),
      addressShape('/users/bob', ['User Bob']),
    ];
    expect(addressShape('/order/45/edit?tab=2', ['Change order'])).toBe('/order/*/edit');
    expect([
      anna.includes('anna'),
      isSameAddress(anna, bob),
      isSameAddress(anna, bob, true),
    ]).toEqual([false, true, false]);
  });

  test.each([
    ['/sales/7', '/sales', true],
    ['/orders', '/customers', false],
    ['/index.php?module=Orders', '/index.php?module=Customers', false],
  ])('%s and %s are one kind of screen: %s', (a, b, isSame) => {
    expect(isSameKind(addressShape(a, []), addressShape(b, []))).toBe(isSame);
  });

  test.each([
    ['Order “Acme” was saved', 'Order “Borel Ltd” was saved', true],
    ['Order 41 of Acme was saved', 'Order 42 of Borel was saved', true],
    ['Der Satz wurde gespeichert', 'Der Satz wurde nicht gespeichert', false],
    ['保存しました', '保存できませんでした', false],
  ])('“%s” and “%s” are one message: %s', (known, now, isSame) => {
    expect(isSameMessage(message(known, {}, 'Acme'), message(now, {}, 'Borel'))).toBe(isSame);
  });
});

describe('evidence', () => {
  test('a request that the app also makes by itself is no part of it, unless it follows at once', () => {
    const { requests } = evidenceOf(
      heard({ requests: [request('/rpc'), request('/beat', { at: 2000 })] }),
      [request('/rpc'), request('/beat')],
    );
    expect(requests.map(({ address, part }) => [address, part])).toEqual([['/rpc', 'prompt']]);
  });

  test('says whether a step writes', () => {
    const writesWith = (more) => writes(evidenceOf(heard({ requests: [request('/a', more)] })));
    expect(
      [{}, { method: 'GET' }, { at: 2000 }, { at: 2000, carries: true }].map(writesWith),
    ).toEqual([true, false, false, true]);
  });
});

describe('a save by script', () => {
  const [ping, save] = [request('/ping'), request('/save', { carries: true })];
  const saved = { requests: [ping, save], messages: [message('Saved')] };

  test.each([
    ['the same', saved, 'confirmed'],
    ['without the ping', { ...saved, requests: [save] }, 'confirmed'],
    ['only the ping', { ...saved, requests: [ping] }, 'unconfirmed no-request'],
    ['no answer yet', { requests: [ping, { ...save, state: 'pending' }] }, 'unconfirmed pending'],
    ['a cut connection', { requests: [{ ...save, state: 'cut' }] }, 'unconfirmed cut'],
    ['a 409', { requests: [ping, { ...save, state: 'refused', status: 409 }] }, 'refused status'],
    ['silence', { requests: [save] }, 'unconfirmed no-message'],
    [
      'an error',
      { requests: [save], messages: [message('Taken', { tone: 'failure' })] },
      'refused message',
    ],
    [
      'other words beside the last row’s notice',
      { requests: [save], messages: [message('Saved', { isNew: false }), message('Belegt')] },
      'unconfirmed message',
    ],
  ])('%s', (_, played, right) => expect(verdict(saved, played)).toBe(right));
});

describe('a save that loads a page', () => {
  const saved = { submits: true, screen: '/orders', arrival: arrival() };

  test.each([
    ['the same', {}, 'confirmed'],
    ['the form again', { arrival: arrival({ redirects: 0 }) }, 'unconfirmed other-screen'],
    ['another screen', { screen: '/home' }, 'unconfirmed other-screen'],
    [
      'the list from the address bar',
      { arrival: arrival({ isReferred: false }) },
      'unconfirmed other-screen',
    ],
    ['an error page', { arrival: arrival({ redirects: 0, error: 500 }) }, 'refused status'],
    [
      'an error page after the redirect',
      { arrival: arrival({ error: 500 }) },
      'unconfirmed status',
    ],
    ['the sign-in page', { arrival: arrival({ asksToSignIn: true }) }, 'refused signed-out'],
    ['no page', { arrival: undefined }, 'unconfirmed no-screen'],
  ])('%s', (_, played, right) => expect(verdict(saved, { ...saved, ...played })).toBe(right));
});

test('a step without evidence still fails at an error, and a message of success is none', () => {
  const stateAfter = (more) => judge(heard(more), { saves: true, requests: true }).state;
  expect([
    stateAfter({ requests: [request('/save')], messages: [message('保存しました')] }),
    stateAfter({ requests: [request('/save', { state: 'refused', status: 500 })] }),
    stateAfter({}),
  ]).toEqual(['confirmed', 'refused', 'unconfirmed']);
});

test.each([
  ['Estimate changed', 'confirmed'],
  ['Reference: Input must match', 'unconfirmed other-screen'],
])('a taught sign of success that says "%s", on another page than was recorded', (text, right) => {
  const messages = [message(text, { looks: 'success sign', tone: 'success' })];
  const played = { arrival: arrival({ redirects: 0 }), messages };
  expect(verdict({ arrival: arrival() }, played)).toBe(right);
});
