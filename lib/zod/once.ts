/** Runs the step at the first call. Later calls return its result again, or throw its error again. */
export function once<T>(step: () => T): () => T {
  let outcome: { result: T } | { error: unknown } | undefined;
  return () => {
    try {
      outcome ??= { result: step() };
    } catch (error) {
      outcome = { error };
    }
    if ('error' in outcome) throw outcome.error;
    return outcome.result;
  };
}
