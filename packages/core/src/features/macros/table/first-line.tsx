import type { Context } from '../../../instance/context.js';
import type { Lifetime } from '../../../kernel/lifetime.js';
import { dockWhileShown, StatusBar } from '../../../ui/status-bar.js';
import { isPress } from '../macro.js';
import type { MacroEngine } from '../macro-engine.js';
import { saves } from '../run/step-kinds.js';
import { jobsOf, type Job } from './jobs.js';
import { matchColumns } from './matching.js';
import { notePassedFields } from './passed-fields.js';
import { flatSteps, SheetPlan } from './sheet-plan.js';
import { planOf, privateColumnsOf } from './table-run.js';

/** Keeps a table's first line in sight while the user enters it by hand, and counts it as done once that is a macro. */
export function showFirstLine(context: Context, lifetime: Lifetime, macros: MacroEngine): void {
  const { bus, commands, i18n, ui } = context;
  const jobs = jobsOf(context);
  const show = dockWhileShown(ui, lifetime);
  const jobFor = (name: string | undefined): Job | undefined =>
    name === undefined
      ? undefined
      : jobs.list().find(({ isRecording, macro }) => isRecording && macro === name);
  const draw = (): void => {
    const job = jobFor(macros.recorder?.macro.name);
    const cells = job?.columns.map((header, at) => `${header}: ${job.lines[0]?.[at] ?? ''}`);
    show(
      cells && (
        <StatusBar
          part="recording-line"
          text={`${i18n.t('table.enterByHand')} ${cells.join(' · ')}`}
          actions={[]}
        />
      ),
    );
  };
  for (const event of ['macro:recording-started', 'macro:recording-stopped'])
    lifetime.add(bus.watch(event, draw));
  lifetime.add(
    bus.watch('macro:step-recorded', () => {
      const { name, steps = [] } = macros.recorder?.macro ?? {};
      const job = jobFor(name);
      if (job) notePassedFields(context, steps, job.columns);
    }),
  );
  lifetime.add(
    bus.watch('macro:saved', ({ name }) => {
      const job = jobFor(name);
      if (!job) return;
      const steps = flatSteps(context, planOf(context, macros, name, {}));
      const sheet = new SheetPlan(steps, job, matchColumns(job, steps, []));
      jobs.set({ ...job, uses: sheet.uses, isRecording: false }, privateColumnsOf(sheet));
      // The recording shows whether the app took it.
      const save = steps.findLast((step) => isPress(step) && saves(step));
      if (save)
        jobs.addNote(job.id, 0, { result: save.evidence?.wasRefused ? 'unconfirmed' : 'done' });
      lifetime.delay(0, () => commands.run('macros.playForTable', 'notice'));
    }),
  );
}
