import jsTokens from 'js-tokens';

/** A piece of text in the code. */
export interface Mention {
  readonly text: string;
  readonly offset: number;
  /** It stands where only a flag's key can. */
  readonly isKey: boolean;
}

const GATES = /^(requireFeature|RequireFeature|whenFeature)$/;
const CHECKS = /^(isEnabled|getValue|getVariant|getPayload|getFeatureConfig|get|explain|evaluate)$/;
const CLIENTS = /^(features|featureConfig)$/;
const IGNORED = /Comment$|^WhiteSpace$|^LineTerminatorSequence$/;

interface Bracket {
  /** The function that is called, or the property whose value this is. */
  readonly name: string;
  commas: number;
}

/** `features.check(`, or Hono's `c.get('featureConfig').check(` */
const isClient = (before: readonly string[]): boolean =>
  CLIENTS.test(before.at(-4) ?? '') || /^['"]featureConfig['"]\)$/.test(before.slice(-5, -3).join(''));

/** Whether a text here is a key: `requireFeature('k')`, `requireFeature({ all: ['k'] })`, `config: { feature: 'k' }`, … */
function isKeyPosition(brackets: readonly Bracket[], before: readonly string[]): boolean {
  const [inner, outer, outermost] = brackets.slice(-3).reverse();
  const property = before.at(-1) === ':' ? before.at(-2) : undefined;
  if (inner?.name === 'all' || inner?.name === 'any')
    return outer?.name === 'feature' || (GATES.test(outermost?.name ?? '') && outermost?.commas === 0);
  if (property === 'feature') return inner?.name === 'config';
  if (property === 'flag')
    return outer?.name === 'maintenanceMode' || before.slice(-5, -3).join('') === 'maintenanceMode,';
  if (before.at(-1) !== '(') return false;
  const called = before.at(-2) ?? '';
  return GATES.test(called) || (CHECKS.test(called) && isClient(before));
}

/** Every string in a JavaScript or TypeScript source, comments aside. */
export function* mentionsIn(source: string, jsx: boolean): Iterable<Mention> {
  const brackets: Bracket[] = [];
  const before: string[] = [];
  let pending: Mention | undefined;
  let end = 0;
  for (const { type, value } of jsx ? jsTokens(source, { jsx: true }) : jsTokens(source)) {
    const offset = end;
    end += value.length;
    if (IGNORED.test(type)) continue;
    // Followed by `+`, a text is only part of a key.
    if (pending) yield { ...pending, isKey: pending.isKey && value !== '+' };
    pending = undefined;
    if (type === 'StringLiteral' || type === 'NoSubstitutionTemplate' || type === 'JSXString') {
      pending = {
        text: value.slice(1, -1).replace(/\\(['"`\\])/g, '$1'),
        offset,
        isKey: isKeyPosition(brackets, before),
      };
    } else if (value === 'maintenanceMode') yield { text: 'maintenance-mode', offset, isKey: false };
    else if (/^[([{]$/.test(value))
      brackets.push({ name: before.at(before.at(-1) === ':' ? -2 : -1) ?? '', commas: 0 });
    else if (/^[)\]}]$/.test(value)) brackets.pop();
    else if (value === ',' && brackets.length > 0) (brackets.at(-1) as Bracket).commas++;
    if (before.push(value) > 5) before.shift();
  }
  if (pending) yield pending;
}
