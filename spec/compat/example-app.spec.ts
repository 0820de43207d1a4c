import { node, TSC } from '../fixtures/run';
import { ROOT, scratch } from '../fixtures/scratch';
import { visit } from './project';

const cwd = scratch({}, { inCheckout: true });
beforeAll(() => void node([TSC, '--project', 'docs/examples', '--outDir', cwd], ROOT));

const open = (steps) =>
  visit(cwd, [process.execPath, 'app/server.js'], steps, process.env.PYENUM_SCREENSHOT);

test('orders go from the form into Postgres and back, and a bad value is explained', () => {
  const { lines, errors } = open([
    ['fill', '[name=item]', 'Pencils'],
    ['click', 'button'],
    ['waitForSelector', 'td'],
    ['fill', '[name=item]', '<b>Ink</b>'],
    ['selectOption', '[name=status]', { label: 'On hold' }],
    ['selectOption', '[name=priority]', { label: 'High' }],
    ['check', 'text=View'],
    ['check', 'text=Refund'],
    ['click', 'button'],
    ['waitForSelector', 'mark'],
    ['fill', '[name=item]', 'Paper'],
    ['evaluate', "document.querySelector('[name=priority] :checked').value = 9"],
    ['click', 'button'],
    ['waitForSelector', '[role=alert]'],
  ]);
  expect(errors).toEqual([]);
  expect(lines.slice(-4)).toEqual([
    "'9' is not a valid Priority; choose from 1, 2, 3",
    'Item\tStatus\tPriority\tThe customer may',
    '<b>Ink</b>\tWaiting for stock\tHigh Urgent\tView, Refund',
    'Pencils\tPlaced, not paid\tNormal\tNothing',
  ]);
});
