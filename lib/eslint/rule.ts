/* Joins our rules, which read TypeScript's tree, to ESLint. */
import type { Rule, SourceCode } from 'eslint';
import ts from 'typescript';
import type { Edit, Suggestion } from './code/edits.js';
import { noteStandardLibrary } from './code/packages.js';
import { readSettings, type Settings } from './settings.js';

export interface Problem<Id extends string> {
  readonly node: ts.Node;
  readonly messageId: Id;
  readonly data?: Record<string, string>;
  /** Correct code may look like this too, so only `configs.strict` reports it. */
  readonly isDoubtful?: boolean;
  /** Applied by `--fix`, so it must not change what the program does. */
  readonly fix?: readonly Edit[];
  readonly suggestions?: readonly Suggestion[];
}

/** What a rule has to work with in one file. */
export interface Lint<Id extends string> {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  readonly settings: Settings;
  report(problem: Problem<Id>): void;
}

interface Definition<Id extends string> {
  readonly description: string;
  readonly messages: Record<Id, string>;
  readonly fixable?: 'code';
  /** Gives the function that looks at each node of the file. */
  create(lint: Lint<Id>): (node: ts.Node) => void;
}

export interface RuleModule {
  readonly meta: Rule.RuleMetaData;
  create(context: Rule.RuleContext): { 'Program:exit': () => void };
}

/** What typescript-eslint's parser leaves for rules. */
interface ParserServices {
  readonly program?: ts.Program | null;
  readonly esTreeNodeToTSNodeMap: { get(node: object): ts.SourceFile };
  readonly tsNodeToESTreeNodeMap: { get(node: ts.Node): Rule.Node | undefined };
}

const NO_TYPES =
  "pyenum's rules need type information. In eslint.config.mjs, use typescript-eslint's parser and " +
  'add { languageOptions: { parserOptions: { projectService: true } } }.';

/** So that a file is told once, and not by every rule. */
const toldOfTypes = new WeakSet<SourceCode>();

export function defineRule<Id extends string>(definition: Definition<Id>): RuleModule {
  const { description, messages, fixable } = definition;
  return {
    meta: {
      type: 'problem',
      docs: { description },
      messages: { ...messages, noTypes: NO_TYPES, suggestion: '{{title}}' },
      schema: [],
      fixable,
      hasSuggestions: true,
    },
    // By the end of the file, other rules have had most of its types worked out.
    create: (context) => ({ 'Program:exit': () => run(definition, context) }),
  };
}

/** As typescript-eslint's `disableTypeChecked` does, which cannot know of our rules. */
function hasTypesTurnedOff({ languageOptions }: Rule.RuleContext): boolean {
  const options = languageOptions.parserOptions as { projectService?: unknown } | undefined;
  return options?.projectService === false;
}

function run<Id extends string>(definition: Definition<Id>, context: Rule.RuleContext): void {
  const { sourceCode } = context;
  const services = sourceCode.parserServices as ParserServices | undefined;
  if (!services?.program) {
    if (toldOfTypes.has(sourceCode) || hasTypesTurnedOff(context)) return;
    toldOfTypes.add(sourceCode);
    context.report({ loc: { line: 1, column: 0 }, messageId: 'noTypes' });
    return;
  }
  const settings = readSettings(context.settings.pyenum);
  noteStandardLibrary(services.program);
  const check = definition.create({
    program: services.program,
    checker: services.program.getTypeChecker(),
    settings,
    report(problem) {
      if (problem.isDoubtful && !settings.strict) return;
      context.report(translate(problem, services, sourceCode));
    },
  });
  const visit = (node: ts.Node): void => {
    check(node);
    ts.forEachChild(node, visit);
  };
  visit(services.esTreeNodeToTSNodeMap.get(sourceCode.ast));
}

function translate(
  { node, messageId, data, fix, suggestions = [] }: Problem<string>,
  { tsNodeToESTreeNodeMap: nodes }: ParserServices,
  sourceCode: SourceCode,
): Rule.ReportDescriptor {
  const mapped = ts.findAncestor(node, (each) => nodes.get(each) !== undefined)!;
  const report = { node: nodes.get(mapped)!, messageId, data };
  // Of a file such as a Vue component, TypeScript sees a part, and its positions do not apply.
  if (node.getSourceFile().text !== sourceCode.text) return report;
  const apply = (edits: readonly Edit[]) => (fixer: Rule.RuleFixer) =>
    edits.map(({ start, end, text }) => fixer.replaceTextRange([start, end], text));
  return {
    ...report,
    fix: fix && apply(fix),
    suggest: suggestions.map(({ title, edits }) => ({
      messageId: 'suggestion',
      data: { title },
      fix: apply(edits),
    })),
  };
}
