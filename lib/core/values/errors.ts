/** A value fits no member, or a definition breaks a rule about values. Python: `ValueError`. */
export class ValueError extends Error {
  override name = 'ValueError';
}

/** A name fits no member. Python: `KeyError`. */
export class KeyError extends Error {
  override name = 'KeyError';
}

/** `throw`, as an expression. */
export const fail = (message: string, Type: new (message: string) => Error = TypeError): never => {
  throw new Type(message);
};
