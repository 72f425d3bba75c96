import { whenParsed } from '../../dom/when-parsed.js';
import type { Plugin } from '../../instance/plugin.js';
import { messageOf } from '../../kernel/errors.js';
import { attempt } from '../../kernel/values.js';
import { sharedTexts } from '../../services/messages.js';
import type { Profile } from '../../services/profiles/profile.js';
import { profilesOf, type Profiles } from '../../services/profiles/profiles.js';
import { offerRecords } from '../../services/profiles/record-offers.js';
import { pageWatcherOf } from '../../services/shared.js';

export type {
  Profile,
  ProfilePart,
  RecordShape,
  SearchPlace,
} from '../../services/profiles/profile.js';
export { Profiles } from '../../services/profiles/profiles.js';

declare module '../../kernel/options.js' {
  interface Options {
    profiles: boolean;
    profile?: Profile | Profile[];
  }
}

export const profiles: Plugin<'profiles', Profiles> = {
  name: 'profiles',
  messages: sharedTexts,
  install: profilesOf,
  start(context, lifetime, api) {
    const { bus, hooks, keys, options } = context;
    const follow = (): void => api.follow();
    const report = (error: unknown): void => {
      const issue = {
        code: 'profile-invalid',
        severity: 'error',
        message: messageOf(error),
      } as const;
      lifetime.add(hooks.add('doctor:issues', (issues) => [...issues, issue]));
    };
    lifetime.add(() => api.removeAll());
    for (const profile of [options.profile ?? []].flat())
      attempt(() => lifetime.add(api.add(profile)), report);
    whenParsed(lifetime, () => {
      for (const { textContent } of document.querySelectorAll('script[data-ctrlk-profile]'))
        attempt(() => lifetime.add(api.add(JSON.parse(textContent ?? ''))), report);
      follow();
    });
    follow();
    // A router changes the screen with no event, so the parts are chosen anew before the page is used.
    for (const event of ['profiles:changed', 'macro:progress'])
      lifetime.add(bus.watch(event, follow));
    lifetime.add(pageWatcherOf(context).onStale(follow));
    lifetime.listen(window, 'pointerdown', follow, true);
    lifetime.add(
      keys.dispatcher.grabbers.add(() => {
        follow();
        return false;
      }),
    );
    lifetime.add(hooks.add('doctor:issues', (issues) => [...issues, ...api.issues()]));
    offerRecords(context, lifetime, () => api.active.flatMap(({ records }) => records));
  },
};
