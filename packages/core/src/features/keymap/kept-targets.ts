import { closestAcross, isWithin } from '../../dom/tree.js';
import type { Context } from '../../instance/context.js';
import { Collection } from '../../kernel/collection.js';
import type { Command } from '../../kernel/command.js';
import { Depth } from '../../kernel/depth.js';
import { CtrlKError } from '../../kernel/errors.js';
import { Lifetime } from '../../kernel/lifetime.js';
import { isListOf, isRecord } from '../../kernel/values.js';

import { humanize } from '../../page/names/namer.js';
import { kindOfScreen } from '../../page/screens/address.js';
import { addressToKeep } from '../../page/screens/revisit.js';
import { goToScreen } from '../../services/go-to-screen.js';
import { controlIdIn } from '../../services/kept-ids.js';
import { findControl, guessesOf } from '../../services/page-scans.js';
import { describe } from '../../services/targets/describe.js';
import { locate, resolve } from '../../services/targets/resolve.js';
import { isTarget, type Target } from '../../services/targets/target.js';
import { sign } from '../../signs/table.js';

/** What is kept of a page's command beside the id that its key, alias or star holds. */
export interface KeptTarget {
  title: string;
  /** The kind of screen that it is on. */
  screen: string;
  /** The control, or the button of its menu. */
  target?: Target;
  /** Where it leads, if it is a screen or a link of the navigation. */
  address?: string;
}

const OF_PAGE = /^(page|menu|place):/;
const PLACE = 'place:';
const NONE: Command[] = [];

export function isKeptTarget(data: unknown): data is KeptTarget {
  if (!isRecord(data) || !isListOf([data.title, data.screen, data.address ?? ''], 'string'))
    return false;
  return data.target === undefined || isTarget(data.target);
}

/** Lets the user's keys, aliases and favourites outlast a change of their control's id, and say so when it is missing. */
export class KeptTargets {
  readonly stored: Collection<KeptTarget>;
  private readonly asking = new Depth();

  constructor(private readonly context: Context) {
    this.stored = context.storage.collection({
      name: 'targets',
      version: 1,
      background: true,
      isValid: isKeptTarget,
    });
  }

  start(lifetime: Lifetime): void {
    const { bus, commands, hooks } = this.context;
    lifetime.add(commands.addProvider({ list: () => NONE, get: (id) => this.standInFor(id) }));
    lifetime.add(hooks.add('discovery:moved', (other, { id }) => other ?? this.presentIdOf(id)));
    lifetime.add(
      hooks.add(
        'command:title',
        (other, { id }) => this.stored.get(id)?.title ?? (other === id ? titleFromId(id) : other),
      ),
    );
    // A macro waits for the control itself.
    lifetime.add(
      hooks.add(
        'command:allow',
        (isAllowed, { id, command, source }) =>
          isAllowed && !(source === 'macro' && command.hidden && OF_PAGE.test(id)),
      ),
    );
    // An id of an earlier release, or from another computer, gets its description when its control is next seen.
    lifetime.add(bus.watch('shortcut:fired', ({ commandId }) => this.note(commandId)));
    lifetime.add(bus.watch('palette:opened', () => this.noteAll()));
    lifetime.add(
      bus.watch('command:executed', ({ id }) => {
        if (id === 'palette.favourite') this.noteAll();
      }),
    );
  }

  /** Describes a command that the user keeps, and forgets one that they no longer do. */
  note(id: string): void {
    if (!OF_PAGE.test(id) || typeof document === 'undefined') return;
    if (!this.keptIds().includes(id)) {
      if (this.stored.get(id)) this.stored.delete(id);
      return;
    }
    const command = this.stored.get(id) ? undefined : this.commandOf(id);
    if (command) this.stored.set(id, this.describe(id, command));
  }

  private noteAll(): void {
    for (const id of this.keptIds()) this.note(id);
  }

  private keptIds(): string[] {
    return this.context.hooks.run('commands:kept', [], undefined);
  }

  private commandOf(id: string): Command | undefined {
    return this.asking.within(() => this.context.commands.get(id));
  }

  private describe(id: string, { title, href, element }: Command): KeptTarget {
    const { context } = this;
    const controlId = controlIdIn(id);
    const control = element ?? (controlId ? findControl(context, controlId)?.element : undefined);
    const isScreen =
      id.startsWith(PLACE) || (element && closestAcross(element, sign('navigation')));
    const address = isScreen && href ? addressToKeep(href) : undefined;
    return {
      title,
      screen: kindOfScreen(),
      target: control && describe(context, control),
      address,
    };
  }

  private targetHere(id: string): Target | undefined {
    const kept = this.stored.get(id);
    return kept?.screen === kindOfScreen() ? kept.target : undefined;
  }

  private presentIdOf(id: string): string | null {
    const { context } = this;
    const target = this.targetHere(id);
    const match = target && locate(context, target).match;
    if (!match || target.role !== 'text') return match?.id || null;
    return guessesOf(context)().find(({ element }) => isWithin(element, match.element))?.id ?? null;
  }

  /** Goes to a screen that this page has no link to, or says why a control cannot be pressed. On other screens its key is the page's. */
  private standInFor(id: string): Command | undefined {
    if (!OF_PAGE.test(id) || this.asking.isInside || !this.keptIds().includes(id)) return undefined;
    const { context } = this;
    const present = this.commandOf(id);
    if (present) return present;
    const kept = this.stored.get(id);
    const title = kept?.title ?? titleFromId(id);
    const address = id.startsWith(PLACE) ? id.slice(PLACE.length) : kept?.address;
    // What is stored is checked again, since any script of the site can write there.
    if (address && addressToKeep(address) === address)
      return {
        id,
        title,
        href: address,
        kind: 'screen',
        execute: () => goToScreen(context, address, title),
      };
    if (kept?.screen !== kindOfScreen()) return undefined;
    const execute = (): never => {
      const problem = kept.target && resolve(context, kept.target).problem;
      throw new CtrlKError('element-gone', problem ?? context.i18n.t('target.missing'));
    };
    return { id, title, hidden: true, execute };
  }
}

/** For an id that has no title yet: `page:link:log-time@…` reads as "Log time". */
export function titleFromId(id: string): string {
  if (id.startsWith(PLACE)) return id.slice(PLACE.length);
  const [control = '', ...path] = id.replace(/^(menu:)?page:\w+:|^macro\./, '').split(':');
  return [control.replace(/[@~].*/, ''), ...path].map(humanize).join(' › ');
}
