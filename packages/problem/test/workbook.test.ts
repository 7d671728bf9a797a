import { readFileSync } from 'node:fs';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { fixture, readTable, refusalOf } from './support.js';

const PARTS = readFileSync(fixture('parts.xlsx'));
const SHEET = 'xl/worksheets/sheet2.xml';

const read = (bytes, sheet = '') => readTable(bytes, { objects: `parts.xlsx${sheet}` });

function edited(part, from, to) {
  const parts = unzipSync(PARTS);
  expect(strFromU8(parts[part])).toContain(from);
  return zipSync(
    { ...parts, [part]: strToU8(strFromU8(parts[part]).replace(from, to)) },
    { level: 1 },
  );
}

test('reads the sheet of parts, with its formats, formulas, merged cells and hidden rows', async () => {
  expect(await read(PARTS)).toEqual({
    objects: [
      { id: '007', shape: 'sphere', radius: 120.5, mass: 14.25, bay: 1 },
      { id: 'wheel', shape: 'cylinder', radius: 80, height: 62.5, mass: 3.5, bay: 1 },
      { id: 'Düse 1/2"', shape: 'box', length: 200, width: 140.5, height: 90, mass: 7.75, bay: 1 },
    ],
    notices: [
      'parts.xlsx: only the sheet "Parts" is read',
      'parts.xlsx: hidden rows are read too, the first being row 5',
      'parts.xlsx#Parts: ignored row 7: a total, a comment or a heading',
      expect.stringContaining('"Length", "Width", "Height": no unit in the heading'),
    ],
  });
});

test('joins the runs of rich text', async () => {
  const rich = '<r><t>wh</t></r><r><t>e_x0065_l</t></r><rPh><t>ホイール</t></rPh>';
  expect((await read(edited('xl/sharedStrings.xml', '<t>wheel</t>', rich))).objects[1].id).toBe(
    'wheel',
  );
});

test('two sheets of parts need a choice', async () => {
  const both = edited('xl/workbook.xml', 'state="hidden"', '');
  expect(await refusalOf(() => read(both))).toContain('the sheets "Parts", "Old" each hold parts');
  expect((await read(both, '#Old')).objects).toMatchObject([{ id: 'x' }]);
  expect(await refusalOf(() => read(both, '#Part'))).toContain(
    'has no sheet "Part"; did you mean "Parts"?',
  );
});

test('dates, errors and formulas with no value are faults', async () => {
  const refusal = await refusalOf(() => read(readFileSync(fixture('faults.xlsx'))));
  expect(refusal.split('\n')).toEqual([
    expect.stringContaining('object "a", row 2, column C "radius": holds the date 2026-05-01'),
    expect.stringContaining('object "b", row 3, column C "radius": holds the error #DIV/0!'),
    expect.stringContaining('object "c", row 4, column H "x": is a formula with no saved value'),
  ]);
});

const appended = (rows) => edited(SHEET, '</sheetData>', `${rows}</sheetData>`);

/** The archive states a size of 100 bytes for the sheet. */
function understated() {
  const bytes = Buffer.from(PARTS);
  bytes.writeUInt32LE(100, bytes.lastIndexOf(SHEET) - 22);
  return bytes;
}

test.each([
  ['expands past the limit of 32 MB', () => appended(' '.repeat(2 ** 25))],
  [
    'more objects than the limit of 5,000',
    () => appended(`${'<row><c><v>1</v></c></row>'.repeat(20_000)}<broken`),
  ],
  [
    'more columns than the limit of 512',
    () => appended('<row r="9"><c r="XFD9"><v>1</v></c></row>'),
  ],
  ['is a formula with no saved value', () => edited(SHEET, '<v>7.75</v>', '<v>0</v>')],
  ['is damaged', understated],
  ['is damaged', () => PARTS.subarray(0, 2000)],
  ['is not an xlsx workbook', () => zipSync({ 'content.xml': strToU8('<a/>') })],
  ['is an old xls workbook', () => Buffer.from('d0cf11e0a1b11ae1', 'hex')],
])('refuses with: %s', async (message, bytes) => {
  expect(await refusalOf(() => read(bytes()))).toContain(message);
});
