import type { Profile } from '../../../services/profiles/profile.js';

export const requestTracker: Profile = {
  format: 'ctrlk-profile',
  version: 1,
  name: 'Request Tracker',
  when: 'body[id^="comp-"]:has(#main-navigation)',
  // It lists what it has changed and what it has refused alike, so only the words tell.
  signs: { message: ['.action-results > li'] },
};
