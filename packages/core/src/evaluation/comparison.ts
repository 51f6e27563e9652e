import { show } from '../base/json.ts';
import { attributeReader, intern, readAt, siteOf } from './attributes.ts';
import type { Context, TraceStep } from './decision.ts';
import type { Comparison } from './definition.ts';
import { OPERATORS, type Operator } from './operators.ts';

/**
 * `plan in ["pro","team"]`
 * @internal
 */
export function describeComparison({ field, operator, value, ignoreCase }: Comparison): string {
  return `${field} ${operator}${operator === 'exists' ? '' : ` ${show(value)}`}${ignoreCase ? ', ignoring case' : ''}`;
}

/** One object where a closure would be two, and a method that V8 can inline into the walk over a flag's rules. */
export class CompiledComparison {
  private readonly site: number;
  private readonly key: string;
  private readonly only: string | undefined;
  private readonly text: (text: string) => boolean;
  private readonly negated: boolean;
  private readonly test: (actual: unknown) => boolean;
  private readonly read: (context: Context) => unknown;
  private readonly comparison: Comparison;

  constructor(comparison: Comparison) {
    const { field, value, ignoreCase = false } = comparison;
    const { compile, negated = false }: Operator = OPERATORS[comparison.operator];
    const test = compile(Array.isArray(value) ? value : [value], ignoreCase);
    this.key = intern(field);
    this.site = field.includes('.') ? -1 : siteOf(this.key);
    this.only = test.only;
    this.text = test.text ?? test;
    this.negated = negated;
    this.test = test;
    this.read = attributeReader(field);
    this.comparison = comparison;
  }

  /** Most attributes are text under a plain key, and most comparisons fail: those cost one read and one test. */
  holds(context: Context, trace: TraceStep[] | undefined): boolean {
    const { site, key, only } = this;
    const actual = site < 0 || trace !== undefined ? undefined : readAt(site, context, key);
    if (typeof actual !== 'string') return this.holdsInGeneral(context, trace);
    return (
      (only === undefined ? this.text(actual) : actual === only) !== this.negated &&
      Object.hasOwn(context, key)
    );
  }

  private holdsInGeneral(context: Context, trace: TraceStep[] | undefined): boolean {
    const { comparison, test } = this;
    const actual = this.read(context);
    const byElement = Array.isArray(actual) && OPERATORS[comparison.operator].reads !== 'anything';
    const matched =
      actual !== undefined &&
      actual !== null &&
      (byElement ? actual.some(test) : test(actual)) !== this.negated;
    trace?.push({
      step: 'condition',
      matched,
      message: `${describeComparison(comparison)} (it is ${show(actual)})`,
      field: comparison.field,
      actual,
    });
    return matched;
  }
}
