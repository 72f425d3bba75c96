import type { Target } from '../../services/targets/target.js';
import type { WidgetOption } from '../../widgets/options.js';
import type { ValueEdit } from './value-edit.js';

/** The argument of a step on the page. */
export interface PageTarget {
  /** A field's or control's id. A step of the first release has nothing else to go by. */
  target: string;
  where?: Target;
  /** The kind of screen that it belongs to. */
  screen?: string;
  /** The number by which later steps know the row that this press adds, and the place of such a step in that row. */
  adds?: number;
  added?: { by: number; key: string };
  /** The field was empty. It is the checksum of the value that it then got. */
  wasEmpty?: string;
  /** It only closes a notice, which may not show again. */
  isOptional?: boolean;
  /** In a run over rows, the row in whose place the step acts. */
  row?: string;
  value?: unknown;
  /** By code, the words of the options chosen, which another record's select may have to search for. */
  words?: Record<string, string>;
  /** What the field offered when the step was recorded. */
  options?: WidgetOption[];
  /** A rich text's formatting. */
  markup?: string;
  /** What changed within the value, which is what plays unless `replaces` is set. */
  edit?: ValueEdit;
  replaces?: boolean;
  /** The value is free text, so the editor offers to add it instead. */
  isText?: boolean;
  /** What a cell showed once it had the value. */
  shown?: string;
  /** The items of a menu choice. */
  path?: string[];
  /** The option of a list box that is double-clicked. */
  option?: string;
  opensBy?: 'press' | 'hover' | 'contextMenu' | 'doubleClick';
  press?: KeyboardEventInit;
  /** The targets of earlier edits whose values were still there. They are read again before this step. */
  checks?: string[];
  /** What an earlier release kept in the place of evidence: a form was sent, a request was made, and these errors were shown. */
  submits?: boolean;
  requests?: boolean;
  complaints?: string[];
}
