import { project, PYTHON } from '../installed';

const { addPyodide, pyenum, write } = project();
addPyodide();

// No alarm could stop this property, since it swallows every exception.
const SOURCE = `import enum, time
class Job(enum.Enum):
    A = 1
    B = 2
    before = property(lambda self: self.value)
    @property
    def stuck(self):
        while self is Job.B:
            try:
                time.sleep(60)
            except BaseException:
                pass
    after = property(lambda self: self.value * 2)
`;

test.each([PYTHON, 'pyodide'])(
  'on %s, a property that does not come back is left out',
  (python) => {
    const { status, stdout } = pyenum(['port', write('jobs.py', SOURCE), '--python', python]);
    expect(status).toBe(0);
    expect(stdout).toContain('stuck, which raises TimeoutError for B');
    expect(stdout.match(/get \w+/g)).toEqual(['get before', 'get after']);
  },
);

test('the limit does not apply to an import, which is named once where there is no terminal', () => {
  write('slow.py', 'import enum, time\ntime.sleep(12)\nclass Job(enum.Enum):\n    A = 1\n');
  expect(pyenum(['port', 'slow.py', '--python', PYTHON])).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^still importing slow.py after 10 s; .*\n1 enum.*\n$/),
  });
});
