import './global-jquery.js';
import $ from 'jquery';
import 'bootstrap';
import 'bootstrap/dist/css/bootstrap.css';
import 'bootstrap-select';
import 'bootstrap-select/dist/css/bootstrap-select.css';
import 'jquery-datetimepicker';
import 'jquery-datetimepicker/jquery.datetimepicker.css';
import { COUNTRIES, set } from './order.js';

const options = COUNTRIES.map(({ value, label }) => `<option value="${value}">${label}</option>`);
// The calendar opens over the box below it.
$('#app').html(`<form>
  <p><label for="Country">Country</label> <select id="Country" title="Choose"><option></option>${options.join('')}</select></p>
  <p><label for="Due">Due</label> <input id="Due"></p>
  <p><label for="Name">Name</label> <input id="Name"></p>
</form>`);
$('#Country').selectpicker();
$('#Due').datetimepicker({ timepicker: false, format: 'Y-m-d' });
$('#Country, #Due, #Name').on('change', ({ target }) => set(target.id)(target.value));
