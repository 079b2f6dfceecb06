import { COLOURS } from '../diagram/colours';

/** The report's style sheet. It is a string, because only a bundler can import a CSS file. */
export const STYLES = `@page {
  margin: 16mm 14mm 18mm;
  font:
    8pt Arial,
    'Liberation Sans',
    Helvetica,
    sans-serif;
  color: ${COLOURS.textMuted};
  @bottom-right {
    content: 'Page ' counter(page) ' of ' counter(pages);
    width: 30mm;
    white-space: nowrap;
  }
}
body {
  max-width: 182mm;
  margin: 0 auto;
  background: ${COLOURS.paper};
  color: ${COLOURS.text};
  font:
    9.5pt/1.4 Arial,
    'Liberation Sans',
    Helvetica,
    sans-serif;
  overflow-wrap: break-word;
}
@media screen {
  body {
    padding: 16mm 8mm;
  }
}
h1 {
  margin: 0 0 8pt;
  font-size: 22pt;
  line-height: 1.15;
}
h2 {
  margin: 20pt 0 8pt;
  padding-bottom: 3pt;
  border-bottom: 1.2pt solid ${COLOURS.brand};
  color: ${COLOURS.brand};
  font-size: 13pt;
}
h3 {
  margin: 14pt 0 4pt;
  font-size: 11pt;
}
h4 {
  margin: 10pt 0 4pt;
  font-size: 9.5pt;
}
h2,
h3,
h4,
.opening {
  break-after: avoid;
}
p {
  margin: 5pt 0;
}
code {
  font:
    8pt 'Liberation Mono',
    Consolas,
    Menlo,
    monospace;
  overflow-wrap: anywhere;
}
small {
  color: ${COLOURS.textMuted};
  font-size: 8pt;
}
nav ol {
  margin: 10pt 0;
  padding-left: 18pt;
  columns: 2;
}
nav a {
  color: inherit;
  text-decoration: none;
}
table {
  width: 100%;
  margin: 6pt 0;
  border-collapse: collapse;
  font-size: 9pt;
}
th,
td {
  padding: 2.5pt 8pt 2.5pt 0;
  border-bottom: 0.5pt solid ${COLOURS.borderStrong};
  text-align: left;
  vertical-align: top;
}
td {
  overflow-wrap: anywhere;
}
thead th {
  border-bottom: 0.8pt solid ${COLOURS.text};
}
tr,
figure,
.conflict,
.violation {
  break-inside: avoid;
}
figure {
  margin: 10pt 0;
}
figure > svg {
  display: block;
  margin: 0 auto;
}
.conflict figure {
  margin: 2pt 0;
}
.conflict svg {
  max-width: 100%;
  height: auto;
}
.laws {
  margin: 4pt 0;
  padding-left: 18pt;
}
.changes table {
  table-layout: fixed;
}
.changes th:nth-child(2) {
  width: 16%;
}
.marked {
  break-inside: avoid;
}
.marked > figure:first-child > svg {
  width: var(--width);
  max-width: 100%;
  height: auto;
}
figcaption {
  margin-bottom: 4pt;
  font-size: 9pt;
}
.violation,
.parts {
  display: flex;
  flex-wrap: wrap;
  column-gap: 8mm;
}
.violation {
  border-top: 0.8pt solid ${COLOURS.text};
}
.violation > div {
  flex: 1 1 65mm;
}
.violation .facts th {
  width: 14mm;
}
:is(.violation, .parts) > figure {
  margin-inline: auto;
}
.sheets thead th:first-child {
  width: 14mm;
}
.sheets .facts th {
  width: 26mm;
}
@media print {
  .sheets figure {
    margin: 0 0 6pt;
  }
}
.kind {
  color: ${COLOURS.brand};
  font-weight: bold;
  letter-spacing: 0.06em;
  text-transform: uppercase;
}
.prose,
.note {
  white-space: pre-wrap;
}
.note {
  display: block;
}
.lead {
  font-size: 10.5pt;
}
.caveat {
  padding-left: 7pt;
  border-left: 2pt solid ${COLOURS.warning};
}
.facts th {
  width: 42mm;
  color: ${COLOURS.textMuted};
  font-weight: normal;
}
.numeric {
  padding: 2.5pt 0 2.5pt 10pt;
  text-align: right;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}
.opening,
.totals,
.orders {
  break-inside: avoid;
}
.orders {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(38mm, 1fr));
  gap: 1pt 7mm;
  margin: 6pt 0 10pt;
  font-size: 8.5pt;
}
.orders > div {
  display: flex;
  flex-wrap: wrap;
  border-bottom: 0.5pt solid ${COLOURS.borderStrong};
}
.orders dt {
  color: ${COLOURS.textMuted};
}
.orders dd {
  margin-left: auto;
  font-variant-numeric: tabular-nums;
  overflow-wrap: anywhere;
}
.importance table {
  table-layout: fixed;
}
.importance th.numeric {
  width: 15mm;
}
.importance th:nth-child(2) {
  width: 17mm;
}
.importance th:nth-child(3) {
  width: 23mm;
}
/* The reason for a negative figure runs on under the figures. */
.importance .note {
  margin-right: -100mm;
}
.cut-sets td > span {
  display: inline-block;
}
.cut-sets .numeric {
  width: 1%;
}
.cut-sets .numeric:first-child {
  padding: 2.5pt 10pt 2.5pt 0;
}
.events table {
  table-layout: fixed;
}
.events th:first-child {
  width: calc(var(--name-length) * 4.9pt);
}
.events th:nth-child(3) {
  width: 21mm;
}
.sign-offs th:nth-child(-n + 2) {
  width: 42mm;
}
.control th:nth-child(-n + 2) {
  width: 20mm;
}
.control th:nth-child(3) {
  width: 46mm;
}
.control ol {
  margin: 4pt 0;
  padding-left: 18pt;
}
.safe {
  color: ${COLOURS.success};
}
.finding {
  color: ${COLOURS.danger};
}
.open {
  color: ${COLOURS.warning};
}
`;
