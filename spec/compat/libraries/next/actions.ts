'use server';
import { Status } from './enums';

export async function pay(status: Status) {
  return { got: typeof status, next: Status.PAID }; // reported
}
