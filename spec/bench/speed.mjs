// Times one way of one contender on one workload, after 20 other enums have run the same code.
import * as core from 'pyenum';
import * as extras from 'pyenum/extras';
import * as model from 'pyenum/model';
import * as zod from 'pyenum/zod';
import { contenders } from './contenders.mjs';
import { compileLoop, INPUTS, repeatWithin, timeLoop } from './loop.mjs';
import { inputs, seeded, subjects } from './subjects.mjs';
import { workloads } from './workloads.mjs';

const [title, contender, expression] = process.argv.slice(2);
const { subject, input, setup } = workloads.find((workload) => workload.title === title);
const { base, pairs } = subjects[subject];
const { draw, isOperand } = inputs[input];
const { build, operand } = contenders[contender];
const lib = { ...core, ...extras, ...model, ...zod };

/** Through JSON, as real input would come. */
const asSent = (value) => (typeof value === 'bigint' ? value : JSON.parse(JSON.stringify(value)));

function prepare(id) {
  const definition = pairs(id);
  const E = build(definition, base);
  const random = seeded(id + 100);
  const list = () =>
    Array.from({ length: INPUTS }, () => {
      const value = asSent(draw(definition, random));
      return isOperand && operand ? operand(E, value) : value;
    });
  const own = contender === 'pyenum' ? { lib, setup } : {};
  return [compileLoop(E, expression, own), list(), list()];
}

for (let id = 1; id <= 20; id++) {
  const [loop, as, bs] = prepare(id);
  repeatWithin(50, 10, () => loop(as, bs, 1));
}
console.log(JSON.stringify(timeLoop(...prepare(0))));
