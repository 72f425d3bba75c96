import {
  Directive,
  ElementRef,
  inject,
  Input,
  type OnChanges,
  type OnDestroy,
} from '@angular/core';
import { featureOf, liveField, type CtrlK, type Dispose } from '@ctrlk/runtime';
import { CtrlkService } from './service.js';

/** Holds one registration, made anew when an input changes. */
@Directive()
export abstract class Registering implements OnChanges, OnDestroy {
  protected readonly element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  private readonly service = inject(CtrlkService);
  private dispose?: Dispose;

  ngOnChanges(): void {
    this.dispose?.();
    this.dispose = this.service.hold(() => this.register(this.service.instance) ?? (() => {}));
  }

  ngOnDestroy(): void {
    this.dispose?.();
  }

  protected canBePressed(): boolean {
    return this.element.isConnected && !this.element.matches(':disabled, [aria-disabled=true]');
  }

  protected abstract register(instance: CtrlK): Dispose | undefined;
}

/** Makes the element a command, which clicks it. */
@Directive({ selector: '[ctrlkCommand]', standalone: true })
export class CtrlkCommandDirective extends Registering {
  @Input() ctrlkCommand?: string | null;
  /** The element's text unless given. */
  @Input() ctrlkCommandTitle?: string | null;
  @Input() ctrlkCommandShortcut?: string | null;
  @Input() ctrlkCommandCategory?: string | null;

  protected register({ commands }: CtrlK): Dispose | undefined {
    const { element, ctrlkCommand: id, ctrlkCommandTitle: title } = this;
    if (!id) return undefined;
    return commands.register({
      id,
      element,
      // The text is not drawn yet when the inputs are first set.
      get title() {
        return title || element.textContent?.trim() || id;
      },
      shortcut: this.ctrlkCommandShortcut ?? undefined,
      category: this.ctrlkCommandCategory ?? undefined,
      when: () => this.canBePressed(),
      execute: () => element.click(),
    });
  }
}

/** A key that clicks the element. */
@Directive({ selector: '[ctrlkShortcut]', standalone: true })
export class CtrlkShortcutDirective extends Registering {
  @Input() ctrlkShortcut?: string | null;

  protected register({ keys }: CtrlK): Dispose | undefined {
    return this.ctrlkShortcut
      ? keys.handle(this.ctrlkShortcut, () => this.element.click(), {
          when: () => this.canBePressed(),
        })
      : undefined;
  }
}

/** CtrlK reads and writes the control as a user would, so `ngModel` and reactive forms both follow. */
@Directive({ selector: '[ctrlkField]', standalone: true })
export class CtrlkFieldDirective extends Registering {
  @Input() ctrlkField?: string | null;
  @Input() ctrlkFieldLabel?: string | null;
  @Input() ctrlkFieldSection?: string | null;
  private registeredAs?: string | null;

  /** Registering again would forget the field's original, so only a new id does. */
  override ngOnChanges(): void {
    if (this.ctrlkField !== this.registeredAs) super.ngOnChanges();
    this.registeredAs = this.ctrlkField;
  }

  protected register(instance: CtrlK): Dispose | undefined {
    const { element, ctrlkField: id } = this;
    if (!id) return undefined;
    const options = liveField(id, () => ({
      element,
      label: this.ctrlkFieldLabel ?? undefined,
      section: this.ctrlkFieldSection ?? undefined,
      required: element.hasAttribute('required'),
    }));
    return featureOf(instance, 'fields').register(id, options);
  }
}

@Directive({ selector: '[ctrlkZone]', standalone: true })
export class CtrlkZoneDirective extends Registering {
  @Input() ctrlkZone?: string | null;
  @Input() ctrlkZoneLabel?: string | null;

  protected register(instance: CtrlK): Dispose | undefined {
    return this.ctrlkZone
      ? featureOf(instance, 'focus').addZone(this.ctrlkZone, this.element, {
          label: this.ctrlkZoneLabel ?? undefined,
        })
      : undefined;
  }
}
