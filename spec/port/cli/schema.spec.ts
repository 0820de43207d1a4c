// The JSON Schema for pyenum.json, as the package ships it, beside what the command accepts.
import Ajv from 'ajv';
import { project } from '../installed';

const { pyenum, read, write } = project();
const schema = JSON.parse(read('node_modules/pyenum/pyenum.schema.json'));
const isValid = new Ajv().compile(schema);
const keys = Object.keys(schema.properties);

/** What the command says of the file. It stops at the next step, before it starts a Python. */
function complaintAbout(values) {
  write('pyenum.json', JSON.stringify(values));
  return /^pyenum: pyenum\.json.*/.exec(pyenum(['port', '--python', './absent']).stderr)?.[0];
}

test('it describes every option, and no other', () => {
  const [, options] = complaintAbout({ misspelt: true }).split('choose from ');
  expect(keys).toEqual(['$schema', ...options.split(', ')]);
  expect(keys.filter((key) => !schema.properties[key].description)).toEqual([]);
});

test.each([...keys, 'misspelt'])('it takes for %s what the command does', (key) => {
  const samples = [true, 'A=B', ' ', ['A=B'], [], [1]].map((value) => ({
    targets: ['shop'],
    [key]: value,
  }));
  expect(samples.filter((each) => isValid(each))).toEqual(
    samples.filter((each) => !complaintAbout(each)),
  );
});

test('both need the targets', () => {
  expect([isValid({}), complaintAbout({})]).toEqual([false, expect.stringContaining('"targets"')]);
});
