import { sharedTexts } from '../../services/messages.js';

export const fieldsTexts = {
  ...sharedTexts,
  'title.fields.jump': 'Go to field',
  'title.fields.nextEmpty': 'Next empty field',
  'title.fields.showChanges': 'Show changed fields',
  'title.fields.showEmpty': 'Show completeness and empty fields',
  'title.fields.markClean': 'Mark all fields as unchanged',
  'title.fields.pin': 'Pin a field',
  'title.fields.unpin': 'Unpin a field',
  'field.which': 'Which field?',
  'field.noneEmpty': 'No field is empty.',
  'field.notShown': '“{label}” did not appear.',
  'field.changedCount': { one: '{count} field changed', other: '{count} fields changed' },
  'field.completeness': '{filled} of {total} fields filled ({percent}%)',
  'field.change': '{from} → {to}',
  'field.required': 'Required',
  'field.private': 'Private',
  'field.pinnedPanel': 'Pinned fields',
  'field.unpin': 'Unpin {label}',
  'field.formatting': 'Its formatting has changed',
} as const;
