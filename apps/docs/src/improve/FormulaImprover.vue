<script setup lang="ts">
import ChartLegend from "../ui/ChartLegend.vue";
import { AMBER, BLUE } from "../ui/colors.ts";
import ExampleButtons from "../ui/ExampleButtons.vue";
import JobOutput from "../ui/JobOutput.vue";
import PlotFigure from "../ui/PlotFigure.vue";
import TextField from "../ui/TextField.vue";
import { useInput } from "../work/use-input.ts";
import { useJob } from "../work/use-job.ts";
import { errorChart } from "./chart.ts";
import type { MendInput, Mending } from "./mend.ts";

const examples: Record<string, MendInput> = {
  "Two roots": { expression: "Math.sqrt(x + 1) - Math.sqrt(x)", ranges: "" },
  "A small angle": { expression: "(1 - cos(x)) / x^2", ranges: "x = [1e-12, pi]" },
  Interest: { expression: "(1 + r)^n - 1", ranges: "r = 1e-12..0.1\nn = 1..360" },
  "Quadratic formula": { expression: "(-b + √(b² - 4a c)) / (2a)", ranges: "a = 1..10\nb = 10..1e9\nc = 1..2" },
  "Already good": { expression: "x² + 2x", ranges: "x = 1..2" },
};
const MOST_CHARTS = 3;
const input = useInput(examples["Two roots"]);
const job = useJob<Mending>(
  () => new Worker(new URL("./mend.worker.ts", import.meta.url), { type: "module" }),
  input,
);
</script>

<template>
  <section class="live" aria-label="Improve a formula">
    <ExampleButtons :examples="examples" @choose="Object.assign(input, $event)" />
    <TextField
      v-model="input.expression"
      name="expression"
      label="Formula"
      hint="JavaScript or maths, such as Math.exp(x) - 1 or (1 - cos(x))/x^2"
      :job="job"
    />
    <TextField
      v-model="input.ranges"
      name="ranges"
      label="Ranges"
      hint="Optional, one to a line, such as x = 1..2. Narrow ranges give shorter code"
      :rows="3"
      :job="job"
    />
    <JobOutput v-slot="{ result }" :job="job">
      <dl>
        <template v-if="result.reading">
          <dt>Read as</dt>
          <dd>{{ result.reading }}</dd>
        </template>
        <dt>{{ result.steps.length > 0 ? "Use this" : "Nothing better was found" }}</dt>
        <dd class="answer">{{ result.code }}</dd>
        <template v-if="result.steps.length > 0">
          <dt>Found by</dt>
          <dd>{{ [...new Set(result.steps.map(({ rule }) => rule))].join(", ") }}</dd>
        </template>
      </dl>
      <table>
        <thead>
          <tr>
            <th>Measure</th>
            <th>Before</th>
            <th>After</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="[measure, before, after] in result.rows" :key="measure">
            <td>{{ measure }}</td>
            <td class="value">{{ before }}</td>
            <td class="value">{{ after }}</td>
          </tr>
        </tbody>
      </table>
      <PlotFigure
        v-for="variable in Object.keys(result.points[0].inputs).slice(0, MOST_CHARTS)"
        :key="variable"
        :options="(width) => errorChart(result.points, variable, width)"
        :description="`The bits lost at each sampled value of ${variable}. The table above sums them up.`"
      />
      <ChartLegend
        :items="[
          ['●', AMBER, 'before'],
          ['●', BLUE, 'after'],
        ]"
      />
    </JobOutput>
  </section>
</template>

<style scoped>
.answer {
  font-weight: 700;
}
</style>
