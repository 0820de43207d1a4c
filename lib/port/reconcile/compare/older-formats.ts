/* Takes out what an older format could not hold, so that --check does not blame a file for lacking it. */
import type { ExistingFile } from '../../model/existing.js';
import type { EnumReport } from '../../run/report.js';
import type { Translation } from '../translate/file.js';
import { outlineOf, type Outline } from './outline.js';

/** `isAskedFor`: --only names the enums, so none is left out for being new. */
export function asOfFormat(
  { format, enums }: ExistingFile,
  reports: EnumReport[],
  isAskedFor: boolean,
): EnumReport[] {
  // Up to version 0.6.0, a `_missing_` that logs got only this note.
  const noted = enums.filter(({ notes }) => notes.includes('hook _missing_'));
  const lacksHook = ({ missingLogs, origin }: EnumReport): boolean =>
    !!missingLogs && noted.some((old) => old.origin === origin);
  if (format > 3)
    return reports.map((each) => (lacksHook(each) ? { ...each, missing: null } : each));
  const older = reports
    .filter(({ beyondFormat3 }) => isAskedFor || !beyondFormat3)
    .map(asOfFormat3);
  return format === 3 ? older : older.map(asOfFormat2);
}

/** The enum without what came with format 4. */
function asOfFormat3(report: EnumReport): EnumReport {
  const computed = report.computed.filter(({ beyondFormat3 }) => !beyondFormat3);
  const isNewOrder = report.order && 'names' in report.order && report.order.beyondFormat3;
  return { ...report, computed, order: isNewOrder ? null : report.order, missing: null };
}

/** The enum without what came with format 3. */
function asOfFormat2(report: EnumReport): EnumReport {
  const computed = report.computed.filter(({ beyondFormat2 }) => !beyondFormat2);
  // An order that this machine cannot evaluate may be the one by value, which the file can have.
  const order = report.order && 'problem' in report.order ? report.order : null;
  return JSON.parse(JSON.stringify({ ...report, computed, order }), (_, value: unknown) => {
    const isText = typeof value === 'object' && value !== null && 'text' in value;
    return isText ? { noForm: 'a text only from format 3 on' } : value;
  }) as EnumReport;
}

/** Without what came with format 2, unless the file has it. Undefined if that is the whole enum. */
export function asOfFormat1(
  { report, ported, newerFields }: Translation['enums'][number],
  inFile: Outline | undefined,
): Outline | undefined {
  const fresh = outlineOf(ported);
  // Format 1 has only the enums of the modules that were named.
  if (!inFile) return report.namedAs === null ? undefined : fresh;
  dropNew(fresh.facts, ['__empty__'], inFile.facts);
  dropNew(fresh.methods, [...fresh.methods.keys()], inFile.methods);
  for (const [field, { attributes }] of fresh.members) {
    dropNew(attributes, newerFields, inFile.members.get(field)?.attributes);
  }
  return fresh;
}

function dropNew<T>(
  fresh: Map<string, T>,
  keys: string[],
  inFile: Map<string, T> | undefined,
): void {
  for (const key of keys.filter((each) => !inFile?.has(each))) fresh.delete(key);
}
