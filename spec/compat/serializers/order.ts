import { Carrier, Command, Grant, Level, Size, Status } from './examples/enums.js';

/** Each kind of member, in each container that the serializers know. */
export const order = {
  status: Status.PAID,
  levels: [Level.NONE],
  grants: new Set([Grant.VIEW.or(Grant.EDIT)]),
  sizes: new Map([[Size.HUGE, Size.PAIR]]),
  carrier: Carrier.fromValue('</script>'),
  quit: Command.Quit,
  mark: Command.Mark(Status.NEW, new Date(0)),
};

/** Whether a copy of the order has the identical members. */
export function isIntact(copy: typeof order): boolean {
  return (
    copy.status === order.status &&
    copy.levels[0] === Level.NONE &&
    copy.grants.has(Grant.VIEW.or(Grant.EDIT)) &&
    copy.sizes.get(Size.HUGE) === Size.PAIR &&
    copy.carrier === order.carrier &&
    copy.quit === Command.Quit &&
    order.mark.equals(copy.mark)
  );
}
