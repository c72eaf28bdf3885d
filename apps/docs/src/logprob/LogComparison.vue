<script setup lang="ts">
import { gridY, line, type PlotOptions, ruleY } from "@observablehq/plot";
import ChartLegend from "../ui/ChartLegend.vue";
import { AMBER, BLUE, GREY } from "../ui/colors.ts";
import ExampleButtons from "../ui/ExampleButtons.vue";
import JobOutput from "../ui/JobOutput.vue";
import PlotFigure from "../ui/PlotFigure.vue";
import TextField from "../ui/TextField.vue";
import { tickLabel } from "../ui/text.ts";
import { useInput } from "../work/use-input.ts";
import { useJob } from "../work/use-job.ts";
import type { Comparison, ComparisonInput } from "./compare.ts";

const examples: Record<string, ComparisonInput> = {
  Underflow: { a: "0.25", b: "0.2498", count: "1000" },
  "Still in range": { a: "0.25", b: "0.2498", count: "300" },
  "Stuck at a subnormal": { a: "60%", b: "59.9%", count: "3000" },
  "Beyond doubles": { a: "3.2e-5000", b: "3.1e-5000", count: "20" },
  "Long work": { a: "0.99999999", b: "0.999999989", count: "1e11" },
};
const input = useInput(examples.Underflow);
const job = useJob<Comparison>(
  () => new Worker(new URL("./compare.worker.ts", import.meta.url), { type: "module" }),
  input,
);

const SMALLEST_DOUBLE = Math.log10(Number.MIN_VALUE);

function chart({ samples }: Comparison): PlotOptions {
  const reachesFloor = samples.some(({ log }) => log < SMALLEST_DOUBLE);
  return {
    height: 300,
    marginLeft: 56,
    marginTop: 28,
    marginBottom: 40,
    x: { label: "observations", tickFormat: tickLabel, ticks: 5 },
    y: { label: "likelihood of A, as a power of ten", tickFormat: tickLabel },
    marks: [
      gridY(),
      ruleY(reachesFloor ? [SMALLEST_DOUBLE] : [], { stroke: GREY, strokeDasharray: "4 3" }),
      line(samples, { x: "count", y: "plain", stroke: AMBER, strokeWidth: 6, strokeOpacity: 0.7 }),
      line(samples, { x: "count", y: "log", stroke: BLUE, strokeWidth: 2 }),
    ],
  };
}
</script>

<template>
  <section class="live" aria-label="Log probabilities">
    <ExampleButtons :examples="examples" @choose="Object.assign(input, $event)" />
    <div class="fields">
      <TextField v-model="input.a" name="a" label="Chance under A" hint="Such as 0.25, 1/6 or 12.5%" :job="job" />
      <TextField v-model="input.b" name="b" label="Chance under B" hint="Even 3.2e-5000" :job="job" />
      <TextField v-model="input.count" name="count" label="Observations" hint="Such as 1000" :job="job" />
    </div>
    <JobOutput v-slot="{ result }" :job="job">
      <table>
        <thead>
          <tr>
            <th>Quantity</th>
            <th>Plain doubles</th>
            <th>In log space</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="{ name, plain, log } in result.rows" :key="name">
            <td>{{ name }}</td>
            <td class="value">{{ plain }}</td>
            <td class="value">{{ log }}</td>
          </tr>
        </tbody>
      </table>
      <PlotFigure
        :options="chart(result)"
        description="The likelihood of A as observations add up. The table above has the final values."
      />
      <ChartLegend
        :items="[
          ['━', BLUE, 'in log space'],
          ['▬', AMBER, 'plain doubles, until they reach 0'],
          ['┄', GREY, 'the smallest double'],
        ]"
      />
    </JobOutput>
  </section>
</template>

<style scoped>
.value {
  white-space: nowrap;
}
</style>
