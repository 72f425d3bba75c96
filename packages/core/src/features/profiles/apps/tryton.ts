import type { Profile } from '../../../services/profiles/profile.js';

export const tryton: Profile = {
  format: 'ctrlk-profile',
  version: 1,
  name: 'Tryton',
  when: 'body:has(#global-search-entry) #tablist',
  signs: {
    failure: ['.infobar.alert-danger'],
    busy: ['#processing'],
    searchBox: ['.filter-box input[list]'],
    opensOnDoubleClick: ['.treeview tbody tr'],
  },
};
