// The theories that come with the package, in the form of a theory file. docs/theories.md says what each condition means.

const HOFFMAN = {
  // A category without a focus serves where the verb is the focus, or the whole sentence is.
  categories: {
    main: ['I/(Background)\\(Topic)\\(Neutral)\\Focus', 'I/(Background)\\(Topic)\\(Neutral)'],
    subordinate: ['I\\(Topic)\\(Neutral)\\Focus', 'I\\(Topic)\\(Neutral)'],
  },
  rules: {
    'wh-not-postverbal': {
      when: { side: 'after', asks: true },
      verdict: 'ungrammatical',
      explanation: 'a question word does not follow the verb',
    },
    'embedded-verb-final': {
      when: [{ displaced: 'stranded' }, { displaced: 'out', slot: ['neutral', 'focus', 'unit'] }],
      verdict: 'ungrammatical',
      explanation: 'a phrase leaves an embedded clause only for the main topic or background',
    },
    'new-not-background': {
      when: [
        { side: 'after', given: false },
        { side: 'after', focus: true },
      ],
      unless: { asks: true },
      verdict: 'infelicitous',
      explanation: 'a new entity, or the answer to the question, does not follow the verb',
    },
    'new-not-topic': {
      when: { slot: 'topic', given: false },
      verdict: 'infelicitous',
      explanation: 'a new entity is no topic',
    },
    'caseless-object-adjacent': {
      when: { caseless: true },
      unless: [{ slot: 'unit' }, { mentioned: true, confusable: false, slot: ['topic', 'background'] }],
      verdict: 'ungrammatical',
      explanation: 'a caseless object stays right before its verb',
    },
    'focus-preverbal': {
      when: { slot: ['topic', 'neutral'], focus: true },
      verdict: 'marked',
      explanation: 'the focus stands right before the verb, and needs stress anywhere earlier',
    },
    'caseless-object-moved': {
      when: { slot: ['topic', 'background'], caseless: true, mentioned: true, confusable: false },
      verdict: 'marked',
      explanation: 'a caseless object leaves its verb only because the context has mentioned it',
    },
    'stress-not-postverbal': {
      when: { side: 'after', stress: true },
      verdict: 'ungrammatical',
      explanation: 'nothing after the verb bears the main stress',
    },
    'stress-on-focus': {
      when: { stress: true, presupposed: true },
      verdict: 'infelicitous',
      explanation: 'the main stress falls on the answer, and not on what the question has',
    },
    'particle-not-background': {
      when: { side: 'after', particle: ['sadece', 'yalnız', 'yalnızca', 'bile'] },
      verdict: 'infelicitous',
      explanation: 'its particle makes it a focus, and a focus does not follow the verb',
    },
    'particle-on-focus': {
      when: { presupposed: true, particle: ['sadece', 'yalnız', 'yalnızca', 'bile', 'de'], question: 'narrow' },
      unless: { slot: 'topic', particle: 'de' },
      verdict: 'infelicitous',
      explanation: 'its particle makes it the focus, but the question asks for another phrase',
    },
    'contrast-not-background': {
      when: [
        { side: 'after', contrastive: true },
        { side: 'after', particle: 'ise' },
      ],
      verdict: 'infelicitous',
      explanation: 'a contrastive topic does not follow the verb',
    },
    'pronoun-continues': {
      when: { side: 'before', continues: true, pronoun: true, particle: 'none', stress: false, question: 'none' },
      verdict: 'infelicitous',
      explanation: 'a subject that goes on from the last sentence is left out, since a pronoun signals a shift',
    },
    // These are about a whole sentence, so `judge` checks them itself.
    'answers-question': { verdict: 'infelicitous', explanation: 'an answer gives what its question asks for' },
    'short-answer-case': {
      verdict: 'infelicitous',
      explanation: 'a short answer has the case of the phrase that it stands for',
    },
    'all-new-order': {
      verdict: 'infelicitous',
      explanation: 'where the whole event is news, its subject is not put in the focus',
    },
    'pronoun-for-contrast': {
      verdict: 'infelicitous',
      explanation: 'a subject that is set against the last one is not left out',
    },
  },
};

/** After Göksel and Özsoy (2000): the whole field before the verb can hold the focus. */
const FOCUS_FIELD = {
  extends: 'hoffman',
  rules: {
    'focus-preverbal': 'off',
    'caseless-object-moved': 'off',
    'caseless-object-adjacent': {
      unless: [{ slot: 'unit' }, { given: true, confusable: false, slot: ['topic', 'background'] }],
    },
  },
};

export const THEORY_DATA = { hoffman: HOFFMAN, 'focus-field': FOCUS_FIELD };
