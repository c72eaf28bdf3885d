import { onBeforeUnmount, onMounted, reactive, watch } from "vue";

/** For each field that is not free text, the values that it may hold. */
export type Choices<Input> = { readonly [Field in keyof Input]?: readonly unknown[] };

/** Servers refuse a much longer address. */
export const LONGEST_KEPT = 2000;

/** Browsers limit how often a page may change its address, and a drag changes the input at every move. */
const PAUSE_MILLISECONDS = 200;

/** The value that `text` stands for. An address can say anything, so a choice must be one of those offered. */
function readValue(text: string, initial: unknown, offered?: readonly unknown[]): unknown {
  if (!offered) return text;
  if (Array.isArray(initial)) return offered.filter((choice) => text.split(",").includes(String(choice)));
  return offered.find((choice) => String(choice) === text) ?? initial;
}

/** A form's reactive values, kept in the page's address so that a link or a reload brings them back. */
export function useInput<Input extends object>(initial: Input, choices: Choices<Input> = {}): Input {
  const input = reactive({ ...initial }) as Input;
  const fields = Object.keys(initial) as (keyof Input & string)[];

  onMounted(() => {
    const query = new URLSearchParams(location.search);
    for (const field of fields) {
      const text = query.get(field);
      if (text !== null) Object.assign(input, { [field]: readValue(text, initial[field], choices[field]) });
    }
  });

  function keep(): void {
    const url = new URL(location.href);
    for (const field of fields) {
      const text = String(input[field]);
      if (text === String(initial[field]) || text.length > LONGEST_KEPT) url.searchParams.delete(field);
      else url.searchParams.set(field, text);
    }
    history.replaceState(history.state, "", url);
  }

  let timer: ReturnType<typeof setTimeout> | undefined;
  watch(input, () => {
    clearTimeout(timer);
    timer = setTimeout(keep, PAUSE_MILLISECONDS);
  });
  onBeforeUnmount(() => clearTimeout(timer));
  return input;
}
