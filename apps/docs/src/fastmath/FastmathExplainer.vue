<script setup lang="ts">
import type { Family } from "@ulpwise/fastmath-rules";
import ExampleButtons from "../ui/ExampleButtons.vue";
import JobOutput from "../ui/JobOutput.vue";
import TextField from "../ui/TextField.vue";
import { grouped } from "../ui/text.ts";
import { useInput } from "../work/use-input.ts";
import { useJob } from "../work/use-job.ts";
import type { ExplainerInput, Explanation } from "./explain.ts";

const MAY_CHANGE: Record<Exclude<Family, "exact">, string> = {
  nan: "results that involve NaN",
  infinity: "results that involve ±∞",
  "signed-zeros": "the sign of a zero",
  reciprocal: "rounding of divisions",
  associative: "rounding, by regrouping",
  approximate: "rounding of ** and Math",
};
const ALL = Object.keys(MAY_CHANGE) as Family[];
const example = (expression: string, ranges: string, families = ALL, maxError = ""): ExplainerInput => ({
  expression,
  ranges,
  families,
  maxError,
});
const examples = {
  Powers: example("x ** 3 / 7 + 2 * x ** 2", "x = [1, 2]"),
  Distance: example("Math.hypot(x, y) / 10", "x = [1, 100]\ny = [1, 100]"),
  Logarithms: example("Math.log(a) + Math.log(b)", "a = [1, 10]\nb = [1, 10]"),
  "Proved harmless": example("x * 0 + y", "x = [1, 2]\ny = [3, 4]", []),
  "Within a budget": example("x ** 4 / 3", "x = [1, 2]", ALL, "1e-14"),
};
const input = useInput(examples.Powers, { families: ALL });
const job = useJob<Explanation>(
  () => new Worker(new URL("./explain.worker.ts", import.meta.url), { type: "module" }),
  input,
);
</script>

<template>
  <section class="live" aria-label="Fast-math explainer">
    <ExampleButtons :examples="examples" @choose="Object.assign(input, $event)" />
    <TextField
      v-model="input.expression"
      name="expression"
      label="Expression"
      hint="JavaScript or maths, such as Math.sin(x) ** 2 or 2x^3. It is rewritten, never run"
      :job="job"
    />
    <div class="fields">
      <TextField
        v-model="input.ranges"
        name="ranges"
        label="Ranges"
        hint="One to a line, such as x = [1, 2]"
        :rows="2"
        :job="job"
      />
      <TextField
        v-model="input.maxError"
        name="maxError"
        label="Greatest error"
        hint="Optional, such as 1e-14"
        :job="job"
      />
    </div>
    <fieldset class="choices">
      <legend>What may change</legend>
      <label v-for="(meaning, family) in MAY_CHANGE" :key="family">
        <input v-model="input.families" type="checkbox" :value="family" />
        {{ family }}
        <span class="hint">{{ meaning }}</span>
      </label>
    </fieldset>
    <JobOutput v-slot="{ result }" :job="job">
      <dl>
        <dt>{{ result.stepCount > 0 ? "Rewritten" : "No rewrite helps" }}</dt>
        <dd>{{ result.code }}</dd>
        <template v-for="[name, value] in result.facts" :key="name">
          <dt>{{ name }}</dt>
          <dd>{{ value }}</dd>
        </template>
      </dl>
      <table v-if="result.stepCount > 0">
        <thead>
          <tr>
            <th>Rule</th>
            <th>Before</th>
            <th>After</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ rule, needs, before, after }, i) in result.steps" :key="i">
            <td>
              {{ rule }}
              <p class="hint">{{ needs.join(", ") }}</p>
            </td>
            <td class="value">{{ before }}</td>
            <td class="value">{{ after }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="result.steps.length < result.stepCount" class="hint">
        These are the first {{ result.steps.length }} of {{ grouped(result.stepCount) }} steps.
      </p>
    </JobOutput>
  </section>
</template>
