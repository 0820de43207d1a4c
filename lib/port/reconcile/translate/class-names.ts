import { isAdapter } from '../../../core/internal.js';
import type { Notes } from './notes.js';

/** Gives out the names in one class. A name that its base has taken gets an underscore and a note. */
export class ClassNames {
  readonly #Base: { prototype: object };
  readonly #used: Set<string>;
  readonly #memberFields: ReadonlySet<string>;
  readonly #notes: Notes;

  /** `wanted` are the Python names of the attributes, properties and methods. */
  constructor(Base: { prototype: object }, wanted: string[], memberFields: string[], notes: Notes) {
    this.#Base = Base;
    this.#used = new Set(wanted);
    this.#memberFields = new Set(memberFields);
    this.#notes = notes;
  }

  /** For a field or a getter. */
  fieldFor(name: string): string {
    if (!(name in this.#Base.prototype) || isAdapter(name)) return name;
    const field = this.unused(name);
    this.#notes.add(
      `the name of attribute ${name}, which members have already; it is ${field} here`,
    );
    return field;
  }

  /** Unlike a field, a method would be called in place of an adapter of its name. */
  methodFor(name: string): string {
    const isTaken = name in this.#Base.prototype || isAdapter(name) || name === 'then';
    return this.#noted(name, isTaken ? this.unused(name) : name);
  }

  staticFor(name: string): string {
    let method = name;
    while (method in this.#Base || this.#memberFields.has(method) || method === 'then')
      method += '_';
    return this.#noted(name, method);
  }

  unused(stem: string): string {
    let name = stem;
    while (this.#used.has(name)) name += '_';
    this.#used.add(name);
    return name;
  }

  #noted(name: string, method: string): string {
    if (method !== name)
      this.#notes.add(`the name of method ${name}, which is taken; it is ${method} here`);
    return method;
  }
}
