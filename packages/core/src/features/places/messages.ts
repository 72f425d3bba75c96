import { sharedTexts } from '../../services/messages.js';

export const placesTexts = {
  ...sharedTexts,
  'title.places.forget': 'Forget visited screens and menus',
  'places.contextMenu': 'Context menu',
  'places.visited': 'Visited',
  'places.elsewhere': 'Other screens',
  'places.forgotten': 'The screens that you visited and the menus that you opened are forgotten.',
} as const;
