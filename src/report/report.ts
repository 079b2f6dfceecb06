import { contentHash } from '../formats/faultline/write';
import { behaviourChapter } from './behaviour';
import type { Chapter } from './chapter';
import { comparisonChapter } from './comparison';
import { controlChapter, footerNumber } from './control';
import { doubtsChapter } from './doubts';
import type { Evidence } from './evidence';
import { latentChapter } from './latent';
import { Markup, markup } from './markup';
import { measuresChapter } from './measures';
import { commonCausesChapter, dependenciesChapter, eventsChapter, problemsChapter } from './model';
import { cutSetsChapter, probabilityChapter } from './numbers';
import { settingsChapter, titleBlock, verdictChapter } from './overview';
import { STYLES } from './styles';
import { treeChapter } from './tree';
import { violationsChapter } from './violations';

/** In the order in which they are printed. */
const CHAPTERS: readonly Chapter[] = [
  verdictChapter,
  doubtsChapter,
  controlChapter,
  settingsChapter,
  problemsChapter,
  violationsChapter,
  latentChapter,
  measuresChapter,
  dependenciesChapter,
  commonCausesChapter,
  cutSetsChapter,
  probabilityChapter,
  comparisonChapter,
  behaviourChapter,
  treeChapter,
  eventsChapter,
];

/** One HTML file with no script and no outside reference. */
export function writeReport(evidence: Evidence): string {
  const { model } = evidence;
  const chapters = CHAPTERS.map(({ title, content }) => ({
    title,
    content: content(evidence, CHAPTERS),
  })).filter(({ content }) => content !== undefined);
  // The hash ties each printed page to the model. It is hexadecimal, so it is safe in a style sheet.
  const footer = `@page { @bottom-left { content: "${footerNumber(model)}Model ${contentHash(model).slice(0, 16)}"; } }`;
  return markup`<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>${model.title || 'Untitled'}: fault tree analysis report</title>
<style>
${new Markup(STYLES + footer)}
</style>
</head>
<body>
<header>
${titleBlock(evidence)}
</header>
<nav aria-label="Contents"><ol>${chapters.map(({ title }, i) => markup`<li><a href="#chapter-${i + 1}">${title}</a></li>`)}</ol></nav>
<main>
${chapters.map(({ title, content }, i) => markup`<section id="chapter-${i + 1}"><h2>${i + 1}. ${title}</h2>\n${content}</section>\n`)}
</main>
</body>
</html>
`.html;
}
