/** A value fits no member, or a definition breaks a rule about values. Python: `ValueError`. */
export class ValueError extends Error {
  override name = 'ValueError';
}

/** A name fits no member. Python: `KeyError`. */
export class KeyError extends Error {
  override name = 'KeyError';
}

/** Goes by name too, since another installed copy of the library has its own class. */
export function isValueError(error: unknown): error is ValueError {
  return error instanceof ValueError || (error instanceof Error && error.name === 'ValueError');
}
