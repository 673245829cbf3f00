// Reading and printing categories.
//
//   N@num[case=nom|acc, person=$p]   an atom up to the diacritic num; @=num is exactly num; $p is shared
//   X/Y  X\Y  X|Y  X|{Y, Z}          an argument to the right, the left, either side; a set of them
//   Y:role  Y:^  Y?  Y~              where its meaning goes; the semantic head; optional; may compose
import { isOneOf } from '../../lexicon/text/lists.js';
import { atom, functor, type Argument, type Category, type Direction, type Value } from './category.js';

const DIRECTIONS: readonly Direction[] = ['/', '\\', '|'];
const ATOM = /([A-Za-z]+)(?:@(=?)([\w-]+))?(?:\[([^\]]*)\])?/y;
const MARKS = /(?::([\w.^]+))?(\?)?(~)?/y;

function readValue(text: string): Value {
  const [, variable, options] = /^(?:\$(\w+):?)?(.*)$/.exec(text) ?? [];
  return { variable, options: options ? options.split('|').sort() : undefined };
}

function parse(text: string): Category {
  let position = 0;
  const take = (pattern: RegExp): (string | undefined)[] => {
    pattern.lastIndex = position;
    const match = pattern.exec(text);
    if (!match) throw new Error(`cannot read the category ${text} at ${position}`);
    position = pattern.lastIndex;
    return match;
  };
  const primary = (): Category => {
    if (text[position] === '(') {
      position += 1;
      const inner = chain();
      take(/\)/y);
      return inner;
    }
    const [, name = '', exact, level, features] = take(ATOM);
    const pairs = (features?.split(/, */) ?? []).map((it) => it.split('='));
    return atom(name, Object.fromEntries(pairs.map(([key, value = '']) => [key, readValue(value)])), level, !!exact);
  };
  const argument = (direction: Direction): Argument => {
    const category = primary();
    const [, link, optional, composes] = take(MARKS);
    return { category, direction, link, optional: !!optional, composes: !!composes };
  };
  const set = (direction: Direction): Argument[] => {
    if (text[position] !== '{') return [argument(direction)];
    const args: Argument[] = [];
    while (take(/\{|, *|\}/y)[0] !== '}') args.push(argument(direction));
    return args;
  };
  const chain = (): Category => {
    let result = primary();
    for (let slash = text[position]; isOneOf(DIRECTIONS, slash); slash = text[position]) {
      position += 1;
      result = functor(result, set(slash));
    }
    return result;
  };
  const category = chain();
  take(/$/y);
  return category;
}

const parsed = new Map<string, Category>();

export function readCategory(text: string): Category {
  let category = parsed.get(text);
  if (!category) parsed.set(text, (category = parse(text)));
  return category;
}

export interface Style {
  /** The features to print, by their values: Nacc. */
  features?: readonly string[];
  /** Values that are left out beside others. */
  hidden?: readonly string[];
  /** Print features as CCGbank does: NP[acc]. */
  bracketed?: boolean;
  /** Print the diacritics that arguments ask for. */
  levels?: boolean;
}

function showAtom(category: Category & { kind: 'atom' }, style: Style, isArgument: boolean): string {
  const values = (style.features ?? []).flatMap((name) => {
    const options = category.features[name]?.options ?? [];
    const shown = options.filter((it) => !style.hidden?.includes(it));
    return shown.length === 0 ? options : shown.length > 2 ? [] : shown.join('·');
  });
  const features = values.map((value) => (style.bracketed ? `[${value}]` : value)).join('');
  const level = style.levels && isArgument && category.level ? `${category.exact ? '=' : '≤'}${category.level}` : '';
  return category.name + features + level;
}

export function showCategory(category: Category, style: Style = {}, isArgument = false): string {
  const inner = (it: Category, wanted: boolean): string =>
    it.kind === 'atom' ? showAtom(it, style, wanted) : `(${showCategory(it, style, wanted)})`;
  switch (category.kind) {
    case 'atom':
      return showAtom(category, style, isArgument);
    case 'conjunct':
      return `${category.category.kind === 'cluster' ? inner(category.category, false) : showCategory(category.category, style)}[conj]`;
    case 'cluster': {
      const wanted = category.members.filter(
        (it) => it.kind === 'atom' || (it.kind === 'functor' && it.args[0]?.link !== '^'),
      );
      const set = wanted.map((it) => inner(it, false)).join(', ');
      return `T${category.direction}${set ? `(T|{${set}})` : 'T'}`;
    }
    case 'functor': {
      const { result, args } = category;
      const shown = args.map((arg) => (arg.optional ? `(${inner(arg.category, true)})` : inner(arg.category, true)));
      const direction = args.every((arg) => arg.direction === args[0]?.direction) ? args[0]?.direction : '|';
      const isSet = args.length > 1 || args[0]?.optional;
      return `${inner(result, isArgument)}${direction}${isSet ? `{${shown.join(', ')}}` : shown.join()}`;
    }
  }
}
