import type { EnumReport } from '../../run/report.js';

/** The enum without what only format 3 holds, so that --check does not blame an older file for it. */
export function asOfFormat2(report: EnumReport): EnumReport {
  const computed = report.computed.filter(({ isNew }) => !isNew);
  // An order that this machine cannot evaluate may be the one by value, which the file can have.
  const order = report.order && 'problem' in report.order ? report.order : null;
  return JSON.parse(JSON.stringify({ ...report, computed, order }), (_, value: unknown) => {
    const isText = typeof value === 'object' && value !== null && 'text' in value;
    return isText ? { noForm: 'a text only from format 3 on' } : value;
  }) as EnumReport;
}
