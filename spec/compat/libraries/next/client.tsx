'use client';
import { useEffect, useState } from 'react';
import { pay } from './actions';
import { Status } from './enums';

export function Client({ status }: { status: Status }) {
  const [reply, setReply] = useState<Awaited<ReturnType<typeof pay>>>();
  useEffect(() => {
    pay(Status.NEW).then(setReply); // reported
  }, []);
  return reply && <p id="types">{[typeof status, reply.got, typeof reply.next].join(' ')}</p>;
}
