/** What an element is. Each member is a CSS selector list. */
export interface SelectorSigns {
  // Controls.
  /** What a script makes clickable, and of that what shows or hides something. */
  clickable: string;
  toggler: string;
  /** A row that opens on a click, though it has no hand cursor. */
  clickableRow: string;
  /** A link that a framework turns into a request that changes something. */
  sends: string;
  /** A link that is drawn as one of the screen's buttons. */
  actionLink: string;
  disabled: string;
  tab: string;
  chosenTab: string;
  tabPanel: string;
  /** A menu that has no role, and what opens any menu. */
  menu: string;
  menuOpener: string;
  disabledItem: string;

  // Parts of the page.
  navigation: string;
  breadcrumb: string;
  /** The header and footer around every screen, and the app's name in them. */
  furniture: string;
  brand: string;
  caption: string;
  /** A box that wraps a section's heading. */
  captionBox: string;
  /** A dialog, open or not, and one that is open and modal. */
  dialog: string;
  openModal: string;
  /** An icon font's element that spells its glyph. */
  ligatureIcon: string;
  /** Text that only a screen reader is told. */
  unseen: string;

  // Lists.
  /** A data grid, whose inputs are no fields of a form. */
  grid: string;
  /** What sizes its own rows and inputs. */
  ownDensity: string;
  /** A row's checkbox that is named with instructions, which change when it is ticked. */
  rowCheckbox: string;
  opensOnDoubleClick: string;
  /** Holds what acts on the selected rows. */
  bulkActions: string;
  pager: string;
  currentPage: string;
  pageSizeChooser: string;
  filterBox: string;
  /** What opens a column's filter menu. */
  filterOpener: string;
  /** What a header holds besides its title. */
  headerFurniture: string;

  // Fields.
  /** Controls of a list or a page, which are no part of a record. */
  notAField: string;
  label: string;
  /** A label with its field, and an item of a list, as the density spaces them. */
  formRow: string;
  listItem: string;
  /** What the density sizes like a button, and an input with what is attached to it. */
  button: string;
  inputGroup: string;
  inputAddon: string;
  /** A cell whose padding holds an arrow, and so must stay. */
  paddedCell: string;
  /** A widget's open list or calendar, where no ARIA ties the two. */
  popup: string;
  /** A select with no ARIA at all, its open list, and an option of any list. */
  plainSelect: string;
  /** What a library draws for a native select, if it puts that before the select. */
  skinBefore: string;
  optionList: string;
  option: string;
  /** A select's value that is drawn under a placeholder's class. */
  shownValue: string;
  chip: string;
  chipRemover: string;
  clearer: string;
  calendar: string;
  dayCell: string;
  monthButton: string;
  /** What an editor keeps among its content. */
  editorFurniture: string;

  // What the app does.
  busy: string;
  /** A message, and one that may report a failure. */
  message: string;
  failure: string;
  /** A field that the app marks as wrong, without `aria-invalid`. */
  invalidField: string;
  /** What comes and goes with the pointer or the focus, and so says nothing of what the app did. */
  idle: string;

  // What only the page or a profile can say, and no convention.
  ignore: string;
  private: string;
  destroys: string;
  field: string;
  list: string;
  notAList: string;
  /** The line of a list's titles, one of its records, and the part of that which holds its key. */
  listHeader: string;
  record: string;
  recordKey: string;
  sortLink: string;
  nextPage: string;
  previousPage: string;
  /** What says how many records a list has. */
  total: string;
  searchBox: string;
  /** Each proves how a save ended, whatever it says. */
  success: string;
  refusal: string;
}

/** What a text says. Each member is the alternatives of a pattern, and `words.ts` says where in a text they must stand. */
export interface WordSigns {
  // The name of a control, or an address.
  destroys: string;
  /** What it destroys is all there is. */
  everything: string;
  /** It does something else to a record. */
  acts: string;
  signsOut: string;
  signsIn: string;
  /** An address that is good only once, and the title of a page that reports a failed request. */
  oneTimePath: string;
  errorPage: string;
  /** It opens a record. */
  opens: string;
  saves: string;
  /** It shows a hidden section. */
  reveals: string;
  /** It turns a value, or a whole record, into its form. */
  edits: string;
  skips: string;
  opensMenu: string;

  // Lists.
  filters: string;
  confirms: string;
  resets: string;
  /** The answer that calls off what a dialog asks about. */
  declines: string;
  all: string;
  selects: string;
  /** It starts a row that adds up the others. */
  totals: string;
  pageSize: string;
  nextPage: string;
  /** It adds the next rows to a list. */
  loadsMore: string;
  previousPage: string;
  /** The words of "Page 2 of 5" and "21 to 40 of 95". */
  page: string;
  to: string;
  of: string;

  // Fields and messages.
  /** The verb of a select's prompt, and a prompt that has no other form. */
  asks: string;
  prompt: string;
  /** An option of a select that says how the value beside it is meant. */
  operator: string;
  private: string;
  failed: string;

  // Class names.
  counterClass: string;
  menuIcon: string;
  iconPrefix: string;
  failureClass: string;
  successClass: string;
  /** It comes and goes with the control's state. */
  stateClass: string;
  /** Of a text in a widget that is not its value. */
  asideClass: string;
  pickerClass: string;
  /** The tag of a web component that is a radio button. */
  radioTag: string;
  otherMonthClass: string;
  scrollBarClass: string;
  sortableClass: string;
  unsortableClass: string;
  sortedClass: string;
  ascendingClass: string;
  descendingClass: string;
  filteredClass: string;
  frozenClass: string;
  /** Of the part of a cell that holds a row's actions. */
  actionsClass: string;

  /** The name of a remote call that only reads. */
  readingCall: string;

  // The parameters of an address.
  /** It says which list a page shows. */
  listParam: string;
  /** It pages or sorts a list, filters it, or holds a number that is no record's. */
  arrangingParam: string;
  filterParam: string;
  pagingParam: string;
  /** It says what the server is to do, and the values of it that only show something. */
  actionParam: string;
  showingAction: string;
  /** It is good only once. */
  oneTimeParam: string;
}

/** Each member is a list of attribute names. */
export interface AttributeSigns {
  tooltip: string[];
  /** With the name of an action or of a toggle, and with the selector of what is opened. */
  action: string[];
  toggle: string[];
  target: string[];
  rowKey: string[];
  testId: string[];
}

/** Each member holds a text for the elements that match a selector. */
export interface GivenSigns {
  names: Record<string, string>;
  /** For a hidden box, the selector of what shows it. */
  openers: Record<string, string>;
  /** For a search box, how it takes a filter: `{column}: {value}`. */
  searchSyntax: Record<string, string>;
}

/** What one language, library or app adds to the table. */
export interface SignLayer extends Partial<GivenSigns> {
  selectors?: Partial<SelectorSigns>;
  words?: Partial<WordSigns>;
  attributes?: Partial<AttributeSigns>;
  /** Takes back what the layers below have said of these elements and texts. */
  except?: Partial<SelectorSigns & WordSigns>;
}
