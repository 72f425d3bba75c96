import type { Plugin } from '../../../instance/plugin.js';
import type { Command } from '../../../kernel/command.js';
import { offerLines } from '../../../services/one-line.js';
import { engineOf } from '../engine-of.js';
import { macrosTexts } from '../messages.js';
import { macroLineTexts } from './messages.js';
import { recordOpenings } from './open-record.js';
import { SET_ROWS, setInSelectedRows } from './set-rows.js';
import { macrosWithParams } from './with-params.js';

declare module '../../../kernel/options.js' {
  interface Options {
    macroLine: boolean;
  }
}

const texts = /* @__PURE__ */ Object.assign({}, macrosTexts, macroLineTexts);

/** Has one line of the palette play a macro with its values, or set a cell of each selected row. It comes after `macros`. */
export const macroLine: Plugin<'macroLine', void> = {
  name: 'macroLine',
  messages: texts,
  start(context, lifetime) {
    const { hooks, i18n } = context;
    const macros = engineOf(context);
    if (!macros || !context.options.macros) return;
    offerLines(context, lifetime, (query) => ({ sure: macrosWithParams(context, query) }));
    recordOpenings(context, lifetime, macros);
    // As an edit it is checked before a save, and can take a table's column.
    lifetime.add(
      context.bus.watch('field:set', ({ element }) => {
        const { page, steps } = macros.recorder ?? {};
        const command = steps?.last;
        if (!page || command?.commandId !== 'fields.set') return;
        page.fields.hearInput(element);
        page.fields.look();
        if (steps?.last !== command) steps?.remove(command);
      }),
    );
    // A filter of those words stays the first result.
    const withRows = (results: Command[], { query }: { query: string }): Command[] => {
      const own = setInSelectedRows(context, macros, query);
      const at = Number(Boolean(results[0]?.element));
      return own.length ? [...results.slice(0, at), ...own, ...results.slice(at)] : results;
    };
    lifetime.add(hooks.add('palette:results', withRows, { priority: -2 }));
    lifetime.add(
      hooks.add('palette:caution', (other, { command }) =>
        command.id.startsWith(SET_ROWS) ? i18n.t('line.chooseRows') : other,
      ),
    );
  },
};
