// The syntax of a number as text, apart from any format or rounding.

/** `±digits × radix^scale × 2^binaryExponent`. */
export interface Numeral {
  readonly negative: boolean;
  readonly radix: number;
  /** Every digit written, without the point. */
  readonly digits: string;
  readonly scale: number;
  readonly binaryExponent: number;
}

/** Where text stops being a number, and what could have stood there. */
export interface Mistake {
  readonly position: number;
  readonly expected: string;
}

const WORD = /^[+-]?(?:(nan)|inf|infinity)$/i;
// Far outside every format, even after the longest text has shifted the point, yet still an exact integer.
const EXPONENT_CAP = 1e12;

function skipDigits(text: string, start: number, radix: number): number {
  let end = start;
  for (; end < text.length; end++) {
    const code = text.charCodeAt(end);
    const value = code <= 57 ? code - 48 : code >= 97 ? code - 87 : code >= 65 && code <= 90 ? code - 55 : -1;
    if (value < 0 || value >= radix) break;
  }
  return end;
}

function skipSign(text: string, start: number): number {
  return text[start] === "-" || text[start] === "+" ? start + 1 : start;
}

function scanDigits(text: string, start: number, radix: number): Numeral | Mistake {
  let end = skipDigits(text, start, radix);
  let digits = text.slice(start, end);
  let scale = 0;
  if (text[end] === ".") {
    const fractionStart = end + 1;
    end = skipDigits(text, fractionStart, radix);
    digits += text.slice(fractionStart, end);
    scale = fractionStart - end;
  }
  if (digits === "")
    return { position: end, expected: radix === 10 ? "a digit" : `a digit in base ${radix}` };
  let binaryExponent = 0;
  const marker = text[end];
  if (radix === 10 ? marker === "e" || marker === "E" : radix === 16 && (marker === "p" || marker === "P")) {
    const exponentStart = end + 1;
    const firstDigit = skipSign(text, exponentStart);
    end = skipDigits(text, firstDigit, 10);
    if (end === firstDigit) return { position: end, expected: "a digit of the exponent" };
    const exponent = Math.max(-EXPONENT_CAP, Math.min(Number(text.slice(exponentStart, end)), EXPONENT_CAP));
    if (radix === 10) scale += exponent;
    else binaryExponent = exponent;
  }
  if (end < text.length) return { position: end, expected: "the end of the number" };
  return { negative: text[0] === "-", radix, digits, scale, binaryExponent };
}

/** Reads the whole of `text`. Without a radix it is decimal, or hex after `0x`. Infinities and NaN are numbers. */
export function scanNumeral(text: string, radix?: number): Numeral | Mistake | number {
  const start = skipSign(text, 0);
  const isHex =
    radix === undefined && text[start] === "0" && (text[start + 1] === "x" || text[start + 1] === "X");
  const scanned = isHex ? scanDigits(text, start + 2, 16) : scanDigits(text, start, radix ?? 10);
  const word = "expected" in scanned && WORD.exec(text);
  if (!word) return scanned;
  const magnitude = word[1] ? NaN : Infinity;
  return text[0] === "-" ? -magnitude : magnitude;
}
