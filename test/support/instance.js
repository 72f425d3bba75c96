import { createCtrlK } from '@ctrlk/core';
import { onTestFinished } from 'vitest';

/** An instance that is destroyed after the test. It is not started. */
export function make(options = {}) {
  const ctrlk = createCtrlK({ storage: 'memory', logLevel: 'silent', ...options });
  onTestFinished(() => ctrlk.destroy());
  return ctrlk;
}

/** The payloads of an event, as they come. */
export function heard({ bus }, event) {
  const payloads = [];
  bus.on(event, (payload) => payloads.push(payload));
  return payloads;
}

export function command(id, more = {}) {
  return { id, title: id, execute: () => id, ...more };
}

/** Web Storage with its contents in sight. */
export function storageWith(contents = {}) {
  return {
    contents,
    get length() {
      return Object.keys(contents).length;
    },
    key: (index) => Object.keys(contents)[index] ?? null,
    getItem: (key) => contents[key] ?? null,
    setItem: (key, value) => void (contents[key] = value),
    removeItem: (key) => void delete contents[key],
  };
}

export function codeOf(task) {
  try {
    task();
  } catch (error) {
    return error.code;
  }
  return 'no error';
}

/** The least that an app's own adapter can be. */
export function memoryGrid(state) {
  const grid = {
    state,
    captureState: () => grid.state,
    restoreState: (next) => void (grid.state = next),
  };
  return grid;
}
