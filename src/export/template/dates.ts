import { templateError } from './errors.js';
import { show } from './print.js';
import { builtin, type Dictionary, dictionary } from './values.js';

const MONTHS = 'January February March April May June July August September October November December'.split(' ');

/** The members of Python's `date`, for a text of the form YYYY-MM-DD. */
export function dateMembers(date: string): Dictionary {
  const [year = '', month = '', day = ''] = date.split('-');
  const monthName = MONTHS[Number(month) - 1] ?? '';
  const parts = { Y: year, y: year.slice(2), m: month, d: day, B: monthName, b: monthName.slice(0, 3), '%': '%' };
  const partOf = (directive: string, unpadded: string, letter: string): string => {
    const part = dictionary(parts).get(letter);
    if (!part) throw templateError(`\`${directive}\` is not supported.`, 'Use %Y, %y, %m, %d, %B or %b.');
    return unpadded ? show(part).replace(/^0/, '') : show(part);
  };
  return dictionary({
    year: Number(year),
    month: Number(month),
    day: Number(day),
    isoformat: builtin([], () => date),
    strftime: builtin(['format'], (format) => show(format).replace(/%(-?)(.)/g, partOf)),
  });
}
