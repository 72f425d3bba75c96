export { createCtrlK, type CreateOptions, type CtrlKCore } from './instance/create-ctrlk.js';
export { version } from './instance/version.js';
export type { PageOptions } from './instance/config.js';
export type { Context } from './instance/context.js';
export type { DoctorReport } from './instance/doctor.js';
export type { ApisOf, Plugin, PluginFunction } from './instance/plugin.js';

export { checksum } from './kernel/checksum.js';
export type { Collection, CollectionFormat } from './kernel/collection.js';
export type { Choice, Command, CommandParam, CommandSource } from './kernel/command.js';
export type { CommandProvider, CommandRun, Interceptor } from './kernel/commands.js';
export type { DensityLevel } from './kernel/density-levels.js';
export { CtrlKError, type ErrorCode } from './kernel/errors.js';
export { EventBus } from './kernel/event-bus.js';
export type { CtrlKEvents } from './kernel/events.js';
export { Hooks, type CtrlKHooks, type DoctorIssue } from './kernel/hooks.js';
export { I18n, type Messages, type MessageValues, type Translator } from './kernel/i18n.js';
export { Lifetime, type Dispose } from './kernel/lifetime.js';
export type { LogLevel } from './kernel/logger.js';
export type { Options } from './kernel/options.js';
export type { StorageLike, StorageOption } from './kernel/storage-backend.js';
/** @internal */
export { openBackend, webStorage } from './kernel/storage-backend.js';
export { escapeKey, unescapeKey } from './kernel/storage-key.js';
export type { Store } from './kernel/store.js';
export { accountTexts } from './locales/en-account.js';
export type { Catalogue, MessageKey } from './locales/catalogue.js';
export type { Message } from './locales/en.js';

export type { BindOptions } from './keys/binding-table.js';
export type { Conflict } from './keys/conflicts.js';
export { ShortcutEngine, type BindingInfo } from './keys/shortcut-engine.js';
export { CommandRegistry } from './search/command-registry.js';
export type { Searchable } from './search/entry.js';
export { rank, SearchIndex, type Results, type SearchHit } from './search/search-index.js';
export type { NoticeAction, NoticeOptions } from './ui/notices.js';
export type { Ui } from './ui/ui.js';

export * from './features/density/index.js';
export * from './features/discovery/index.js';
export * from './features/palette/index.js';
export * from './features/columns/index.js';
export * from './features/fields/index.js';
export * from './features/filters/index.js';
export * from './features/focus/index.js';
export * from './features/history/index.js';
export * from './features/help/index.js';
export * from './features/hints/index.js';
export * from './features/places/index.js';
export * from './features/places/visits.js';
export * from './features/languages/on-demand.js';
export * from './features/inspector/index.js';
export * from './features/keymap/index.js';
export * from './features/languages/index.js';
export * from './features/macros/index.js';
export * from './features/macros/table/index.js';
export * from './features/settings/index.js';
export * from './features/session/index.js';
export * from './features/grid-commands/index.js';
export * from './features/all-pages/index.js';
export * from './features/selection/index.js';
export * from './features/share/index.js';
export * from './features/profiles/index.js';
export * from './features/profiles/apps/index.js';
export * from './features/teaching/index.js';
export * from './features/library/index.js';
export * from './features/macros/team/index.js';
export * from './features/macros/line/index.js';
export * from './features/fields/line/index.js';
export * from './features/places/reach/index.js';
export * from './features/texts/index.js';
export * from './features/views/index.js';

export type { TextSplice, Widget, WidgetDriver, WidgetValue, Writing } from './widgets/widget.js';

// For adapters.
export type {
  ColumnAbilities,
  CsvOptions,
  FilterOperator,
  GridAdapter,
  GridCell,
  GridChange,
  GridColumn,
  GridFilter,
  GridRow,
  RestoreReport,
  RowBox,
  RowCount,
  RowId,
} from './grid/adapter.js';
export type { ColumnState } from './grid/column-state.js';
export { cellsToCsv, inertText, localDateText, toCsv } from './grid/csv.js';
export { boundsOf, pageLocale, type Comparison } from './grid/numbers.js';
export { orderOf } from './grid/order-of.js';
export {
  emptyGridState,
  gridChanges,
  isGridState,
  readGridState,
  splitFilters,
  type GridState,
  type SortState,
  type UnheldPart,
} from './grid/grid-state.js';
export { LibraryAdapter } from './grid/model/library-adapter.js';
export type {
  LibraryModel,
  ListModel,
  ModelColumn,
  ModelRows,
  RowOrderState,
} from './grid/model/list-model.js';
export { ModelChanges } from './grid/model/model-changes.js';
export { autoConnect, type GridDetector } from './services/auto-connect.js';
export { autoConnectOnDemand, DetectorOnDemand } from './services/connect-on-demand.js';
export { offerAnotherTry, withPart } from './services/load-part.js';
export type { ViewProvider, ViewState } from './kernel/view-state.js';
export { addPageStyles } from './dom/page-styles.js';
export { unshadowed } from './dom/unshadowed.js';
export { pathOfPage } from './page/screens/address.js';
export { headerText } from './page/names/header-text.js';
export { isCode, looksLikeKey } from './page/records/record.js';
export { RowNamer, type RowFacts } from './page/records/row-namer.js';
export { untilStill } from './page/settling/settle.js';
export { pressToSort } from './page/sort-menu.js';
export { isDisabled, isInLibraryGrid, TICKED } from './page/states.js';
export type { AttributeSigns, SelectorSigns, SignLayer, WordSigns } from './signs/layer.js';
export {
  addSigns,
  attributesFor,
  classSays,
  fromSigns,
  says,
  sign,
  wordsOfSign,
} from './signs/table.js';
/** @internal */
export { IS_COMPLETE } from './build-kind.js';
export { isUndrawn } from './widgets/frame.js';
export { cellText, seenText } from './widgets/cell-text.js';
export { forOneTask } from './kernel/for-one-task.js';
export { andThen, groupBy, isRecord, sumOf, type Awaitable } from './kernel/values.js';
export { pause, waitFor } from './kernel/wait-for.js';
export { asOwnInput } from './dom/own-input.js';
export { press } from './dom/press.js';
export { rememberFocus } from './dom/remember-focus.js';
export { findRoots, queryAll } from './dom/roots.js';
export {
  ancestorsOf,
  closestAcross,
  drawnWithin,
  isWithin,
  parentOf,
  targetOf,
} from './dom/tree.js';
export { isRendered } from './dom/visibility.js';
export { findInReact } from './signs/libraries/react.js';
export type { FoundWidget } from './widgets/drivers.js';
export {
  controlsIn,
  FILTER_WORDS,
  hintOf,
  isFilterValue,
  isInUse,
  mayHaveApplied,
  setFilter,
} from './widgets/filter-controls.js';
export { isEmptyWidget } from './widgets/widget.js';
export { hasValue, tryToWrite } from './widgets/write.js';
export { isReadable, textOf, tidy } from './page/names/text.js';
export { focusInPlace } from './dom/focus.js';
export { flashElements } from './page/flash.js';
export { markReviewed, reviewedStyles } from './page/review-marks.js';
