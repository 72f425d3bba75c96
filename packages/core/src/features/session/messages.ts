import { sharedTexts } from '../../services/messages.js';

export const sessionTexts = {
  ...sharedTexts,
  'category.review': 'Review',
  'title.session.startFromSelection': 'Review the selected rows',
  'title.session.startFromRows': 'Review the rows shown',
  'title.session.toggleReviewed': 'Toggle reviewed',
  'title.session.next': 'Next unreviewed record',
  'title.session.end': 'End the review',
  'session.progress': '{reviewed} of {total} reviewed',
  'session.end': 'End',
  'session.marked': '{id} is reviewed.',
  'session.unmarked': '{id} is no longer reviewed.',
  'session.done': 'Every record is reviewed.',
  'session.notShown': 'Next is {id}, which this page does not show.',
  'session.unsaved': {
    one: '{count} changed field may not be saved.',
    other: '{count} changed fields may not be saved.',
  },
  'session.leave': 'Go on without saving',
  'session.ended': {
    one: 'Ended a review with {count} record done.',
    other: 'Ended a review with {count} records done.',
  },
  'session.bringBack': 'Bring back the review',
} as const;
