import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { listedIn, pageOf, readManual } from '../../../scripts/manual/pages';
import { addressOf, partsOf, placeAt } from './address';
import { search } from './search';
import { TOPICS } from './topics';

const pages = readManual('.');

function exists(place: string) {
  const { page, heading } = partsOf(place);
  const sections = pages.find(({ id }) => id === page)?.sections;
  return sections !== undefined && (heading === undefined || sections.some(({ id }) => id === heading));
}

test('every help link leads to a page and a heading', () => {
  expect(Object.values(TOPICS).filter(({ place }) => !exists(place))).toEqual([]);
  expect(['nowhere', 'check#nowhere'].filter(exists)).toEqual([]);
});

test('every link and picture of the manual leads somewhere', () => {
  const broken = pages.flatMap(({ id, links, pictures, files }) =>
    [
      ...links.filter((place) => !exists(place)),
      ...[...pictures, ...files].filter((file) => !existsSync(`docs/${file}`)),
    ].map((target) => `${id}.md links to ${target}`),
  );
  expect(broken).toEqual([]);
});

test("the manual has every page of docs, those of the README's table first", () => {
  const listed = [...listedIn(readFileSync('README.md', 'utf8')).keys()];
  expect(listed).toContain('tutorial');
  expect(pages.slice(0, listed.length).map(({ id }) => id)).toEqual(listed);
  const files = readdirSync('docs').filter((file) => file.endsWith('.md'));
  expect(pages.map(({ id }) => `${id}.md`).sort()).toEqual(files.sort());
});

test('headings get the anchors that GitHub gives them, and HTML stays text', () => {
  const { sections, html, links } = pageOf(
    'a',
    '# A `b`, "c"\n\n<script>x</script>\n\n## 1. Same\n\n[here](#1-same) [there](b.md#x)\n\n## 1. Same',
  );
  expect(sections.map(({ id }) => id)).toEqual(['a-b-c', '1-same', '1-same-1']);
  expect(html).not.toContain('<script');
  expect(links).toEqual(['a#1-same', 'b#x']);
  expect(links.map(addressOf).map(placeAt)).toEqual(links);
});

test('a search needs every word, and puts a heading before a mention', () => {
  const small = [
    pageOf('a', '# Pumps\n\nA common cause.\n\n## Common causes\n\nBeta.\n\n## Other\n\nCommon.'),
  ];
  expect(search(small, 'COMMON cause').map(({ place }) => place)).toEqual(['a#common-causes', 'a#pumps']);
  expect(search(small, ' ')).toEqual([]);
  expect(search(small, '(*')).toEqual([]);
});
