// A table and a script for PCIbex.
import { NO, YES } from '../comprehension.js';
import { trialsOf, type LazyStudy, type Trial } from '../study.js';
import type { Task } from './names.js';
import { csv, identifiers, rowsOf, tableOf } from './table.js';

/** PCIbex shows text as HTML. Quotes need no escape outside a tag, and DashedSentence would show one as it is. */
const asHtmlText = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/** With hideUnderscores, DashedSentence shows the words between two spaces as one region. */
const dashed = ({ regions }: Trial): string => regions.map((it) => it.text.replaceAll(' ', '_')).join(' ');

export function pcibexTable(study: LazyStudy): Generator<string> {
  const table = tableOf(study);
  const headers = identifiers([...table.headers, 'dashed']);
  return csv(
    headers,
    rowsOf(trialsOf(study), (trial) => [...table.row(trial), dashed(trial)]),
    asHtmlText,
  );
}

const TASKS: Record<Task, string> = {
  rating: `      newText("sentence", row.sentence).center().print(),
      newScale("rating", 7).before(newText("worst", "çok kötü")).after(newText("best", "çok iyi")).center().print().log().wait(),`,
  reading: `      newController("DashedSentence", { s: row.dashed, hideUnderscores: true }).print().log().wait().remove(),
      ...(row.question
        ? [
            newText("question", row.question).center().print(),
            newScale("response", "${YES}", "${NO}").labelsPosition("right").center().print().log().wait(),
          ]
        : []),`,
};

export const pcibexScript = (
  task: Task,
): string => `// Made by Devrik, format 1. Upload stimuli.csv to Resources, and this file to Scripts.
PennController.ResetPrefix(null);
DebugOff();
SetCounter("counter", "inc", 1);

// PCIbex picks the rows of one Group for each participant. They are already in their random order.
Sequence("counter", "start", "trial", SendResults(), "end");

newTrial("start", newButton("start", "Başla").center().print().wait());

Template("stimuli.csv", (row) =>
  newTrial(
    "trial",
    ...[
      ...(row.context ? [newText("context", row.context).italic().center().print()] : []),
${TASKS[task]}
    ],
  )
    .log("Group", row.Group)
    .log("item", row.item)
    .log("condition", row.condition)
    .log("answer", row.answer),
);

newTrial("end", newText("thanks", "Teşekkürler.").center().print(), newButton("never").wait());
`;
