import { format, isDateFormat } from 'numfmt';
import { EMPTY_CELL, textCell, type Cell } from '../sheet.js';
import type { Book } from './book.js';
import type { StoredCell } from './grid.js';

function dateCell(text: string): Cell {
  return { text, fault: `holds the date ${text}; type it again as a number or as text` };
}

/** The text is as shown, so that an id with the format 000 keeps its zeros. */
function numberCell(number: number, pattern = 'General'): Cell {
  if (/^(general|@)$/i.test(pattern)) return { text: String(number), number };
  const { text } = textCell(format(pattern, number, { throws: false, invalid: String(number) }));
  if (isDateFormat(pattern)) return dateCell(text);
  return text.endsWith('%') ? { text } : { text, number };
}

export function cellOf(cell: StoredCell | undefined, book: Book, strings: string[]): Cell {
  if (!cell) return EMPTY_CELL;
  const { type, style, value, isFormula } = cell;
  // A program that cannot work formulas out saves nothing for them, or 0.
  if (isFormula && (value === '' || (value === '0' && book.uncalculated))) {
    return {
      text: '',
      fault: 'is a formula with no saved value; open the workbook and save it again',
    };
  }
  switch (type) {
    case 'n':
      return numberCell(Number(value), book.formats[style]);
    case 's':
      return textCell(strings[Number(value)] ?? '');
    case 'b':
      return { text: value === '1' ? 'TRUE' : 'FALSE' };
    case 'd':
      return dateCell(value);
    case 'e':
      return { text: value, fault: `holds the error ${value}` };
    default:
      return textCell(value);
  }
}
