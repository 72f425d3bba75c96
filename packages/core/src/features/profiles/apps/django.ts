import type { Profile } from '../../../services/profiles/profile.js';

export const django: Profile = {
  format: 'ctrlk-profile',
  version: 1,
  name: 'Django’s admin',
  when: 'link[href*="admin/css/base."]',
  signs: {
    success: ['.messagelist > .success'],
    failure: ['.errornote', '.messagelist > .error'],
    searchBox: ['#searchbar'],
    destroys: ['.inline-deletelink'],
  },
};
