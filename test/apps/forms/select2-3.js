import './global-jquery.js';
import $ from 'jquery';
import 'select2-3/select2.js';
import 'select2-3/select2.css';
import { COUNTRIES, set, TAGS } from './order.js';

const options = (all) =>
  all.map(({ value, label }) => `<option value="${value}">${label}</option>`).join('');
$('#app').html(`<form>
  <p><label for="Country">Country</label> <select id="Country" style="width: 200px"><option></option>${options(COUNTRIES)}</select></p>
  <p><label for="Tags">Tags</label> <select id="Tags" multiple style="width: 200px">${options(TAGS)}</select></p>
</form>`);
$('select')
  .select2({ placeholder: 'Any' })
  .on('change', ({ target }) => set(target.id)($(target).val()));
