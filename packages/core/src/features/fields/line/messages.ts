export const fieldLineTexts = {
  'title.fields.set': 'Set a field',
  'line.set': 'Set “{label}” to “{value}”',
  'line.now': 'now {value}',
  'line.isSet': '“{label}” now says “{value}”.',
  'line.whichField': 'Several fields have that name. Choose one with the arrow keys.',
} as const;
