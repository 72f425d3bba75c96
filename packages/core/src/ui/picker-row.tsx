import type { VNode } from 'preact';
import type { ShortcutEngine } from '../keys/shortcut-engine.js';
import { KeyCaps } from './key-caps.js';
import type { PickerItem } from './picker-page.js';

const PATH_DATA = /^[Mm][\d\s.,-][\d\s.,a-zA-Z-]+$/;
/** A character with the accents that follow it, which a mark must not cut in two. */
const CLUSTER = /.[\p{M}\uff9e\uff9f]*/gsu;

export function RowContent({ item, keys }: { item: PickerItem; keys: ShortcutEngine }): VNode {
  return (
    <>
      <Icon icon={item.icon} />
      <span class="clip" part="option-title" dir="auto">
        <Marked text={item.title} positions={item.positions ?? []} />
      </span>
      <span class="detail clip muted">{item.detail}</span>
      {item.category && <span class="category clip muted">{item.category}</span>}
      {item.shortcut && <KeyCaps keys={keys} shortcut={item.shortcut} />}
      {item.next && <Icon icon="M9 6l6 6-6 6" />}
    </>
  );
}

function Icon({ icon = '' }: { icon?: string }): VNode {
  return PATH_DATA.test(icon) ? (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={icon} />
    </svg>
  ) : (
    <span class="icon" aria-hidden="true">
      {icon}
    </span>
  );
}

function Marked({ text, positions }: { text: string; positions: readonly number[] }): VNode {
  if (!positions.length) return <>{text}</>;
  const runs: { text: string; marked: boolean }[] = [];
  for (const { 0: cluster, index } of text.matchAll(CLUSTER)) {
    const marked = positions.includes(index);
    const last = runs.at(-1);
    if (last?.marked === marked) last.text += cluster;
    else runs.push({ text: cluster, marked });
  }
  return <>{runs.map((run) => (run.marked ? <mark part="match">{run.text}</mark> : run.text))}</>;
}
