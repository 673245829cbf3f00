// Compiles the imported roots and our own tables into the modules of dist/built/, unless those are up to date.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { checkedRoot, CLOSED_TRAITS, corrected, OPEN_TRAITS, type Root } from '../data/root.js';
import { soundTraits } from '../morphology/guess.js';
import { suffix } from '../morphology/inventory.js';
import { spell } from '../morphology/spell.js';
import { VOICE_SUFFIXES } from '../roots/frames.js';
import { packagePath } from '../roots/package.js';
import { writeIndex } from '../roots/root-index.js';
import { attempt, DevrikError } from '../text/errors.js';
import { lastWord, lower, plain } from '../text/letters.js';
import { packNumbers } from '../text/number-table.js';
import { NUMBER_WORDS } from '../text/numbers.js';
import { isBuilt, writeAllWeights, writeBuilt } from './built.js';
import { count } from './counting.js';
import { glossesText, OWN_GLOSSES } from './glosses.js';
import { importRoots } from './import.js';
import { irregularText } from './irregular.js';
import { readNewspaper, readTagged, readWordnet, SOURCES, type Synset } from './starlang.js';

const folder = packagePath('lexicon');
const files = readdirSync(folder, { recursive: true, encoding: 'utf8' })
  .filter((name) => /\.tsv?$/.test(name) && !name.endsWith('weights.ts'))
  .sort()
  .map((name) => join(folder, name));

function readTable(file: string): Root[] {
  return readFileSync(file, 'utf8')
    .split('\n')
    .flatMap((line, index) => {
      if (line.trim() === '' || line.startsWith('#')) return [];
      const [lemma = '', pos = '', traits = ''] = line.trimEnd().split('\t');
      const root = attempt(() => checkedRoot(lemma, pos, traits, [...OPEN_TRAITS, ...CLOSED_TRAITS]));
      if (root instanceof DevrikError) throw new Error(`${file}:${index + 1}: ${root.message}`);
      return root;
    });
}

/** Spellings with and without a circumflex can be different words (hala, hâlâ); capitals cannot. */
const identity = ({ pos, lemma, traits }: Root): string => `${pos} ${lower(lemma)}${traits.homonym ? ' 2' : ''}`;

function merge(imported: Root[], own: Root[]): Map<string, Root> {
  const roots = new Map(imported.map((root) => [identity(root), root]));
  // The dictionary lists function words as adjectives and adverbs too, which would let them stand anywhere.
  for (const { lemma } of own.filter(({ pos }) =>
    ['pronoun', 'determiner', 'numeral', 'particle', 'conjunction'].includes(pos),
  ))
    for (const pos of ['adjective', 'adverb', 'interjection', 'name']) roots.delete(`${pos} ${lemma}`);
  const stated = new Map<string, Root>();
  for (const root of own) {
    const traits = { ...stated.get(identity(root))?.traits, ...root.traits };
    stated.set(identity(root), { ...root, traits });
  }
  for (const [id, root] of stated) {
    if (root.traits.remove) roots.delete(id);
    else roots.set(id, corrected(roots.get(id), root));
    // The dictionary gives a word one set of sounds, so a correction holds for its noun and its adjective.
    const twin = roots.get(id.replace(/^noun /, 'adjective '));
    if (root.pos === 'noun' && twin && !root.traits.homonym) {
      const sounds = Object.entries(root.traits).filter(([name]) => /voicing|drop|doubling|front/.test(name));
      roots.set(identity(twin), corrected(twin, { ...twin, traits: Object.fromEntries(sounds) }));
    }
  }
  return roots;
}

/** Imported verbs that are just one of our verbs with voice suffixes are left to the grammar, which knows their frames. */
function dropTransparent(roots: Map<string, Root>): void {
  const [causative, passive] = [suffix(VOICE_SUFFIXES.causative), suffix(VOICE_SUFFIXES.passive)];
  for (const root of [...roots.values()].filter(({ pos, traits }) => pos === 'verb' && !traits.imported))
    for (const suffixes of [[causative], [passive], [causative, passive], [causative, causative], [passive, passive]]) {
      const id = `verb ${spell({ root, suffixes })}`;
      if (roots.get(id)?.traits.imported) roots.delete(id);
    }
}

/** The dictionary lists plurals such as çocuklar as nouns, which would let them follow a number. */
function dropPlurals(roots: Map<string, Root>, own: Root[]): void {
  const kept = new Set(own.map(identity));
  // Shorter nouns begin unrelated words: dolar, kiler.
  for (const root of [...roots.values()].filter(({ pos, lemma }) => pos === 'noun' && lemma.length > 2)) {
    const id = `noun ${spell({ root, suffixes: [suffix('PL')] })}`;
    if (!kept.has(id)) roots.delete(id);
  }
}

/** âşık ol and aşık ol are one verb, so a table's frame holds for every spelling. */
function shareFrames(roots: Map<string, Root>, own: Root[]): void {
  const stated = new Map(
    own
      .filter(({ pos, traits }) => pos === 'verb' && !traits.remove && !traits.homonym)
      .map((it) => [plain(it.lemma), identity(it)]),
  );
  for (const [id, root] of roots) {
    const twin =
      root.pos === 'verb' && root.traits.imported ? roots.get(stated.get(plain(root.lemma)) ?? '') : undefined;
    if (twin) roots.set(id, { ...twin, lemma: root.lemma });
  }
}

function compile(synsets: Synset[]): ReturnType<typeof count> {
  const numerals = NUMBER_WORDS.map((lemma): Root => ({ lemma, pos: 'numeral', traits: {} }));
  const own = [...numerals, ...files.filter((it) => it.endsWith('.tsv')).flatMap(readTable)];
  const roots = merge(importRoots(synsets), own);
  for (const [id, root] of roots) {
    const light = root.pos === 'verb' && root.lemma.includes(' ') && roots.get(`verb ${lastWord(root.lemma)}`);
    if (light) roots.set(id, { ...root, traits: { ...soundTraits(light), ...root.traits } });
  }
  shareFrames(roots, own);
  dropTransparent(roots);
  dropPlurals(roots, own);
  const examples = synsets.map((synset) => synset.text);
  return count([...roots.values()], examples, readNewspaper(), readTagged());
}

const sources = createHash('sha256');
for (const file of [...files, OWN_GLOSSES]) sources.update(readFileSync(file));
for (const file of Object.values(SOURCES)) sources.update(String(statSync(file).size));
const hash = sources.digest('hex');

writeBuilt('version', JSON.parse(readFileSync(packagePath('package.json'), 'utf8')).version);
writeAllWeights();
if (!isBuilt('roots', hash)) {
  const synsets = readWordnet();
  const { roots, figures, frequencies } = compile(synsets);
  writeBuilt('glosses', glossesText(roots, synsets));
  writeBuilt('irregular', irregularText(roots));
  writeBuilt('counts', packNumbers(figures));
  writeBuilt('frequencies', packNumbers(frequencies));
  writeBuilt('roots', writeIndex(roots), hash);
  console.error(`Compiled ${roots.length} roots and ${figures.length} counts.`);
}
