/* Dotted names, such as an enum's origin. */

/** Whether `ending` is the name, or its last parts. */
export const endsIn = (dotted: string, ending: string): boolean =>
  `.${dotted}`.endsWith(`.${ending}`);

export const lastPart = (dotted: string): string => dotted.slice(dotted.lastIndexOf('.') + 1);
