import { casesOf, installed } from '../cases';

const { check, messages, rewrites } = casesOf('sealed-class');

const IMPORTS = `import { Enum, Flag, enumeration, unique, verify } from 'pyenum';
  import { OpenEnum, Variant } from 'pyenum/extras';`;

test.each([false, true])('each way to seal, legacy decorators: %s', (experimentalDecorators) =>
  check(
    `${IMPORTS}
    import * as py from 'pyenum';
    import { enumeration as seal } from 'pyenum';
    import { hidden } from 'kit';
    @enumeration class A extends Enum<typeof A> { static X = A.auto(); }
    @seal({ name: 'B' }) class B extends Enum<typeof B> { static X = B.auto(); }
    @unique class C extends Enum<typeof C> { static X = C.auto(); }
    @py.verify('unique') class D extends Enum<typeof D> { static X = D.auto(); }
    class E extends Enum<typeof E> { static X = E.auto(); static { enumeration(this); } }
    export class F extends Enum<typeof F> { static X = F.auto(); }
    enumeration(F, { name: 'F' });
    class G extends Enum<typeof G> { static X = G.auto(); }
    verify('unique')(G);
    const H = enumeration(class H extends Enum { static X: H = H.auto(); });
    const mine = (cls: new () => object, _?: unknown) => { enumeration(cls); };
    @mine class I extends Enum<typeof I> { static X = I.auto(); }
    @hidden class J extends Enum<typeof J> { static X = J.auto(); }
    class K extends Enum<typeof K> { static X = K.auto(); }
    class L extends Enum<typeof L> { static X = L.auto(); }
    for (const cls of [K, L]) enumeration(cls);

    import { schema } from 'pyenum/extras';
    const logged = (cls: unknown, _?: unknown) => console.log(cls);
    class M extends Enum<typeof M> { static X = M.auto(); } // reported: unsealed
    console.log(M), schema(M), logged(M);
    @logged class N extends Flag<typeof N> { static X = N.auto().addAlias('Y'); } // reported: unsealed
    class O extends Variant<typeof O> { static X = O.member((x: number) => x); } // reported: unsealed
    class P extends OpenEnum { static X: P = P.member('x'); } // reported: unsealed
    `,
    {
      compilerOptions: { experimentalDecorators },
      files: installed('kit', 'export function hidden(cls: unknown, context?: unknown): void;'),
    },
  ),
);

test('a class without members needs no seal', () =>
  check(`${IMPORTS}
    class Base<Self> extends Enum<Self> { static FALLBACK = Color.fromValue(1); static n = Math.abs(1); }
    class Own extends Base<typeof Own> { static X = this.auto(); } // reported: unsealed
    class Model extends Object { static member = () => color; static X = Model.member(); }
    declare class Elsewhere extends Enum<typeof Elsewhere> { static X: Elsewhere; }
  `));

test('Self is the class itself', () =>
  check(`${IMPORTS}
    @enumeration class A extends Enum<typeof Color> { static X = A.auto(); } // reported: self
    @enumeration class B extends Flag<B> { static X = B.auto(); } // reported: self
    @enumeration class C extends Variant<typeof Command> { static X = C.member(); } // reported: self
    @enumeration class D extends Enum<typeof Color> { static X = Color.auto(); } // reported: self
    @enumeration class Maybe<T> extends Variant<{ Some: T }> { static Some = Maybe.member((x: 1) => x); }
    class Linked<Other, Self> extends Enum<Self> { declare other: Other; }
    @enumeration class E extends Linked<typeof Color, typeof E> { static X = E.auto(); }
    @enumeration class F extends Linked<typeof F, typeof Color> { static X = F.auto(); } // reported: self
  `));

test('a wrong Self is fixed, and a seal is only suggested', () => {
  const head = "import { Enum } from 'pyenum';\n";
  const source = `${head}class A extends Enum<typeof Color> { static X = A.auto(); }`;
  expect(messages(source).map(({ fix }) => fix !== undefined)).toEqual([false, true]);
  expect(rewrites(source)).toEqual([
    `${source.replace('{ Enum }', '{ Enum, enumeration }')}\nenumeration(A);`,
    source.replace('Color', 'A'),
  ]);
});

test('plain values in place of members', () =>
  check(`${IMPORTS}
    @enumeration class A extends Enum<typeof A> { static readonly FREE = 'free'; } // reported: constants
    @enumeration class B extends Flag { static readonly R = 1 << 0; } // reported: constants
    class C extends Enum<typeof C> { static readonly ONE = 1; } // reported: constants
    @enumeration class D extends Enum<typeof D> { static readonly X = D.auto(); static readonly TABLE = 'd'; }
    @enumeration class E extends Flag<typeof E> { static override readonly boundary = 'keep'; }
    @enumeration class F extends OpenEnum<typeof F> { static readonly LIMIT = 9; }
    @enumeration class G extends Enum<typeof G> { static MAX = 9; static override missing() {} }
    class Base<Self> extends Enum<Self> { static readonly PREFIX = 'enum.'; }
    @enumeration abstract class Shared extends Enum { static readonly PREFIX = 'enum.'; }
    class Loose extends Enum { static readonly PREFIX = 'enum.'; }
  `));

test('members are suggested for them', () => {
  const source = `${IMPORTS} @enumeration class A extends Enum<typeof A> { static X = 'x'; static Y = 2; }`;
  expect(rewrites(source)).toEqual([
    source.replace("'x'", "A.member('x')").replace('= 2', '= A.member(2)'),
  ]);
});

test('a subclass whose additions no member gets', () =>
  check(`${IMPORTS}
    class A extends Color { label() { return ''; } } // reported: subclass
    class B extends Animal { get legs() { return 6; } } // reported: subclass
    class C extends Enum.create('C', 'X Y') { legs = 6; } // reported: subclass
    class D extends Command { run() {} } // reported: subclass
    class E extends Color { static favourite() { return Color.RED; } }
    class Base<Self> extends Enum<Self> { static readonly FALLBACK = Color.RED; }
    @enumeration class F extends Base<typeof F> { static X = F.auto(); label() { return ''; } }
  `));
