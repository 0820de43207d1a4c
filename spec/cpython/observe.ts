// Builds a definition and records what pyenum does with it. The twin of observe.py.
import * as pyenum from 'pyenum';

const { Enum, Flag, IntEnum, KeyError, defineEnum, enumeration, unique, verify } = pyenum;

const HOOKS = {
  name: (name, start, count, last) => `${name}/${count}/${last.length}`,
  count: (name, start, count) => 2 ** ((start + count + name.length) % 4),
  last: (name, start, count, last) =>
    2 ** new Set(last.map((value) => JSON.stringify(encode(value)))).size,
};

const MISSING = {
  first() {
    return this.members()[0];
  },
  wrong: () => 'x',
  raise() {
    throw new KeyError("'refused'");
  },
};

function decode(value, wide = false) {
  if (typeof value === 'string') return value;
  if (value.tuple) return value.tuple.map((item) => decode(item));
  return !wide && Number.isSafeInteger(+value.int) ? +value.int : BigInt(value.int);
}

function encode(value) {
  if (value instanceof Enum) {
    return { name: value.name, value: encode(value.value), str: String(value), repr: value.repr() };
  }
  if (typeof value === 'number' || typeof value === 'bigint') return { int: String(value) };
  return Array.isArray(value) ? value.map(encode) : (value ?? null);
}

function build({ base, hook, missing, boundary, members, form, start, wide }) {
  class Base extends pyenum[base] {}
  if (hook) Base.generateNextValue = HOOKS[hook];
  if (missing) Base.missing = MISSING[missing];
  if (form === 'names')
    return Base.create('E', members.map((m) => m.name).join(' '), { start, boundary });
  if (form === 'pairs') {
    const items = members.map((m) => ('value' in m ? [m.name, decode(m.value, wide)] : m.name));
    return Base.create('E', items, { boundary });
  }
  class E extends Base {}
  if (boundary) E.boundary = boundary;
  const field = ({ name }) => (name in Base ? `${name}_` : name);
  members.forEach((m, i) => {
    const earlier = (n) => E[field(members[n % i])];
    if ('value' in m) E[field(m)] = E.member(decode(m.value, wide));
    else if ('alias' in m) E[field(m)] = m.bare ? earlier(m.alias) : E.alias(earlier(m.alias));
    else if ('union' in m) {
      const union = earlier(m.union[0]).or(earlier(m.union[1]));
      E[field(m)] = E.member(union);
    } else E[field(m)] = E.auto();
  });
  return enumeration(E);
}

/** A table has values and `auto()`, but cannot refer to another member or choose a start. */
export const fitsTable = ({ form, start, members }) =>
  form === 'names' ? start === 1 : form === 'pairs' || members.every((m) => 'value' in m || m.auto);

function buildFromTable({ base, hook, missing, boundary, members, form, wide }) {
  const entry = (m) => ('value' in m ? decode(m.value, wide) : {});
  const table =
    form === 'names'
      ? members.map((m) => m.name)
      : Object.fromEntries(members.map((m) => [m.name, entry(m)]));
  class E extends defineEnum()(pyenum[base], table) {}
  if (hook) E.generateNextValue = HOOKS[hook];
  if (missing) E.missing = MISSING[missing];
  if (boundary) E.boundary = boundary;
  // A bad table throws on the first use.
  E.members();
  return E;
}

export function observe(spec, isTable = false) {
  const seen = {};
  const see = (key, action) => {
    try {
      seen[key] = encode(action());
    } catch (error) {
      seen[key] = { error: error.name, message: error.message };
    }
  };

  let E;
  see('define', () => void (E = (isTable ? buildFromTable : build)(spec)));
  if (!E) return seen;
  if (spec.check)
    see('verify', () => (spec.check === '@unique' ? unique : verify(spec.check))(E) === E);
  const named = E.entries().map(([, member]) => member);
  if (named.length && spec.addAlias && spec.base !== 'UniqueEnum') {
    see('addAlias', () => void named.at(-1).addAlias(spec.addAlias));
  }
  if (named.length && spec.addValueAlias !== null) {
    see('addValueAlias', () => void named.at(-1).addValueAlias(decode(spec.addValueAlias)));
  }

  see('members', () => [...E]);
  see('entries', () => E.entries());
  for (const name of ['A', 'a', 'NEW', 'auto', 'constructor']) {
    see(`fromName ${name}`, () => E.fromName(name));
    see(`hasName ${name}`, () => E.hasName(name));
  }
  const subjects = named.slice(0, 4);
  const probes = spec.probes.map((probe) => decode(probe));
  probes.forEach((probe, i) => {
    see(`has ${i}`, () => E.has(probe));
    see(`fromValue ${i}`, () => E.fromValue(probe));
    if (E.prototype instanceof Flag && i < 2 && seen[`fromValue ${i}`].repr)
      subjects.push(E.fromValue(probe));
  });

  const other = (spec.base.startsWith('Int') ? IntEnum : pyenum[spec.base]).create('Other', 'X').X;
  subjects.forEach((a, i) => {
    if (/^(Int|Str)/.test(spec.base)) see(`json ${i}`, () => JSON.parse(JSON.stringify(a)));
    if (a instanceof Flag) {
      see(`not ${i}`, () => a.not());
      see(`iterate ${i}`, () => [...a]);
      see(`size ${i}`, () => a.size);
      see(`isEmpty ${i}`, () => a.isEmpty);
    }
    [...subjects, ...probes.slice(0, 2), other].forEach((b, j) => {
      const call = (method, key = method) => see(`${key} ${i} ${j}`, () => a[method](b));
      call('equals');
      if (a.compareTo) ['lt', 'le', 'gt', 'ge'].forEach((method) => call(method));
      if (j < subjects.length) {
        see(`is ${i} ${j}`, () => a === b);
        see(`< ${i} ${j}`, () => a < b);
      }
      if (a instanceof Flag) {
        ['or', 'and', 'xor'].forEach((method) => call(method));
        call('has', 'contains');
        if (j < subjects.length) ['without', 'hasAny'].forEach((method) => call(method));
      }
    });
  });
  return seen;
}
