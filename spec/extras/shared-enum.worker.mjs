import { parentPort, workerData } from 'node:worker_threads';
import { Enum } from 'pyenum';
import { SharedEnum, successor } from 'pyenum/extras';

const { job, names, handles, moves, gate } = workerData;
const Step = Enum.create('Step', names);
const [a, b] = handles.map((handle) => SharedEnum.attach(Step, handle));
const next = (step) => successor(step) ?? Step.members()[0];

// Every worker starts at the same moment.
Atomics.add(gate, 0, -1);
while (Atomics.load(gate, 0));

let torn = 0;
for (let i = 0; i < moves; i++) {
  if (job === 'compareAndSet') {
    for (let seen = a.get(); !a.compareAndSet(seen, next(seen)); seen = a.get());
  } else if (job === 'withLock') {
    a.withLock(() => {
      if (a.get() !== b.get()) torn++;
      a.set(next(a.get()));
      b.withLock(() => b.set(next(b.get())));
    });
  } else {
    b.set(a.wait(Step.members()[0]));
  }
}
parentPort.postMessage(torn);
