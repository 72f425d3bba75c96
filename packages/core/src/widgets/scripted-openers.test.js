import { expect, test } from 'vitest';
import { isEditLink, isHarmless } from './scripted-openers.js';

function control(markup) {
  document.body.innerHTML = `<form>${markup}</form>`;
  return document.forms[0].firstElementChild;
}

test.each([
  ['<a href="#status">Edit status</a>', true],
  ['<button title="Titel bearbeiten"></button>', true],
  ['<button><i class="fa fa-pen"></i></button>', true],
  ['<button>Change</button>', true],
  ['<button>Change owner</button>', false],
  ['<button>Credit</button>', false],
  ['<button class="edit">Publish</button>', false],
  ['<span>Edit</span>', false],
])('%s asks to edit: %s', (markup, expected) => {
  expect(isEditLink(control(markup))).toBe(expected);
});

test.each([
  ['<a href="#">Edit</a>', true],
  ['<a href="/edit" onclick="show(); return false">Edit</a>', true],
  ['<button type="button">Toggle details</button>', true],
  ['<a href="/edit">Edit</a>', false],
  ['<a href="#/edit">Edit</a>', false],
  ['<button>Edit</button>', false],
  ['<button type="button">Approve</button>', false],
  ['<button type="button">Delete and show more</button>', false],
])('%s is harmless: %s', (markup, expected) => {
  expect(isHarmless(control(markup))).toBe(expected);
});
