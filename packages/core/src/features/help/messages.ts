import { sharedTexts } from '../../services/messages.js';

export const helpTexts = {
  ...sharedTexts,
  'title.help.show': 'Help: what can I do here?',
  'help.search': 'Search this help',
  'help.tip': 'New here? Type ? and press Enter to see what you can do on this screen.',
  'help.palette':
    'Type the name of any button, link, field, record or screen, and press Enter. Start with > for commands, @ for fields and columns, or # for screens.',
  'help.page': 'On any page',
  'help.list': 'On this list',
  'help.form': 'On this form',
  'help.repeat': 'To do work again',
} as const;
