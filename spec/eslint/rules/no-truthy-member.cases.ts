import { casesOf } from '../cases';

const { check, rewrites } = casesOf('no-truthy-member');

test('each kind of condition', () =>
  check(`
    if (perm.and(Perm.R)) {} // reported: flag
    if (perm.hasAny(Perm.R) || !perm.isEmpty || perm.value) {}
    while (perm) break; // reported: flag
    do break; while ((bits)); // reported: flag
    for (; perm.not(); ) break; // reported: flag
    perm ? 1 : 2; // reported: flag
    text ? perm : bits;
    !perm; // reported: flag
    Boolean(perm); // reported: flag
    perm.and(Perm.R) && console.log(); // reported: flag
    const either = perm || Perm.R; // reported: flag
    const maybe = text && perm;
    if (text && perm) {} // reported: flag
    (text && perm.and(Perm.R)) && console.log(); // reported: flag
    const fallback = (text ? perm : undefined) || Perm.R;
    [perm].filter((each) => each.and(Perm.R)); // reported: flag
    [perm].some(function (each) { return each.and(Perm.R); }); // reported: flag
    [perm].map((each) => each.and(Perm.R));
    <F extends Perm>(f: F) => (f ? 1 : 0); // reported: flag
  `));

test('a member whose value may be zero', () =>
  check(`
    import { Enum, IntEnum, StrEnum } from 'pyenum';
    import { exact } from 'pyenum/extras';
    if (level) {} // reported: zero
    if (level.value || level === Level.ON) {}
    if (StrEnum.create('E', { NONE: '', A: 'a' }).A) {} // reported: zero
    if (Enum.create('E', { NONE: 0n }).NONE) {} // reported: zero
    if (IntEnum.create('E', 'A B', { start: 0 }).A) {} // reported: zero
    if (IntEnum.create('E', { A: 1 }).A) {}
    if (color && status && animal && open && command) {}
  `));

test('a test for presence is fine', () =>
  check(`
    declare const user: { perm: Perm; level?: Level; other: Perm | null; or: Perm | false } | undefined;
    declare const byName: Record<string, Perm>, list: Level[];
    if (user?.perm && user.level && user.other && user.or) {}
    if (Perm.tryFromValue(1)) {}
    if (byName[text] && byName.admin && list[0]) {}
    const found = byName[text], [first] = list;
    if (found && first) {}
    class Row { grants!: Perm; isLoaded = () => !!this.grants; }
    if (user?.other?.and(Perm.R)) {} // reported: flag
    if (byName[text].and(Perm.R)) {} // reported: flag
  `));

test('a flag that may eject a number', () =>
  check(`
    import { Flag } from 'pyenum';
    const Loose = Flag.create('Loose', 'A B', { boundary: 'eject' });
    if (Loose.A.and(Loose.B)) {} // reported: flag
  `));

test('without strictNullChecks, any variable may be absent', () =>
  check(
    `if (perm && level) {}
    if (perm.and(Perm.R)) {} // reported: flag`,
    { compilerOptions: { strictNullChecks: false } },
  ));

test.each([
  ['if (perm.and(Perm.R)) {}', ['if (perm.hasAny(Perm.R)) {}']],
  ['if (perm) {}', ['if (!perm.isEmpty) {}']],
  ['if (!perm) {}', ['if (perm.isEmpty) {}']],
  ['while (level || text) {}', ['while (level.value || text) {}']],
  ['const shown = level && text;', ['const shown = Boolean(level.value) && text;']],
  ['const either = perm || Perm.R;', []],
])('suggestions for %s', (source, expected) => expect(rewrites(source)).toEqual(expected));
