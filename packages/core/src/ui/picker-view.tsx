import type { VNode } from 'preact';
import type { I18n } from '../kernel/i18n.js';
import { groupBy } from '../kernel/values.js';
import type { ShortcutEngine } from '../keys/shortcut-engine.js';
import { KeyCaps } from './key-caps.js';
import { HEADING_HEIGHT, type ListLayout } from './list-layout.js';
import type { PickerItem } from './picker-page.js';
import { RowContent } from './picker-row.js';
import type { PickerState } from './picker-state.js';

/** What is done with a chosen item. */
export type Way = 'run' | 'newTab' | 'actions';

export interface PickerViewProps {
  state: PickerState;
  layout: ListLayout;
  scrollTop: number;
  i18n: I18n;
  keys: ShortcutEngine;
  choose(index: number, way?: Way): void;
  back(): void;
  onScroll(): void;
  onPointerMove(event: PointerEvent, index: number): void;
}

/** The id follows the item and not the row, so a screen reader hears when the row's item changes. */
function domId(item: PickerItem): string {
  return `option-${item.id.replace(/[\s%]/g, encodeURIComponent)}`;
}

export function PickerView(props: PickerViewProps): VNode {
  const { state, i18n, keys } = props;
  const { page, query, active } = state.frame;
  const { activeItem, list } = state;
  const isNested = state.depth > 1;
  const isEmpty = !list.length && !state.isLoading && !state.problems.length;
  const tip = state.awaitsChoice ? list.caution || i18n.t('picker.chooseWeak') : page.tip?.(query);
  const count = i18n.t('picker.count', { count: list.length });
  return (
    <>
      <div class="search" part="search">
        {isNested && (
          <button
            class="clip"
            aria-label={i18n.t('picker.backFrom', { title: page.title })}
            onClick={props.back}
          >
            {page.title}
          </button>
        )}
        <input
          key="input"
          part="input"
          role="combobox"
          aria-label={page.title}
          aria-autocomplete="list"
          aria-controls="options"
          aria-describedby="state"
          aria-expanded={list.length > 0}
          aria-activedescendant={activeItem && domId(activeItem)}
          autocomplete="off"
          autocapitalize="off"
          spellcheck={false}
          inputMode={page.inputMode}
          placeholder={page.placeholder ?? page.title}
          value={query}
          onInput={(event) => state.setQuery(event.currentTarget.value)}
        />
      </div>
      <div
        id="options"
        class="list"
        part="list"
        role="listbox"
        tabIndex={-1}
        aria-label={page.title}
        aria-busy={state.isLoading}
        hidden={!list.length}
        onScroll={props.onScroll}
      >
        <Rows {...props} />
      </div>
      <div id="state" role="status" part="state">
        {state.isLoading && !list.length && <p class="state muted">{i18n.t('picker.loading')}</p>}
        {state.problems.map((problem) => (
          <p class="state problem">{problem}</p>
        ))}
        {tip && <p class="tip muted">{tip}</p>}
        {isEmpty && (
          <p class="state muted">
            {page.empty?.(query) ??
              i18n.t(query.trim() ? 'picker.noMatch' : 'picker.empty', { query })}
          </p>
        )}
      </div>
      <div class="footer" part="footer">
        <span class="clip" aria-live="polite">
          {list.length > 0 && (state.isLoading ? i18n.t('picker.loading') : count)}
        </span>
        {activeItem && (
          <button tabIndex={-1} onClick={() => props.choose(active)}>
            {i18n.t(activeItem.next ? 'picker.next' : 'picker.run')}
            <KeyCaps keys={keys} shortcut="Enter" />
          </button>
        )}
        {activeItem?.runInNewTab && (
          <button class="spare" tabIndex={-1} onClick={() => props.choose(active, 'newTab')}>
            {i18n.t('picker.newTab')}
            <KeyCaps keys={keys} shortcut="Ctrl+Enter" />
          </button>
        )}
        {activeItem?.actions && (
          <button tabIndex={-1} onClick={() => props.choose(active, 'actions')}>
            {i18n.t('picker.actions')}
            <KeyCaps keys={keys} shortcut="Alt+Enter" />
          </button>
        )}
        <button tabIndex={-1} onClick={props.back}>
          {i18n.t(isNested ? 'picker.back' : 'dialog.close')}
          <KeyCaps keys={keys} shortcut="Escape" />
        </button>
      </div>
    </>
  );
}

function Rows({ state, layout, scrollTop, keys, choose, onPointerMove }: PickerViewProps): VNode {
  const { list, frame } = state;
  const drawRow = (index: number): VNode => {
    const item = list.at(index) as PickerItem;
    const isActive = index === frame.active && !state.awaitsChoice;
    const isWeak = index >= list.length - (list.weakCount ?? 0);
    return (
      <div
        key={item.id}
        id={domId(item)}
        class={isWeak ? 'option weak' : 'option'}
        part={isActive ? 'option active-option' : 'option'}
        role="option"
        aria-selected={isActive}
        aria-setsize={list.length}
        aria-posinset={index + 1}
        style={{ top: `${layout.topOf(index)}px` }}
        onClick={() => choose(index)}
        onPointerMove={(event) => onPointerMove(event, index)}
      >
        <RowContent item={item} keys={keys} />
      </div>
    );
  };
  const groups = groupBy(layout.rowsAround(scrollTop, frame.active), (index) =>
    layout.headingOf(index),
  );
  return (
    <div class="rows" role="presentation" style={{ height: `${layout.height}px` }}>
      {[...groups].map(([heading, rows]) =>
        heading ? (
          <div key={heading.title} role="group" aria-label={heading.title}>
            <div
              class="heading"
              part="heading"
              aria-hidden="true"
              style={{ top: `${layout.topOf(heading.index) - HEADING_HEIGHT}px` }}
            >
              <span class="clip">{heading.title}</span>
            </div>
            {rows.map(drawRow)}
          </div>
        ) : (
          rows.map(drawRow)
        ),
      )}
    </div>
  );
}
