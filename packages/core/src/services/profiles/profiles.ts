import type { Context } from '../../instance/context.js';
import { ensure } from '../../kernel/errors.js';
import type { DoctorIssue } from '../../kernel/hooks.js';
import { Lifetime, type Dispose } from '../../kernel/lifetime.js';
import { Registrations } from '../../kernel/registrations.js';
import { placeOf } from '../../page/screens/address.js';
import { addSigns } from '../../signs/table.js';
import { pageWatcherOf, sharedService } from '../shared.js';
import { isProfile, MAX_PROFILE_LENGTH, type Profile, type ProfilePart } from './profile.js';
import { readProfile, type SoundPart } from './read-profile.js';

declare module '../../kernel/events.js' {
  interface CtrlKEvents {
    /** A profile was added or taken back. */
    'profiles:changed': undefined;
  }
}

/** Later layers win. */
export const LAYERS = { builtIn: 0, app: 1, team: 2, taught: 3 };

interface Entry {
  profile: Profile;
  layer: number;
  parts?: SoundPart[];
  skipped: unknown[];
}

function applies({ screen = '*', when = '*' }: Pick<ProfilePart, 'screen' | 'when'>): boolean {
  const pattern = screen.replace(/[^\w*]/g, '\\$&').replace(/\*+/g, '.*');
  return new RegExp(`^${pattern}$`).test(placeOf()) && Boolean(document.querySelector(when));
}

export class Profiles {
  /** @internal What applies to this screen. */
  active: SoundPart[] = [];
  private readonly entries = new Registrations<Entry>();
  private readonly applied = new Lifetime();

  constructor(private readonly context: Context) {}

  /** An entry that is wrong is skipped, and the doctor quotes it. */
  add(profile: Profile): Dispose {
    return this.addAt(LAYERS.app, profile);
  }

  list(): Profile[] {
    return this.entries.values().map(({ profile }) => profile);
  }

  /** @internal */
  addAt(layer: number, profile: Profile): Dispose {
    ensure(
      isProfile(profile),
      'invalid-argument',
      `A profile is { format: "ctrlk-profile", version: 1, name }, of at most ${MAX_PROFILE_LENGTH} characters.`,
    );
    const { bus } = this.context;
    const remove = this.entries.add({ profile, layer, skipped: [] });
    bus.emit('profiles:changed');
    return () => {
      remove();
      bus.emit('profiles:changed');
    };
  }

  /** @internal Applies the parts that fit the page as it is now. */
  follow(): void {
    const { context, applied, active } = this;
    const now = this.entries
      .values()
      .sort((a, b) => a.layer - b.layer)
      .flatMap((entry) => {
        const skip = (wrong: unknown): void => {
          entry.skipped.push(wrong);
        };
        const isBuiltIn = entry.layer === LAYERS.builtIn;
        // Most pages are none of the built-in apps.
        if (isBuiltIn && !applies(entry.profile)) return [];
        entry.parts ??= readProfile(entry.profile, skip).map((part) => ({ ...part, isBuiltIn }));
        const [whole] = entry.parts;
        return whole && applies(whole) ? entry.parts.filter(applies) : [];
      });
    if (now.length === active.length && now.every((part, at) => part === active[at])) return;
    this.removeAll();
    this.active = now;
    for (const { layer, keys } of now) {
      applied.add(addSigns(layer));
      for (const [id, shortcut] of keys) applied.add(context.keys.bind(shortcut, id));
    }
    pageWatcherOf(context).invalidate();
  }

  /** @internal */
  removeAll(): void {
    this.applied.end();
    this.active = [];
  }

  /** @internal */
  issues(): DoctorIssue[] {
    return this.entries.values().flatMap(({ profile, skipped }) =>
      skipped.map((entry) => ({
        code: 'profile-entry',
        severity: 'warning' as const,
        message: `The profile "${profile.name}" has a wrong entry, which is skipped: ${JSON.stringify(entry)}`,
      })),
    );
  }
}

export const profilesOf = /* @__PURE__ */ sharedService(
  'profiles',
  (context) => new Profiles(context),
);
