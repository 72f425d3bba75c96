import { expect, test, vi } from 'vitest';
import { EventBus } from '@ctrlk/core';
import { heard } from '#support/instance.js';

const quietBus = () => new EventBus(() => {});

test('taking back one call leaves the same handler added by another', () => {
  const bus = quietBus();
  const handler = vi.fn();
  const stop = bus.on('ping', handler);
  bus.on('ping', handler);
  stop();
  stop();
  bus.emit('ping', 1);
  expect(handler.mock.calls).toEqual([[1]]);
});

test('once hears one event, even when its handler emits again', () => {
  const bus = quietBus();
  const handler = vi.fn(() => bus.emit('ping'));
  bus.once('ping', handler);
  bus.emit('ping');
  expect(handler).toHaveBeenCalledOnce();
});

test("off removes the app's listeners and keeps those of features", () => {
  const bus = quietBus();
  const calls = [];
  bus.on('a', () => calls.push('app a'));
  bus.on('b', () => calls.push('app b'));
  bus.watch('a', () => calls.push('feature a'));
  bus.off('a');
  ['a', 'b'].forEach((name) => bus.emit(name));
  bus.off();
  ['a', 'b'].forEach((name) => bus.emit(name));
  expect(calls).toEqual(['feature a', 'app b', 'feature a']);
});

test('a handler that throws or rejects is reported, and the others run', async () => {
  const bus = quietBus();
  const errors = heard({ bus }, 'error');
  bus.on('error', () => JSON.parse('{'));
  bus.on('ping', () => JSON.parse('{'));
  bus.on('ping', () => Promise.reject(new Error('late')));
  const pings = heard({ bus }, 'ping');
  bus.emit('ping', 1);
  await Promise.resolve();
  expect(pings).toEqual([1]);
  expect(errors.map(({ source }) => source)).toEqual(['event:ping', 'event:ping']);
});
