import { deepActiveElement } from '../../../dom/focus.js';
import { closestAcross, namedFrom } from '../../../dom/tree.js';
import type { Context } from '../../../instance/context.js';
import { Lifetime } from '../../../kernel/lifetime.js';
import { FIELD } from '../../../page/names/namer.js';
import type { Widget } from '../../../widgets/widget.js';
import type { MacroStep } from '../macro.js';
import type { PageTarget } from '../page-target.js';
import { aimAt, type Aim } from './aim.js';
import { contentOf } from './edit-so-far.js';
import { ACT_MS } from './pointer.js';
import type { Intent } from './presses.js';
import type { RecorderParts } from './recorder-parts.js';

const MOVES = /^(Arrow|Page|Home$|End$|Tab$)/;
const NO_KEY = /^(Shift|Control|Alt|AltGraph|Meta|CapsLock|Dead|Process|Unidentified|ContextMenu)$/;
/** With Ctrl, these edit text or move in it. */
const EDITS_TEXT = /^([acvxyz]|Backspace|Delete)$/i;
const MOVES_FOCUS =
  '[role=menu], [role=menubar], [role=listbox], [role=grid], [role=treegrid], [role=tree], [role=toolbar], [role=radiogroup], [role=tablist], table';
/** A web component's menu may have no role that a script can read. */
const MENU_ITEM = '[role^=menuitem]:not([role=menubar] *)';
/** In an open menu these only look for an item, which is then recorded by its name. */
const FINDS_ITEM = /^(\S|Arrow(Down|Up)|Home|End|Page\w+)$/;

/** Records the keys that the app acts on, apart from those that are part of an edit. */
export class KeySteps {
  private undecided?: (isKept: boolean) => void;
  /** Enter in a field also clicks its form's button, and playing both would submit twice. */
  private enterStep?: MacroStep;
  private cancelledAt = 0;

  constructor(
    private readonly context: Context,
    private readonly lifetime: Lifetime,
    private readonly parts: RecorderParts,
  ) {
    for (const event of ['shortcut:fired', 'shortcut:chord-started'])
      lifetime.add(context.bus.watch(event, () => this.cancel()));
  }

  down(element: Element, event: KeyboardEvent): void {
    const { fields, presses } = this.parts;
    const { key } = event;
    const isChord = event.ctrlKey || event.metaKey || event.altKey;
    if (NO_KEY.test(key) || event.isComposing || !key || event.getModifierState('AltGraph')) return;
    if (event.defaultPrevented && event.timeStamp <= this.cancelledAt) return;
    this.settle();
    this.enterStep = undefined;
    const field = fields.holds(element) ? fields.watched : undefined;
    if (field || fields.isInPopup(element) || closestAcross(element, FIELD)) {
      const isCommand = isChord && !EDITS_TEXT.test(key) && !MOVES.test(key);
      // What the app does to the field in answer to such a key is no edit. On a busy page the
      // timer comes after further keys, which may have led to another field.
      if (field?.pattern === 'text' && isCommand)
        this.lifetime.delay(0, () => {
          if (fields.watched === field) fields.forget();
        });
      const isEnter = key === 'Enter' && !isChord && element.matches('input');
      const enter =
        field && isEnter && /^(text|combobox)$/.test(field.pattern)
          ? presses.intentOf(element, 'page.enter', {
              title: field.label,
              args: field.args,
              isControl: true,
            })
          : undefined;
      if (enter && field?.pattern === 'text') this.enterStep = presses.add(enter);
      else if (enter) fields.onConsumed = () => presses.add(enter, event.timeStamp);
      else if (
        isCommand ||
        (!isChord && (/^F\d+$/.test(key) || (key === 'Escape' && field?.pattern === 'text')))
      )
        this.addIfActedOn(
          element,
          event,
          field && { title: field.label, args: field.args },
          field?.widget,
        );
      return;
    }
    const active = namedFrom(element, element.getAttribute('aria-activedescendant')) ?? element;
    const isOpener = active === element && element.matches('[aria-haspopup]:not([role^=menuitem])');
    const isOpen = isOpener && element.matches('[aria-expanded=true]');
    const isActivation =
      !isChord &&
      (key === 'Enter' || key === ' ' || (isOpener && !isOpen && /^Arrow(Down|Up)$/.test(key)));
    if (isActivation) presses.menus.note(active, 'press');
    const intent = isActivation ? presses.intentAt(active) : undefined;
    if (intent === 'none') return;
    if (intent?.isControl && intent.args.where?.role !== 'cell')
      return this.addPress(intent, event);
    if (MOVES.test(key) && !isChord && element.matches('[role=tab]'))
      return this.followTabs(element);
    const isMove =
      (MOVES.test(key) && (key === 'Tab' || closestAcross(element, MOVES_FOCUS))) ||
      (!isChord &&
        (closestAcross(active, '[role=menu]') ||
          (FINDS_ITEM.test(key) && (isOpen || closestAcross(active, MENU_ITEM)))));
    if (!isMove)
      this.addIfActedOn(
        element,
        event,
        element.matches('html, body') ? undefined : aimAt(this.context, element),
      );
  }

