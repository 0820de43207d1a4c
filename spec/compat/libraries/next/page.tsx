import { Client } from './client';
import { Status } from './enums';

export default function Page() {
  return <Client status={Status.NEW} />; // reported
}
