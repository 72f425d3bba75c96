import { sql, type Migration } from 'kysely';

/** A released migration never changes: add another. Times are doubles, which both databases return as numbers. */
export const MIGRATIONS: Record<string, Migration> = {
  '001-views-and-storage': {
    async up({ schema }) {
      await schema
        .createTable('views')
        .ifNotExists()
        .addColumn('id', 'text', (column) => column.primaryKey())
        .addColumn('team', 'text', (column) => column.notNull())
        .addColumn('owner', 'text', (column) => column.notNull())
        .addColumn('name', 'text', (column) => column.notNull())
        .addColumn('scope', 'text', (column) => column.notNull())
        .addColumn('screen', 'text')
        .addColumn('state', 'text', (column) => column.notNull())
        .addColumn('created_at', 'double precision', (column) => column.notNull())
        .addColumn('expires_at', 'double precision')
        .addColumn('use_count', 'integer', (column) => column.notNull())
        .execute();
      await schema.createIndex('views_by_team').ifNotExists().on('views').column('team').execute();
      await schema
        .createTable('storage')
        .ifNotExists()
        .addColumn('team', 'text', (column) => column.notNull())
        .addColumn('owner', 'text', (column) => column.notNull())
        .addColumn('key', 'text', (column) => column.notNull())
        .addColumn('value', 'text', (column) => column.notNull())
        .addPrimaryKeyConstraint('storage_key', ['team', 'owner', 'key'])
        .execute();
    },
  },
  '002-accounts-and-apps': {
    async up({ schema }) {
      await schema.alterTable('views').addColumn('app', 'text').execute();
      await schema.createIndex('storage_by_owner').on('storage').column('owner').execute();
      await schema
        .createTable('accounts')
        .addColumn('owner', 'text', (column) => column.primaryKey())
        .addColumn('id', 'text', (column) => column.notNull())
        .execute();
      await schema
        .createTable('records')
        .addColumn('owner', 'text', (column) => column.notNull())
        .addColumn('key', 'text', (column) => column.notNull())
        .addColumn('value', 'text')
        .addColumn('revision', 'text', (column) => column.notNull())
        .addColumn('history', 'text', (column) => column.notNull())
        .addColumn('edited_at', 'double precision', (column) => column.notNull())
        .addPrimaryKeyConstraint('records_key', ['owner', 'key'])
        .execute();
    },
  },
  '003-counts-and-indexes': {
    async up(db) {
      const { schema } = db;
      for (const name of ['entries', 'deletions'])
        await schema
          .alterTable('accounts')
          .addColumn(name, 'integer', (column) => column.notNull().defaultTo(0))
          .execute();
      await sql`update accounts set (entries, deletions) = (
        select count(value), count(*) - count(value) from records where owner = accounts.owner
      )`.execute(db);
      await schema
        .createIndex('deletions_by_age')
        .on('records')
        .columns(['owner', 'edited_at'])
        .where(sql.ref('value'), 'is', null)
        .execute();
      await schema.createIndex('views_by_owner').on('views').columns(['team', 'owner']).execute();
      await schema
        .createIndex('views_by_expiry')
        .on('views')
        .columns(['team', 'expires_at'])
        .execute();
      await schema.dropIndex('views_by_team').ifExists().execute();
    },
  },
  '004-library': {
    async up({ schema }) {
      let table = schema
        .createTable('library')
        .addColumn('id', 'text', (column) => column.primaryKey());
      for (const name of ['team', 'app', 'owner', 'kind', 'name', 'content', 'revision'])
        table = table.addColumn(name, 'text', (column) => column.notNull());
      await table.execute();
      await schema.createIndex('library_by_team').on('library').column('team').execute();
    },
  },
};
