import fakeDataProvider from 'ra-data-fakerest';
import {
  Admin,
  DataTable,
  Edit,
  FilterButton,
  List,
  Resource,
  SearchInput,
  SelectInput,
  SimpleForm,
  TextInput,
  TopToolbar,
  CreateButton,
  Create,
} from 'react-admin';
import { createRoot } from 'react-dom/client';

const BUYERS = ['Acme', 'Birch Farm', 'Cedar Mills', 'Maple Tools'];
const orders = Array.from({ length: 24 }, (_, at) => ({
  id: at + 1,
  number: `SO-${1001 + at}`,
  buyer: BUYERS[at % 4],
  status: 'open',
  note: `Gate ${at + 1}.`,
}));
const suppliers = [
  { id: 1, name: 'Northwind Steel' },
  { id: 2, name: 'Harbour Paper' },
];
const store = fakeDataProvider({ orders, suppliers }, false, 50);
/** A test can set `window.onWrite` to refuse a write, or to lose its answer. */
const writing = (method) => (resource, params) => {
  const write = () => store[method](resource, params);
  return window.onWrite ? window.onWrite(params.data, write) : write();
};
const provider = (window.provider = {
  ...store,
  create: writing('create'),
  update: writing('update'),
});
const STATUSES = ['open', 'held'].map((id) => ({ id, name: id === 'open' ? 'Open' : 'Held' }));

const Orders = () => (
  <List
    filters={[<TextInput source="buyer" />, <SelectInput source="status" choices={STATUSES} />]}
    actions={
      <TopToolbar>
        <FilterButton />
        <CreateButton />
      </TopToolbar>
    }
  >
    <DataTable rowClick="edit">
      {['number', 'buyer', 'status'].map((source) => (
        <DataTable.Col key={source} source={source} />
      ))}
    </DataTable>
  </List>
);
const form = (
  <SimpleForm>
    <SelectInput source="status" choices={STATUSES} />
    <TextInput source="note" multiline />
  </SimpleForm>
);

const supplierForm = (
  <SimpleForm>
    <TextInput source="name" />
    <SelectInput source="status" choices={STATUSES} />
  </SimpleForm>
);

createRoot(document.querySelector('#app')).render(
  <Admin dataProvider={provider} disableTelemetry>
    <Resource
      name="orders"
      list={Orders}
      edit={<Edit mutationMode="pessimistic">{form}</Edit>}
      create={<Create>{form}</Create>}
      recordRepresentation="number"
    />
    <Resource
      name="suppliers"
      list={
        <List filters={[<SearchInput source="q" alwaysOn />]}>
          <DataTable>
            <DataTable.Col source="name" />
          </DataTable>
        </List>
      }
      edit={<Edit mutationMode="pessimistic">{supplierForm}</Edit>}
      create={<Create redirect="list">{supplierForm}</Create>}
    />
  </Admin>,
);
