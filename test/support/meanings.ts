// Random meanings over everyday words, for the property tests.
import fc from 'fast-check';

const oneOf = fc.constantFrom;
const some = (fields, requiredKeys) => fc.record(fields, { requiredKeys, noNullPrototype: true });

export const NAMES = ['Elif', 'Murat', 'Selin', 'Kemal', 'Zeynep', 'Burak'];
const PEOPLE = ['öğretmen', 'doktor', 'çocuk', 'avukat', 'komşu', 'müdür', 'hemşire'];
const THINGS = ['kitap', 'mektup', 'araba', 'çanta', 'dolap', 'gazete', 'bardak', 'çiçek'];
const ADJECTIVES = ['küçük', 'yeşil', 'eski', 'büyük'];

const thing = fc.oneof(
  oneOf(...THINGS),
  some(
    { noun: oneOf(...THINGS), adjectives: fc.tuple(oneOf(...ADJECTIVES)), reference: oneOf('indefinite', 'specific') },
    ['noun', 'adjectives'],
  ),
  some({ noun: oneOf(...THINGS), reference: oneOf('bare', 'indefinite') }, ['noun', 'reference']),
  some({ noun: oneOf(...THINGS), possessor: oneOf('Canan', 'ben'), plural: fc.constant(true) }, ['noun', 'possessor']),
);
const person = fc.oneof(
  oneOf(...NAMES),
  oneOf(...PEOPLE),
  some({ noun: oneOf(...PEOPLE), determiner: oneOf('bu', 'şu') }, ['noun', 'determiner']),
);

const shared = {
  subject: fc.oneof(person, oneOf('ben', 'sen', 'biz', 'siz')),
  tense: oneOf('past', 'evidential', 'progressive', 'future', 'aorist', 'necessitative'),
  negated: fc.constant(true),
  time: oneOf('dün', 'bugün'),
  place: oneOf('bahçe', 'Ankara'),
};
const clause = (fields) => some({ ...shared, ...fields }, ['subject', 'tense', ...Object.keys(fields)]);

const fact = some({ verb: oneOf('gel', 'ağla'), subject: oneOf('Ferit', 'Derya'), form: fc.constant('fact') }, [
  'verb',
  'subject',
  'form',
]);

export const meanings = fc.oneof(
  clause({ verb: oneOf('gör', 'sat', 'bul', 'kaybet', 'temizle'), object: thing }),
  clause({ verb: oneOf('güven', 'kork', 'yardım et', 'bekle', 'evlen'), object: person }),
  clause({ verb: oneOf('ver', 'göster', 'gönder'), object: thing, goal: oneOf('Ferit', 'Derya') }),
  clause({ verb: oneOf('bil', 'unut'), object: fact }).filter(({ time, place }) => !time && !place),
);
