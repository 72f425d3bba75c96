export const macroLineTexts = {
  'line.setRows': 'Set “{label}” to “{value}” in the selected rows ({count})',
  'line.chooseRows': 'This changes every selected row. Choose it with the arrow keys.',
} as const;
