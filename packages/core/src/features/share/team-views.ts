import type { Context } from '../../instance/context.js';
import { ensure, ensureFunction, ensureText, isText } from '../../kernel/errors.js';
import type { Dispose } from '../../kernel/lifetime.js';
import { Registrations } from '../../kernel/registrations.js';
import { slicesOf } from '../../services/view-services.js';
import { applyShared, ensureSafeState, travelOf } from './incoming.js';
import type { SharedView, SharedViewInfo, ShareProvider } from './provider.js';
import { askToGo, ownView, splitAddress, withAddress } from './shared-address.js';

export interface PublishOptions {
  scope?: SharedView['scope'];
  /** In milliseconds. */
  expiresIn?: number;
}

export type SharedViewOrder = 'name' | 'date' | 'useCount';

const ORDERS: Record<SharedViewOrder, (a: SharedViewInfo, b: SharedViewInfo) => number> = {
  name: (a, b) => a.name.localeCompare(b.name),
  date: (a, b) => b.createdAt - a.createdAt,
  useCount: (a, b) => b.useCount - a.useCount,
};

const isLive = ({ expiresAt }: SharedViewInfo): boolean => !expiresAt || expiresAt > Date.now();

/** A provider may leave out all but the name. The other fields are compared, or shown as text. */
function isWellFormed(view: SharedViewInfo | null): boolean {
  if (typeof view?.name !== 'string') return false;
  const { id, scope, owner, screen, createdAt, expiresAt, useCount } = view;
  return [id, scope, owner, screen, createdAt, expiresAt, useCount].every(
    (field) => !field || typeof field !== 'object' || (field as object) instanceof Date,
  );
}

/** Views that a provider keeps for a team. */
export class TeamViews {
  readonly providers = new Registrations<ShareProvider>();
  private lastMadeAt = 0;

  constructor(private readonly context: Context) {}

  setProvider(provider: ShareProvider): Dispose {
    for (const method of ['save', 'load', 'list', 'delete'] as const)
      ensureFunction(provider?.[method], `The ${method} of a provider`);
    return this.providers.add(provider);
  }

  /** The present view, ready to be stored. */
  draft(name: string, { scope = 'team', expiresIn }: PublishOptions = {}): SharedView {
    const { i18n, options } = this.context;
    ensureText(name, 'The name of a view');
    ensure(
      scope === 'team' || scope === 'private',
      'invalid-argument',
      'The scope of a shared view is team or private.',
    );
    ensure(
      expiresIn === undefined || (Number.isFinite(expiresIn) && expiresIn > 0),
      'invalid-argument',
      'expiresIn must be a number of milliseconds above 0.',
    );
    const slices = slicesOf(this.context);
    const state = withAddress(this.context, slices.capture());
    ensureSafeState(state, i18n);
    // Later than the last, so that the order by date holds within one millisecond.
    const createdAt = (this.lastMadeAt = Math.max(Date.now(), this.lastMadeAt + 1));
    const id = crypto.getRandomValues(new Uint32Array(3)).join('-');
    return {
      id,
      name,
      scope,
      state,
      owner: String(options.userId),
      screen: slices.scope() || null,
      createdAt,
      expiresAt: expiresIn ? createdAt + expiresIn : null,
      useCount: 0,
    };
  }

  async store(view: SharedView): Promise<SharedView> {
    const answer = await this.provider().save(structuredClone(view));
    const id = [answer, (answer as { id?: unknown } | null)?.id].find(isText) ?? view.id;
    this.context.bus.emit('share:published', { id, name: view.name, scope: view.scope });
    return { ...view, id };
  }

  async fetch(id: string): Promise<SharedView | null> {
    const view = await this.provider().load(id);
    ensure(!view || isWellFormed(view), 'invalid-view', this.context.i18n.t('team.invalid'));
    return view && isLive(view) ? view : null;
  }

  async load(id: string): Promise<boolean> {
    const { bus, i18n } = this.context;
    const provider = this.provider();
    const view = await this.fetch(id);
    if (!view) return false;
    ensureSafeState(view.state, i18n);
    const { state, url } = splitAddress(this.context, view.state);
    const { context } = this;
    const { name } = view;
    if (url)
      askToGo(context, url, name, () =>
        travelOf(context).go?.(url, { name, state, from: ownView(context) }),
      );
    else applyShared(context, state, name, 'shared');
    bus.emit('share:loaded', { id, name: view.name });
    // The view is on screen, so a count that fails is no failure of the load.
    try {
      await (provider.countUse
        ? provider.countUse(id)
        : provider.save({ ...view, useCount: (view.useCount ?? 0) + 1 }));
    } catch (error) {
      bus.emit('error', { error, source: 'share' });
    }
    return true;
  }

  async list(sort: SharedViewOrder): Promise<SharedViewInfo[]> {
    ensure(
      Object.hasOwn(ORDERS, sort),
      'invalid-argument',
      'Shared views sort by name, date or useCount.',
    );
    const views = await this.provider().list();
    ensure(
      Array.isArray(views) && views.every(isWellFormed),
      'invalid-view',
      this.context.i18n.t('team.invalid'),
    );
    return views.filter(isLive).sort(ORDERS[sort]);
  }

  async remove(id: string): Promise<void> {
    await this.provider().delete(id);
  }

  private provider(): ShareProvider {
    const provider = this.providers.values().at(-1);
    ensure(
      provider,
      'no-provider',
      'Shared views need a provider. Connect the server, or call share.setProvider(share.createLocalProvider()).',
    );
    return provider;
  }
}
