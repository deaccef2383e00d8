import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../language/input-error';
import { starterOf } from '../testing/documents';
import { checkExperiment } from './gate';
import { fragmentOf, isLink, linkTo, readLink } from './link';

const BASE = 'https://example.org/lab/';
const document = { ...checkExperiment(starterOf('kdv')).document, title: 'Zwei Solitonen – <b>𝑢</b>' };
const link = linkTo(document, `${BASE}#old`);

test('any document comes back as it was', () => {
  const property = fc.property(fc.json(), (json) => {
    const value = JSON.parse(JSON.stringify({ version: 1, notes: JSON.parse(json) }));
    expect(readLink(linkTo(value, BASE))).toEqual(value);
  });
  fc.assert(property, { seed: 1 });
});

test.each(['kdv', 'nls', 'sine-gordon', 'klein-gordon-zakharov', 'kp'])(
  'the link to %s has under 600 characters',
  (id) => {
    expect(linkTo(checkExperiment(starterOf(id)).document, BASE).length).toBeLessThan(600);
  },
);

test.each([
  ['punctuation', `(${link}).`],
  ['emphasis', `__${link}__`],
  ['a dash', `${link}---`],
  ['a parameter', `${link}&embed=1`],
  ['percent-encoding', encodeURIComponent(link)],
  ['percent-encoding twice', encodeURIComponent(encodeURIComponent(`${link}.`))],
  ['a line break', `${link.slice(0, 76)}\r\n ${link.slice(76)}`],
  ['words after it', `${link} is the one I meant`],
  ['a book after it', link + ' and so on'.repeat(1e5)],
  ['no address', link.split('#')[1]],
])('a link opens with %s', (_, text) => {
  expect(isLink(text)).toBe(true);
  expect(readLink(text)).toEqual(document);
});

test('a long link with data that do not compress comes back', () => {
  const large = { re: fc.sample(fc.integer(), { seed: 1, numRuns: 40_000 }) };
  expect(readLink(fragmentOf(large))).toEqual(large);
});

test('a link that is cut short anywhere says so', () => {
  for (let end = link.indexOf('v1.') + 3; end < link.length; end++)
    expect(() => readLink(link.slice(0, end))).toThrow(/cut short/);
});

test.each([
  ['a huge one', () => fragmentOf({ notes: ' '.repeat(9 * 2 ** 20) }), /more than 8 MB/],
  ['a very long one', () => `#v1.${'A'.repeat(13e6)}`, /more than 8 MB/],
  ['a long one of no meaning', () => `#v1.${'A'.repeat(1e6)}`, /damaged/],
  ['a newer one', () => link.replace('v1.', 'v2.'), /newer/],
  ['an empty one', () => BASE, /no experiment/],
])('%s is refused', (_, text, cause) => expect(() => readLink(text())).toThrow(cause));

test('a damaged link gives the same document or an error, never another document', () => {
  const damage = fc.tuple(fc.nat(link.length), fc.nat(3), fc.string({ maxLength: 3 }));
  const property = fc.property(damage, ([at, cut, text]) => {
    let read;
    try {
      read = readLink(link.slice(0, at) + text + link.slice(at + cut));
    } catch (error) {
      return error instanceof InputError;
    }
    expect(read).toEqual(document);
  });
  fc.assert(property, { seed: 2, numRuns: 500 });
});
