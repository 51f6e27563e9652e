import {
  Composer,
  type CST,
  isAlias,
  isMap,
  isScalar,
  isSeq,
  Lexer,
  type ParsedNode,
  Parser,
  type YAMLMap,
} from 'yaml';
import { MAX_DEPTH } from '../base/json.ts';
import { type MapNode, TextError, type TreeNode, tooDeep } from './tree.ts';

/** The parser's tokens, with a stop at deep nesting before it can exhaust the stack. */
function* tokensOf(text: string): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and a scalar.
    if (parser.stack.length > MAX_DEPTH + 2) throw tooDeep(parser.offset);
  }
  yield* parser.end();
}

/** Reads YAML 1.2, in which `on` and `NO` are text, with anchors and `<<`. */
export function readYaml(text: string): TreeNode | undefined {
  // Duplicates are found later, in linear time and with their paths.
  const documents = [
    ...new Composer({ schema: 'core', uniqueKeys: false, merge: false }).compose(tokensOf(text)),
  ];
  for (const { errors, warnings } of documents) {
    const fault = errors[0] ?? warnings.find((warning) => warning.code === 'TAG_RESOLVE_FAILED');
    if (fault) throw new TextError(`is not valid YAML: ${fault.message}`, fault.pos[0]);
  }
  const [first, second] = documents.filter(
    ({ contents }) => contents && !(isScalar(contents) && contents.value === null),
  );
  if (second) throw new TextError('holds more than one YAML document', second.range[0]);

  const anchors = new Map<string, TreeNode>();
  const convertMap = ({ items }: YAMLMap.Parsed, offset: number): MapNode => {
    const entries: MapNode['entries'] = [];
    const merged: TreeNode[] = [];
    for (const { key, value } of items) {
      const at = key?.range[0] ?? offset;
      if (!isScalar(key)) throw new TextError('has a key that is not text', at);
      const node = convert(value, at);
      if (key.type === 'PLAIN' && key.source === '<<')
        merged.push(...(node.kind === 'list' ? node.items : [node]));
      // The key as it was typed: 007 is not 7.
      else entries.push({ key: key.source ?? String(key.value), offset: at, node });
    }
    const keys = new Set(merged.length > 0 ? entries.map((entry) => entry.key) : []);
    for (const node of merged) {
      if (node.kind !== 'map') throw new TextError('merges something that is not a map', node.offset);
      for (const entry of node.entries) if (!keys.has(entry.key) && keys.add(entry.key)) entries.push(entry);
    }
    return { kind: 'map', offset, entries };
  };
  const convert = (node: ParsedNode | null, fallbackOffset: number): TreeNode => {
    const offset = node?.range[0] ?? fallbackOffset;
    if (isAlias(node)) {
      const target = anchors.get(node.source);
      if (target === undefined)
        throw new TextError(`uses *${node.source} before that anchor is complete`, offset);
      return target;
    }
    let converted: TreeNode;
    if (isMap(node)) converted = convertMap(node, offset);
    else if (isSeq(node))
      converted = { kind: 'list', offset, items: node.items.map((item) => convert(item, offset)) };
    else {
      const given = node?.value ?? null;
      const value =
        typeof given === 'object' && given !== null
          ? String(node?.source)
          : (given as string | number | boolean | null);
      converted = {
        kind: 'scalar',
        offset,
        value,
        typed: typeof value === 'number' ? node?.source : undefined,
      };
    }
    if (node?.anchor) anchors.set(node.anchor, converted);
    return converted;
  };
  return first && convert(first.contents, 0);
}
