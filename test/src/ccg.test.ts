import { describe, expect, test } from 'vitest';
import { CONJ } from '../../src/ccg/category.js';
import { lattice } from '../../src/ccg/lattice.js';
import { readCategory as read, showCategory } from '../../src/ccg/notation.js';
import { combinator, raise } from '../../src/ccg/rules.js';
import { application, identity, showOrdering, skipOptional } from '../../src/order/ordering.js';
import { HOFFMAN } from '../../src/order/theory.js';

const show = (category) => showCategory(category, { features: ['case'] });

describe('set-CCG', () => {
  const combine = combinator({ lattice: lattice([]), parallel: ['case'] });
  const results = (left, right) => combine(left, right).map((it) => `${it.rule} ${show(it.category)}`);
  const [nom, acc, verb] = ['N[case=nom]', 'N[case=acc]', 'S|{N[case=nom]:subject, N[case=acc]:object}'].map(read);
  const clusterOf = (first, second) => combine(raise(first, '/'), raise(second, '/'))[0].category;

  test('Hoffman (10): a verb finds its arguments in any order, on either side', () => {
    expect(results(nom, verb)).toEqual(['< S|Nacc']);
    expect(results(verb, acc)).toEqual(['> S|Nnom']);
    expect(results(read('N[case=dat]'), verb)).toEqual([]);
  });

  test('Hoffman (12): composition unites the argument sets, and keeps the roles apart', () => {
    const [{ category, rule }] = combine(read('G|N[case=gen]:subject'), read('S|{N[case=nom]:subject, G:object~}'));
    expect([rule, show(category)]).toEqual(['<B', 'S|{Nnom, Ngen}']);
    expect(category.args.map((it) => it.link)).toEqual(['subject', 'object.subject']);
  });

  test('Hoffman (13): raised phrases compose, coordinate and then take the verb', () => {
    const cluster = clusterOf(nom, acc);
    const conjunct = combine(CONJ, cluster)[0].category;
    expect(results(cluster, conjunct)).toEqual(['& T/(T|{Nnom, Nacc})']);
    expect(results(cluster, verb)).toEqual(['> S']);
    expect(results(clusterOf(acc, nom), conjunct)).toEqual([]);
  });

  test('type-raising keeps the order', () => {
    expect(results(verb, clusterOf(nom, acc))).toEqual([]);
  });

  test('ordinary categories compose harmonically, crossed, and in higher degrees', () => {
    expect(results(read('X/Y~'), read('Y/Z'))).toEqual(['>B X/Z']);
    expect(results(read('Y/Z'), read('X\\Y~'))).toEqual(['<Bx X/Z']);
    expect(results(read('X/Y~'), read('(Y/Z)/W'))).toEqual(['>B2 (X/Z)/W']);
  });

  test('a shared variable carries agreement from a suffix to the subject', () => {
    const [{ category }] = combine(read('S[person=$p]|N[person=$p]:subject'), read('S\\S[person=1]:^~'));
    expect(results(read('N[person=1]'), category)).toEqual(['< S']);
    expect(results(read('N[person=2]'), category)).toEqual([]);
  });
});

describe('Bozşahin §5: English plurals, with another lattice', () => {
  const combine = combinator({ lattice: lattice([['base', 'num', 'free']]) });
  const LEXICON = {
    boy: 'N@base',
    gun: 'N@base',
    s: 'N@num\\N@base',
    four: 'N@num/N@=num',
    green: 'N@num/N@num',
    toy: 'N@base/N@base',
  };
  const derive = (words) =>
    words.length === 1
      ? [{ category: read(LEXICON[words[0]]), meaning: words[0] === 's' ? 'plu' : words[0] }]
      : words.slice(1).flatMap((_, at) =>
          derive(words.slice(0, at + 1)).flatMap((left) =>
            derive(words.slice(at + 1)).flatMap((right) =>
              combine(left.category, right.category).map(({ category, functor }) => ({
                category,
                meaning: functor === 'left' ? `${left.meaning}(${right.meaning})` : `${right.meaning}(${left.meaning})`,
              })),
            ),
          ),
        );

  test.each([
    ['four boy s', ['four(plu(boy))']],
    ['toy gun s', ['plu(toy(gun))']],
    ['four toy gun s', ['four(plu(toy(gun)))']],
    ['four green gun s', ['four(green(plu(gun)))']],
    ['four boy', []],
  ])('%s', (text, meanings) => {
    expect(derive(text.split(' ')).map((it) => it.meaning)).toEqual(meanings);
  });
});

test('Hoffman (15): the ordering rules', () => {
  const [narrow] = HOFFMAN.categories.main;
  expect(showOrdering(narrow)).toBe('I/(Background)\\(Topic)\\(Neutral)\\Focus');
  expect([skipOptional(narrow), application(narrow, 'focus', 'right'), application(narrow, 'topic', 'left')]).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
  expect(showOrdering(skipOptional(application(narrow, 'focus', 'left')))).toBe('I/(Background)\\(Topic)');
  expect([identity('background', 'background'), identity('topic', 'focus')]).toEqual(['background', undefined]);
});
