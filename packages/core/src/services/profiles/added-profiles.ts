import { sharedService } from '../shared.js';
import { isProfile } from './profile.js';

/** The profiles that the user has added from files, by name. */
export const addedProfilesOf = /* @__PURE__ */ sharedService('added-profiles', ({ storage }) =>
  storage.collection({ name: 'profiles', version: 1, isValid: isProfile }),
);
