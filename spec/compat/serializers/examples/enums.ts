import { defineEnum, Enum, enumeration, Flag, IntEnum, StrEnum } from 'pyenum';
import { OpenEnum, Variant } from 'pyenum/extras';

export class Status extends defineEnum<Status>('Status')(StrEnum, ['NEW', 'PAID']) {}
export class Level extends defineEnum<Level>('Level')(IntEnum, { NONE: 0 }) {}
export class Grant extends defineEnum<Grant>('Grant')(Flag, ['VIEW', 'EDIT']) {}
export const Size = Enum.create('Size', { HUGE: 2n ** 70n, PAIR: [1, 2] });
export const Carrier = OpenEnum.create('Carrier', { POST: 'post' });

export class Command extends Variant<typeof Command> {
  static readonly Quit = Command.member();
  static readonly Mark = Command.member((status: Status, at: Date) => ({ status, at }));

  static {
    enumeration(this);
  }
}
