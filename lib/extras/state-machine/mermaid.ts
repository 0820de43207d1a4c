import type { AnyMember } from '../../index.js';
import type { Graph } from './transitions.js';

/** Leaves letters, digits and underscores inside a word. All else becomes a character code. */
function label(name: string): string {
  return name.replace(
    /[^\p{L}\p{N}_]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu,
    (char) => `#${char.codePointAt(0)};`,
  );
}

/** States get made-up ids, so that no name can be taken for a keyword. */
export function toMermaid<E extends AnyMember>(graph: Graph<E, never>): string {
  const ids = new Map([...graph.keys()].map((state, i) => [state, `s${i}`]));
  const lines = [...ids].map(([state, id]) => `state "${label(state.name!)}" as ${id}`);
  for (const [from, moves] of graph) {
    for (const to of moves.keys()) lines.push(`${ids.get(from)} --> ${ids.get(to)}`);
  }
  return ['stateDiagram-v2', ...lines].join('\n  ');
}
