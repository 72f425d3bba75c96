import { expect, test } from 'vitest';
import { isGenerated } from './field-ids.js';

test.each([':r1:', '«r2»', 'mat-input-3', 'ember412', 'x7k2p9', 'vaadin-radio-group-9'])(
  '%s may be another at the next load',
  (name) => expect(isGenerated(name, 'City')).toBe(true),
);

test.each(['city', 'address2', 'issue[status_id]', 'form-0-quantity', 'input-city-1'])(
  "%s is the app's own",
  (name) => expect(isGenerated(name, 'City')).toBe(false),
);
