import { node, TSC } from '../fixtures/run';
import { ROOT, scratch } from '../fixtures/scratch';
import { visit } from './project';

const cwd = scratch({}, { inCheckout: true });
beforeAll(() => void node([TSC, '--project', 'docs/examples', '--outDir', cwd], ROOT));

// PYENUM_SCREENSHOT names a file for a picture of the page.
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
    ['fill', '[name=item]', `"Paper" ${'x'.repeat(60)}`],
    ['selectOption', '[name=status]', { label: 'Paid' }],
    ['check', 'text=Edit'],
    ['evaluate', "document.querySelector('[name=priority] :checked').value = 9"],
    ['click', 'button'],
    ['waitForSelector', '[role=alert]'],
    ['waitForSelector', 'text="\'9\' is not a valid Priority; choose from 1, 2, 3"'],
    // What was typed is still there, so it takes only another click.
    ['click', 'button'],
    ['waitForSelector', 'td:has-text("Paper")'],
    ['setViewportSize', { width: 320, height: 900 }],
    ['evaluate', 'document.body.append(`Width ${document.documentElement.scrollWidth}`)'],
  ]);
  expect(errors).toEqual([]);
  expect(
    lines
      .slice(lines.findIndex((line) => line.startsWith('Item\t')))
      .join(' ')
      .replace(/\s+/g, ' '),
  ).toBe(
    [
      'Item Status Priority The customer may',
      '<b>Ink</b> On hold Waiting for stock High Urgent View, Refund',
      'Pencils New Placed, not paid Normal Nothing',
      `"Paper" ${'x'.repeat(60)} Paid Ready to ship Normal Edit`,
      'Width 320',
    ].join(' '),
  );
});
