import { expect, test } from 'vitest';
import { shapesIn } from './address-shapes.js';

const learnt = (...seen) =>
  shapesIn(seen.map((each) => each.split(/ (.*)/))).map(
    ({ title, pattern, address, digits = '' }) => `${title} ${pattern} ${address} ${digits}`.trim(),
  );

test.each([
  [['/issues/10 Bug #10: Door', '/issues/21 Task #21: Lamp'], 'Issue #{number} /issues/{number}'],
  [
    ['/ticket.php?id=4 Ticket 4', '/ticket.php?id=9 Ticket 9'],
    'Ticket {number} /ticket.php?id={number}',
  ],
  [
    ['/#/entries/SO-0041 SO-0041', '/#/entries/SO-0107 SO-0107'],
    'Entry SO-{number} /#/entries/SO-{number} 4',
  ],
  [
    ['/?edit=orders&where%5Bid%5D=4 4', '/?edit=orders&where%5Bid%5D=9 9'],
    'Order {number} /?edit=orders&where%5Bid%5D={number}',
  ],
  [
    ['/projects/3/tasks/7/edit T7', '/projects/3/tasks/8/edit T8'],
    'Task T{number} /projects/3/tasks/{number}/edit',
  ],
])('%j teach a shape', (seen, shape) => expect(learnt(...seen)).toEqual([shape]));

test.each([
  ['one record', ['/issues/10 Bug #10']],
  ['another number than the address has', ['/order/45 SO-1045', '/order/46 SO-1046']],
  ['a third record that differs', ['/order/1 Order 1', '/order/2 Order 2', '/order/7 Order 3']],
  ['an address that acts', ['/order/4/delete Order 4', '/order/5/delete Order 5']],
  ['an action in the query', ['/o?action=approve&id=4 Order 4', '/o?action=approve&id=5 Order 5']],
  ['the pages of a list', ['/orders?page=2 Page 2', '/orders?page=3 Page 3']],
  ['an amount', ['/order/4 4.50', '/order/5 5.25']],
])('%s teaches nothing', (_, seen) => expect(learnt(...seen)).toEqual([]));
