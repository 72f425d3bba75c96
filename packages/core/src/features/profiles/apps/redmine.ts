import type { Profile } from '../../../services/profiles/profile.js';

export const redmine: Profile = {
  format: 'ctrlk-profile',
  version: 1,
  name: 'Redmine',
  when: 'meta[name=description][content=Redmine]',
  signs: {
    success: ['#flash_notice'],
    failure: ['#errorExplanation', '#flash_error'],
    busy: ['#ajax-indicator'],
    searchBox: ['#q'],
    nextPage: ['.pagination .next > a'],
    previousPage: ['.pagination .previous > a'],
    total: ['.pagination .items'],
  },
  screens: [
    {
      // Under another path than the root, the addresses are learnt from visits.
      when: '#top-menu a.home[href="/"]',
      records: [{ title: 'Issue', pattern: '#{number}', address: '/issues/{number}' }],
    },
  ],
};
