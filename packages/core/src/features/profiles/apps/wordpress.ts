import type { Profile } from '../../../services/profiles/profile.js';

export const wordpress: Profile = {
  format: 'ctrlk-profile',
  version: 1,
  name: 'WordPress',
  when: 'body.wp-admin',
  signs: {
    success: ['#message.updated'],
    failure: ['#message.error', '.inline-edit-row .notice-error'],
    busy: ['.spinner.is-active'],
    nextPage: ['a.next-page'],
    previousPage: ['a.prev-page'],
    total: ['.displaying-num'],
    destroys: ['.submitdelete'],
  },
};
