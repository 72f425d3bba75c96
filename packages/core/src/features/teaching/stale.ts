import { queryAll } from '../../dom/roots.js';
import type { Context } from '../../instance/context.js';
import type { DoctorIssue } from '../../kernel/hooks.js';
import { kindOfScreen } from '../../page/screens/address.js';
import { profilesOf } from '../../services/profiles/profiles.js';
import { pageWatcherOf } from '../../services/shared.js';
import { lessonsOf, type Lesson } from './lessons.js';

/** These come and go, so a page without them says nothing. */
const PASSING = ['busy', 'success', 'failure', 'refusal', 'message'];

function matchesNothing(context: Context, selector: string): boolean {
  try {
    return !queryAll(pageWatcherOf(context).roots(), selector).length;
  } catch {
    // The doctor has another finding for what is no selector.
    return false;
  }
}

/** Whether the screen on which it was taught no longer has it. */
export function isStale(context: Context, { meaning, selector, screen }: Lesson): boolean {
  return (
    screen === kindOfScreen() && !PASSING.includes(meaning) && matchesNothing(context, selector)
  );
}

/** An entry for every screen may be meant for another, so it is only mentioned. */
export function staleIssues(context: Context): DoctorIssue[] {
  const lessons = [...lessonsOf(context).entries().values()];
  const taught = lessons
    .filter((lesson) => isStale(context, lesson))
    .map(({ selector }) => selector);
  const given = profilesOf(context).active.flatMap(({ layer, screen, isBuiltIn }) => {
    const signs = Object.entries(layer.selectors ?? {}).flatMap(([name, selector]) =>
      PASSING.includes(name) ? [] : selector || [],
    );
    const missing = [...signs, ...Object.keys(layer.names ?? {})].filter(
      (each) =>
        matchesNothing(context, each) && !lessons.some(({ selector }) => each.includes(selector)),
    );
    return isBuiltIn || !missing.length
      ? []
      : { missing, severity: screen ? ('warning' as const) : ('info' as const) };
  });
  return [
    ...(taught.length ? [{ missing: taught, severity: 'warning' as const }] : []),
    ...given,
  ].map(({ missing, severity }) => ({
    code: 'profile-stale',
    severity,
    message: `These entries match nothing on this screen: ${missing.join('; ')}. If the app has changed, teach them again or correct the profile.`,
  }));
}
