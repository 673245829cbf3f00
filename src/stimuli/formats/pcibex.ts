// A table and a script for PCIbex.
import { NO, YES } from '../sheet/answers.js';
import { trialsOf, type LazyStudy, type Trial } from '../study.js';
import type { Task } from './names.js';
import type { Session } from './session.js';
import { csv, identifiers, rowsOf, tableOf } from './table.js';

/** PCIbex shows text as HTML. Quotes need no escape outside a tag, and DashedSentence would show one as it is. */
const asHtmlText = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;').replaceAll('\n', '<br>');

/** With hideUnderscores, DashedSentence shows the words between two spaces as one region. */
const dashed = ({ regions }: Trial): string => regions.map((it) => it.text.replaceAll(' ', '_')).join(' ');

const headersOf = (study: LazyStudy): string[] => identifiers([...tableOf(study).headers, 'dashed']);

export function pcibexTable(study: LazyStudy): Generator<string> {
  const { row } = tableOf(study);
  return csv(
    headersOf(study),
    rowsOf(trialsOf(study), (trial) => [...row(trial), dashed(trial)]),
    asHtmlText,
  );
}

const TASKS: Record<Task, string> = {
  rating: `  newText("sentence", row.sentence).center().print(),
  newScale("rating", ...POINTS).labelsPosition("top").before(newText("worst", TEXTS.worst)).after(newText("best", TEXTS.best))
    .center().print().log().wait().remove(),
  getText("sentence").remove(),`,
  reading: `  newController("DashedSentence", { s: row.dashed, hideUnderscores: true }).print().log().wait().remove(),`,
  speeded: `  ...(row.context ? [newButton("seen", TEXTS.next).center().print().wait().remove(), getText("context").remove()] : []),
  newText("cross", "+").center().print(),
  newTimer("fixation", TIMING.fixation).start().wait(),
  getText("cross").remove(),
  newController("DashedSentence", {
    s: row.dashed, hideUnderscores: true, mode: "speeded acceptability", display: "in place",
    wordTime: TIMING.region, wordPauseTime: TIMING.pause,
  }).center().print().wait().remove(),
  newText("prompt", TEXTS.acceptable).center().print(),
  newTimer("deadline", TIMING.deadline).log().start(),
  newKey("judgement", "FJ").log("first").callback(getTimer("deadline").stop()),
  getTimer("deadline").wait(),
  getKey("judgement").disable(),
  getText("prompt").remove(),`,
};

/** The columns that Ibex and PennController give their results, which ours must not repeat. */
const TAKEN = ['Group', 'Type', 'Label', 'Parameter', 'Value', 'EventTime', 'Comments', 'participant', 'correct'];

/** For each column of the results, the one of the table that it comes from. */
function logged(study: LazyStudy): Record<string, string> {
  const [names, headers] = [tableOf(study).headers, headersOf(study)];
  const isWanted = (name: string): boolean =>
    !/^(context|sentence|rules|gloss|choices|(region|syllables|morphemes|open)\d+)$/.test(name);
  const columns = headers.filter((_, at) => at < names.length && isWanted(names[at] ?? ''));
  const results = identifiers([...TAKEN, ...columns.map((it) => (it === 'Group' ? 'list_name' : it))]).slice(
    TAKEN.length,
  );
  return Object.fromEntries(results.map((it, at) => [it, columns[at] ?? '']));
}

export function pcibexScript(
  study: LazyStudy,
  { task, texts, scale, asksQuestions, idParameters, timing }: Session,
): string {
  const html = Object.fromEntries(Object.entries(texts).map(([name, text]) => [name, asHtmlText(text)]));
  const constants = {
    TEXTS: html,
    LISTS: study.lists.map(asHtmlText),
    POINTS: Array.from({ length: scale }, (_, at) => String(at + 1)),
    TIMING: timing,
    LOGGED: logged(study),
  };
  return `// Made by Devrik, format 1. Upload stimuli.csv to Resources, and this file to Scripts.
PennController.ResetPrefix(null);
DebugOff();
SetCounter("counter", "inc", 1);

${Object.entries(constants)
  .map(([name, value]) => `const ${name} = ${JSON.stringify(value, null, name === 'TEXTS' ? 2 : 0)};`)
  .join('\n')}

const address = new URLSearchParams(window.location.search);
const participant = ${JSON.stringify(idParameters)}.map((name) => address.get(name)).find(Boolean) || Math.random().toString(36).slice(2);
// Without ?list=, PCIbex picks a Group by its counter. The rows are already in their random order.
const asked = address.get("list");
const list = LISTS.includes(asked) ? asked : LISTS[Number(asked) - 1];
const isRefused = asked !== null && list === undefined;

if (isRefused) Sequence("refused");
else Sequence("consent", "counter", "instructions", ${study.list(1).next().value?.type === 'practice' ? '"practice", "begin", ' : ''}"trial", SendResults(), "end");

const page = (name, text, button) =>
  newTrial(name, newText("text", text).print(), button ? newButton("next", button).center().print().wait() : newButton("never").wait());
page("refused", TEXTS.wrongList);
page("consent", TEXTS.consent, TEXTS.agree);
page("instructions", TEXTS.instructions, TEXTS.start);
page("begin", TEXTS.practiceOver, TEXTS.start);
page("end", TEXTS.thanks);

const task = (row) => [
${TASKS[task]}
];

const question = (row) => [
  newText("question", row.question).center().print(),
  newScale("response", ...(row.choices ? row.choices.split("|") : ["${YES}", "${NO}"])).labelsPosition("right").center().print().log().wait(),
  ...(row.answer ? [getScale("response").test.selected(row.answer).success(getVar("correct").set(1)).failure(getVar("correct").set(0))] : []),
];

const table = GetTable("stimuli.csv");
Template(list === undefined ? table : table.filter((row) => row.Group === list), (row) =>
  Object.entries(LOGGED).reduce(
    (trial, [name, column]) => trial.log(name, row[column]),
    newTrial(
      row.trial_type === "practice" ? "practice" : "trial",
      newVar("correct").global().set("NA"),
      ...(row.context ? [newText("context", row.context).italic().center().print()] : []),
      ...task(row),
      ...(row.context ? [getText("context").remove()] : []),
      ...(${asksQuestions ? 'row.question' : 'false'} ? question(row) : []),
    )
      .log("participant", participant)
      .log("correct", getVar("correct")),
  ),
);
`;
}
