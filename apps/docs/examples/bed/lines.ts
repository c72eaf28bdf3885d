import { createReadStream } from "node:fs";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";

/** The path that stands for standard input. */
export const STANDARD_INPUT = "-";

// In characters. Without a limit, a file with no line breaks would fill the memory.
const LONGEST_LINE = 1 << 25;

const READ_FAILURES: Record<string, string> = {
  ENOENT: "no such file",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission denied",
};

type Chunks = AsyncIterable<Uint8Array>;

// The first two bytes, which a pipe may deliver apart, and all the chunks again.
async function peek(chunks: Chunks): Promise<[Uint8Array, Chunks]> {
  const iterator = chunks[Symbol.asyncIterator]();
  let head = Buffer.alloc(0);
  while (head.length < 2) {
    const { done, value } = await iterator.next();
    if (done) break;
    head = Buffer.concat([head, value]);
  }
  async function* all(): Chunks {
    try {
      yield head;
      yield* { [Symbol.asyncIterator]: () => iterator };
    } finally {
      await iterator.return?.();
    }
  }
  return [head, all()];
}

// BED starts with an ASCII character, so without a byte-order mark a zero byte gives UTF-16 away.
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

async function* textOf(path: string): AsyncGenerator<string> {
  let [head, chunks] = await peek(path === STANDARD_INPUT ? process.stdin : createReadStream(path));
  // An error in the pipeline reaches the reader of its last stream, so the callback has nothing to do.
  if (head[0] === 0x1f && head[1] === 0x8b)
    [head, chunks] = await peek(pipeline(chunks, createGunzip(), () => {}));
  const decoder = new TextDecoder(encodingOf(head));
  for await (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
  yield decoder.decode();
}

/** The lines of a text file, a batch at a time: gzipped or not, in UTF-8 or UTF-16, with any line ending. */
export async function* linesOf(path: string, label: string): AsyncGenerator<string[]> {
  let rest = "";
  let endedInCr = false;
  try {
    for await (const text of textOf(path)) {
      if (text === "") continue;
      const lines = text.split(text.includes("\r") ? /\r\n?|\n/ : "\n");
      // The two halves of a CRLF may be in two chunks.
      if (endedInCr && text[0] === "\n") lines.shift();
      endedInCr = text.endsWith("\r");
      lines[0] = rest + lines[0];
      rest = lines.pop() as string;
      if (rest.length > LONGEST_LINE)
        throw new Error("a line has over 33 million characters, so this is not BED text");
      yield lines;
    }
  } catch (error) {
    const { code = "", message } = error as NodeJS.ErrnoException;
    const cause = code.startsWith("Z_")
      ? `the gzip data is damaged or cut short (${message})`
      : READ_FAILURES[code];
    throw new Error(`${label}: ${cause ?? message}`);
  }
  yield [rest];
}
