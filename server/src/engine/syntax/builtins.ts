/** What is known about the standard library. Methods go by name, as receivers are rarely typed. */

const words = (text: string): Set<string> => new Set(text.trim().split(/\s+/));

export const STRING_RESULT_METHODS = words(`
  toString toFixed toPrecision toUpperCase toLowerCase toLocaleLowerCase toLocaleUpperCase trim
  trimStart trimEnd padStart padEnd repeat replace replaceAll substring substr charAt join
  toISOString toDateString toLocaleDateString toLocaleString toLocaleTimeString`);

export const BOOLEAN_RESULT_METHODS = words(`
  includes startsWith endsWith has some every test hasOwnProperty`);

export const INTEGER_RESULT_METHODS = words(`
  indexOf lastIndexOf findIndex findLastIndex localeCompare`);

export const NUMBER_RESULT_METHODS = words(`
  getTime getFullYear getMonth getDate getDay getHours getMinutes getSeconds getUTCFullYear
  getUTCMonth getUTCDate getUTCDay getUTCHours charCodeAt`);

/** Methods that call their callback at once, and do not keep it. */
export const ITERATING_METHODS = words(`
  map filter flatMap find findIndex findLast findLastIndex some every reduce reduceRight forEach
  toSorted sort`);

/** Methods that return a new list of the same kind of element. */
export const COPYING_METHODS = words(`slice filter concat toSorted toReversed`);

export const READING_METHODS = new Set([
  ...STRING_RESULT_METHODS,
  ...BOOLEAN_RESULT_METHODS,
  ...INTEGER_RESULT_METHODS,
  ...NUMBER_RESULT_METHODS,
  ...COPYING_METHODS,
  ...words(`map flatMap find findLast reduce reduceRight forEach at get keys values entries split
    flat match matchAll exec codePointAt valueOf`),
]);

export const MUTATING_METHODS = words(`
  push pop shift unshift splice sort reverse fill copyWithin set add delete clear next setDate
  setUTCDate setMonth setUTCMonth setFullYear setHours setMinutes setSeconds`);

export const PURE_FUNCTIONS = words(`
  Number String Boolean BigInt Array parseInt parseFloat isNaN isFinite encodeURIComponent
  decodeURIComponent encodeURI decodeURI structuredClone`);

export const PURE_CONSTRUCTORS = words(`Date Set Map Array Object RegExp Error URL`);

const PURE_STATIC =
  /^(Math|Number|String|Array|JSON)\.|^Date\.(parse|UTC)$|^Object\.(keys|values|entries|fromEntries|hasOwn|is|create)$/;
const STATIC_WITH_EFFECT =
  /^(console|process|crypto)\.|^(Math\.random|Date\.now|performance\.now|Object\.(assign|defineProperty))$/;

/** For a name such as `Math.abs`. */
export function staticCallKind(name: string): "pure" | "effect" | undefined {
  if (STATIC_WITH_EFFECT.test(name)) return "effect";
  return PURE_STATIC.test(name) ? "pure" : undefined;
}

export const TYPED_ARRAY = /^((Big)?(Ui|I)nt\d+(Clamped)?Array|Float\d+Array|Buffer|TypedArray)$/;

export const ARRAY_PROPERTIES = words(`
  at concat constructor copyWithin entries every fill filter find findIndex findLast findLastIndex flat
  flatMap forEach hasOwnProperty includes indexOf join keys lastIndexOf length map pop push reduce
  reduceRight reverse shift slice some sort splice toLocaleString toReversed toSorted toSpliced toString
  unshift values with`);