  /** The browser has made a click of the key, and that is recorded in its place. */
  hearClick({ detail }: MouseEvent): void {
    if (detail) return;
    this.undecided?.(false);
    this.parts.steps.remove(this.enterStep);
    this.enterStep = undefined;
  }

  up(): void {
    this.enterStep = undefined;
  }

  /** The key is one of CtrlK's own. */
  cancel(): void {
    this.cancelledAt = performance.now();
    this.undecided?.(false);
  }

  settle(): void {
    this.undecided?.(true);
  }

  /** A native button gets a click of the browser's, on the way up for Space. */
  private addPress(intent: Intent, event: KeyboardEvent): void {
    const moment = this.parts.activity.now();
    const isNative = event.key === ' ' && intent.element.matches('button, input, summary');
    this.decideSoon(() => {
      if (event.defaultPrevented || (!isNative && moment.hasActed()))
        this.parts.presses.add(intent, event.timeStamp);
    });
  }

  private followTabs(before: Element): void {
    const { presses } = this.parts;
    this.decideSoon(() => {
      const tab = deepActiveElement();
      const intent =
        tab && tab !== before && tab.matches('[role=tab][aria-selected=true]')
          ? presses.intentAt(tab)
          : undefined;
      if (typeof intent === 'object') presses.add(intent);
    });
  }

  /** A key that changes its widget's value counts by that edit. */
  private addIfActedOn(
    element: Element,
    event: KeyboardEvent,
    aim: Pick<Aim, 'title' | 'args'> | undefined,
    widget?: Widget,
  ): void {
    const { activity, presses, cells } = this.parts;
    const { key, code, ctrlKey, altKey, shiftKey, metaKey } = event;
    const modifiers = Object.entries({
      Ctrl: ctrlKey,
      Alt: altKey,
      Shift: shiftKey,
      Meta: metaKey,
    }).flatMap(([name, isDown]) => (isDown ? name : []));
    const keys = [
      ...modifiers,
      key === ' ' ? 'Space' : key.replace(/^.$/, (letter) => letter.toUpperCase()),
    ].join('+');
    const args: PageTarget = {
      ...(aim?.args ?? { target: '', where: { role: 'page', name: '' } }),
      press: { key, code, ctrlKey, altKey, shiftKey, metaKey },
    };
    const intent = presses.intentOf(element, 'page.key', {
      title: aim?.title ?? '',
      args,
      keys,
      isControl: false,
    });
    const content = (): string => JSON.stringify(widget && contentOf(widget));
    const [before, moment] = [content(), activity.now()];
    const isFormatting = widget?.markup && /^[biu]$/i.test(key);
    this.decideSoon(() => {
      cells.look();
      const isEdit =
        cells.isEditing ||
        isFormatting ||
        (widget?.markup && content() !== before && String(widget.read()) !== '');
      const hasActed =
        moment.hasActed() || (event.defaultPrevented && (key !== 'Escape' || moment.hasMoved()));
      if (hasActed && !isEdit) presses.add(intent, event.timeStamp);
    });
  }

  private decideSoon(decide: () => void): void {
    const cancel = this.lifetime.delay(ACT_MS, () => this.settle());
    this.undecided = (isKept) => {
      cancel();
      this.undecided = undefined;
      if (isKept) decide();
    };
  }
}
