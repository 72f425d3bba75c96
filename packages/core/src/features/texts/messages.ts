export const savedTextsTexts = {
  'category.texts': 'Texts',
  'title.texts.save': 'Save this text',
  'title.texts.edit': 'Edit a saved text',
  'title.texts.delete': 'Delete a saved text',
  'texts.name': 'Name of the text',
  'texts.which': 'Which text?',
  'texts.how':
    '{date} is today’s date. {blank} takes the page’s field of that name, and is asked for where there is none.',
  'texts.refused': 'A saved text has 1 to {most} characters, and no card number.',
  'texts.notTaken': 'The field did not take all of the text.',
} as const;
