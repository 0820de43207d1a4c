/* The static fields that declare an enum's members and aliases. */
import { bitLength, isSingleBit } from '../../core/internal.js';
import { isFlag, type Member, type PortedEnum } from '../model/file.js';
import { signatureOf } from '../model/format.js';
import { propertyAccess, propertyKey } from '../model/syntax.js';
import { renderDoc } from './lines.js';
import { renderValue, renderValues } from './values.js';

/** `A.or(B)` if earlier members make up the bits, else the number. */
function renderBits(bits: bigint, singles: Map<bigint, string>, isWide: boolean): string {
  const parts = [...singles].filter(([bit]) => bit & bits);
  if (parts.length > 1 && parts.reduce((sum, [bit]) => sum | bit, 0n) === bits) {
    const [first, ...rest] = parts.map(([, reference]) => reference);
    return `${first}.or(${rest.join(', ')})`;
  }
  if (isSingleBit(bits) && isWide) return `1n << ${bitLength(bits) - 1}n`;
  return (bits > 255n ? `0x${bits.toString(16)}` : `${bits}`) + (isWide ? 'n' : '');
}

export function renderMembers({ local, base, isWide, members, docs }: PortedEnum): string[] {
  /** The members so far that have a single bit, by that bit. */
  const singles = new Map<bigint, string>();

  function valueOf(field: string, { value }: Member): string {
    if (!isFlag(base) || !('text' in value)) return renderValue(value);
    const bits = BigInt(value.text);
    const source = renderBits(bits, singles, isWide);
    if (isSingleBit(bits)) singles.set(bits, propertyAccess(local, field));
    return source;
  }

  function memberCall(field: string, member: Member): string {
    const { attributes, valueAliases, nameAliases } = member;
    const args = [valueOf(field, member), ...[...attributes.values()].map(renderValue)];
    return [
      `member(${args.join(', ')})`,
      ...(valueAliases.length > 0 ? [`addValueAlias(${renderValues(valueAliases)})`] : []),
      ...nameAliases.map((name) => `addAlias(${renderValue(name)})`),
    ].join('.');
  }

  return [...members].flatMap(([field, member]) => {
    const call =
      'aliasOf' in member
        ? `alias(${propertyAccess(local, member.aliasOf)})`
        : memberCall(field, member);
    const doc = docs.get(field);
    const signature = doc?.isSigned ? ` ${signatureOf(doc.lines)}` : '';
    return [
      ...renderDoc(doc),
      `static readonly ${propertyKey(field)} = ${local}.${call};${signature}`,
    ];
  });
}
