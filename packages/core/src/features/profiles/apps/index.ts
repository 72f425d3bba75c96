import type { Plugin } from '../../../instance/plugin.js';
import { LAYERS, profilesOf } from '../../../services/profiles/profiles.js';
import { pageTexts } from '../../../services/messages.js';
import { django } from './django.js';
import { redmine } from './redmine.js';
import { requestTracker } from './request-tracker.js';
import { tryton } from './tryton.js';
import { wordpress } from './wordpress.js';

declare module '../../../kernel/options.js' {
  interface Options {
    appProfiles: boolean;
  }
}

/** The profiles that come with CtrlK. Each applies where its markup is, under all others. It needs `profiles`. */
export const appProfiles: Plugin<'appProfiles', void> = {
  name: 'appProfiles',
  messages: pageTexts,
  start(context, lifetime) {
    for (const profile of [django, redmine, requestTracker, tryton, wordpress])
      lifetime.add(profilesOf(context).addAt(LAYERS.builtIn, profile));
  },
};
