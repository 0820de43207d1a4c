// Orders in an embedded Postgres. Members go in as their values, and come back as the singletons.
import { PGlite } from '@electric-sql/pglite';
import { enumColumn, enumField, hydrate } from 'pyenum/model';
import { Permission, Priority, Status } from '../enums.js';

export class Order {
  id = 0;
  item = '';
  @enumField(Status) status!: Status;
  @enumField(Priority) priority!: Priority;
  @enumField(Permission) grants!: Permission;
}

export type Draft = Omit<Order, 'id'>;

export class Store {
  readonly #db = new PGlite();
  readonly #ready = this.#db.exec(`create table orders (
    id serial primary key, item text not null,
    status text not null, priority int not null, grants int not null)`);

  async add({ item, status, priority, grants }: Draft): Promise<void> {
    await this.#ready;
    await this.#db.query(
      'insert into orders (item, status, priority, grants) values ($1, $2, $3, $4)',
      [
        item,
        enumColumn(Status).to(status),
        enumColumn(Priority).to(priority),
        enumColumn(Permission).to(grants),
      ],
    );
  }

  async list(): Promise<Order[]> {
    await this.#ready;
    const { rows } = await this.#db.query('select * from orders order by priority desc, id');
    return rows.map((row) => hydrate(Order, row));
  }
}
