import {
  Component,
  computed,
  DestroyRef,
  importProvidersFrom,
  inject,
  input,
  provideZoneChangeDetection,
  signal,
  type DoCheck,
  type OnInit,
} from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule } from '@angular/forms';
import { bootstrapApplication } from '@angular/platform-browser';
import { CtrlkModule, CtrlkService, provideCtrlk } from 'ctrlk/angular';
import { orderInAddress, ORDERS } from '../orders.js';

@Component({
  selector: 'order-list',
  imports: [FormsModule],
  template: ` <p class="toolbar">
      <label
        >Status
        <select [(ngModel)]="status">
          <option>All</option>
          <option>Open</option>
          <option>Shipped</option>
        </select></label
      >
      <button (click)="status.set('Open')">Only open</button> <kbd>{{ key().formatted }}</kbd>
      <output id="selected">{{ picked() }}</output>
    </p>
    <table>
      <thead>
        <tr>
          <th>Order</th>
          <th>Customer</th>
          <th>Status</th>
          <th>Pick</th>
        </tr>
      </thead>
      <tbody>
        @for (order of orders(); track order.id) {
          <tr [attr.data-ctrlk-row]="order.id">
            <td>
              <a [href]="'#/' + order.id">{{ order.id }}</a>
            </td>
            <td>{{ order.customer }}</td>
            <td>{{ order.status }}</td>
            <td>
              <button
                [attr.aria-pressed]="ctrlk.selection().has(order.id)"
                (click)="ctrlk.selectionActions.toggle(order.id)"
              >
                Pick
              </button>
            </td>
          </tr>
        }
      </tbody>
    </table>`,
})
export class OrderList {
  readonly ctrlk = inject(CtrlkService);
  readonly status = this.ctrlk.view('status', 'All');
  readonly key = this.ctrlk.keybinding('orders.onlyOpen');
  readonly picked = computed(() => [...this.ctrlk.selection()].join(' '));
  readonly orders = computed(() =>
    ORDERS.filter((order) => this.status() === 'All' || order.status === this.status()),
  );

  constructor() {
    const execute = (): void => this.status.set('Open');
    this.ctrlk.registerCommand(
      { id: 'orders.onlyOpen', title: 'Show open orders', shortcut: 'Alt+O', execute },
      inject(DestroyRef),
    );
  }
}

@Component({
  selector: 'order-form',
  imports: [CtrlkModule, FormsModule, ReactiveFormsModule],
  template: ` <section ctrlkZone="order">
    <p>
      <label
        >Customer
        <input
          [(ngModel)]="customer"
          ctrlkField="customer"
          ctrlkFieldLabel="Customer name"
          ctrlkFieldSection="Order"
      /></label>
    </p>
    <p>
      <label
        >Note
        <input
          name="note"
          [formControl]="note"
          ctrlkField="note"
          ctrlkFieldLabel="Driver note"
          ctrlkFieldSection="Delivery"
      /></label>
    </p>
    <button
      ctrlkCommand="order.save"
      [ctrlkCommandTitle]="'Save ' + order().id"
      ctrlkCommandShortcut="Ctrl+S"
      (click)="save()"
    >
      Save
    </button>
    <a href="#/" ctrlkShortcut="Alt+B">Back</a>
    <p id="status" role="status">{{ saved }}</p>
  </section>`,
})
export class OrderForm implements OnInit {
  readonly order = input.required<(typeof ORDERS)[number]>();
  readonly note = new FormControl('');
  customer = '';
  saved = '';

  ngOnInit(): void {
    this.customer = this.order().customer;
  }

  save(): void {
    this.saved = `Saved ${this.customer}: ${this.note.value}`;
  }
}

@Component({
  selector: 'main',
  imports: [OrderList, OrderForm],
  host: { '(window:hashchange)': 'followAddress()' },
  template: ` <h1>Orders in Angular</h1>
    @if (order(); as shown) {
      <order-form [order]="shown" />
    } @else {
      <order-list />
    }
    <p>
      Density: <output id="density">{{ density() }}</output>
    </p>`,
})
export class App implements DoCheck {
  readonly order = signal(orderInAddress());
  readonly density = inject(CtrlkService).density;

  followAddress(): void {
    this.order.set(orderInAddress());
  }

  /** Marks each change detection, for the browser's performance tools. */
  ngDoCheck(): void {
    performance.mark('change detection');
  }
}

// `angular-zone.html` loads zone.js first.
const options = { appId: 'orders' };
const providers =
  'Zone' in window
    ? [provideZoneChangeDetection(), importProvidersFrom(CtrlkModule.forRoot(options))]
    : [provideCtrlk(options)];
void bootstrapApplication(App, { providers });
