import { enumField, hydrate } from 'pyenum/model';
import { Permission, Priority, Status } from './enums.js';

class Order {
  id = 0;
  @enumField(Status) status = Status.NEW;
  @enumField(Priority) priority = Priority.NORMAL;
  @enumField(Permission) permissions = Permission.VIEW;

  pay(): void {
    if (this.status !== Status.NEW) throw new Error(`order ${this.id} is ${this.status}`);
    this.status = Status.PAID;
    this.permissions = this.permissions.without(Permission.REFUND).or(Permission.EDIT);
  }
}

const order = hydrate(Order, JSON.parse('{"id":7,"status":"new","priority":3,"permissions":5}'));
console.log('Read:', order);
console.log('Urgent:', order.priority.gt(Priority.NORMAL));
console.log('May refund:', order.permissions.has(Permission.REFUND));

order.pay();
console.log('Written back:', JSON.stringify(order));

try {
  hydrate(Order, { status: 'lost', priority: 9 });
} catch (error) {
  console.log(`Bad data: ${error}`);
}
