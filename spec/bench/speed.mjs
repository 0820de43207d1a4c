// Times one way of one contender on one workload, after 20 other enums have run the same code.
import { contenders } from './contenders.mjs';
import { compileLoop, INPUTS, timeLoop } from './loop.mjs';
import { seeded, workloads } from './workloads.mjs';

const [workload, contender, expression] = process.argv.slice(2);
const { job, pairs } = workloads[workload];
const { build, operand } = contenders[contender];

function prepare(id) {
  const definition = pairs(id);
  const E = build(definition, job);
  const random = seeded(id + 100);
  const draw = () =>
    job === 'flags' ? random(256) : definition[random(definition.length)][job === 'name' ? 0 : 1];
  // Through JSON, as real input would come.
  const inputs = () =>
    JSON.parse(JSON.stringify(Array.from({ length: INPUTS }, draw))).map((input) =>
      job === 'flags' && operand ? operand(E, input) : input,
    );
  return [compileLoop(E, expression), inputs(), inputs()];
}

for (let id = 1; id <= 20; id++) {
  const [loop, as, bs] = prepare(id);
  loop(as, bs, 10);
}
console.log(JSON.stringify(timeLoop(...prepare(0))));
