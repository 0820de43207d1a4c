import { parse } from 'pyenum/extras';
import { Status } from '../../examples/enums.js';
import { order } from '../../order.js';

export const load = ({ url }: { url: URL }) => ({ order, search: url.search });

export const actions = {
  async default({ request }: { request: Request }) {
    const status = parse(Status, String((await request.formData()).get('status')));
    return { order, status };
  },
};
