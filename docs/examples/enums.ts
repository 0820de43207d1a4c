import { Flag, OrderedEnum, StrEnum, enumeration } from 'pyenum';

@enumeration
export class Status extends StrEnum<typeof Status> {
  static readonly NEW = Status.auto('Placed, not paid');
  static readonly PAID = Status.auto('Ready to ship');
  static readonly ON_HOLD = Status.auto('Waiting for stock');
  static readonly SHIPPED = Status.auto('On its way');

  readonly description: string;

  constructor(description: string) {
    super();
    this.description = description;
  }
}

@enumeration
export class Priority extends OrderedEnum<typeof Priority> {
  static readonly LOW = Priority.auto();
  static readonly NORMAL = Priority.auto();
  static readonly HIGH = Priority.auto();
}

@enumeration
export class Permission extends Flag<typeof Permission> {
  static readonly VIEW = Permission.auto();
  static readonly EDIT = Permission.auto();
  static readonly REFUND = Permission.auto();
}
