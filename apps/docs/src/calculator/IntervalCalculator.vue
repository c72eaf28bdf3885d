<script setup lang="ts">
import ChartLegend from "../ui/ChartLegend.vue";
import { AMBER, BLUE, GREEN, RED } from "../ui/colors.ts";
import ExampleButtons from "../ui/ExampleButtons.vue";
import JobOutput from "../ui/JobOutput.vue";
import PlotFigure from "../ui/PlotFigure.vue";
import SelectField from "../ui/SelectField.vue";
import TextField from "../ui/TextField.vue";
import { grouped } from "../ui/text.ts";
import { useInput } from "../work/use-input.ts";
import { useJob } from "../work/use-job.ts";
import type { Analysis, CalculatorInput } from "./analyse.ts";
import { enclosureChart } from "./chart.ts";

const examples: Record<string, CalculatorInput> = {
  "Roots and a pole": { expression: "(x^2 - 2) / (x - 1/3)", domain: "[-3, 3]", maxSteps: 1e4 },
  Tangent: { expression: "tan(x) - x/2", domain: "[-5, 5]", maxSteps: 1e4 },
  "Hidden spike": { expression: "1 - 3*exp(-1e9 * (x - 0.7)^2)", domain: "[0, 2]", maxSteps: 1e4 },
  "Double root": { expression: "(x^2 - 2*x + 1) * (x + 1)", domain: "[-1.5, 2]", maxSteps: 1e4 },
  "Long work": { expression: "sin(1/x)", domain: "[1e-6, 0.2]", maxSteps: 1e7 },
};
const SEARCHES = { "10,000 steps": 1e4, "100,000 steps": 1e5, "10,000,000 steps": 1e7 };
const input = useInput(examples["Roots and a pole"], { maxSteps: Object.values(SEARCHES) });
const job = useJob<Analysis>(
  () => new Worker(new URL("./analyse.worker.ts", import.meta.url), { type: "module" }),
  input,
);

const VERDICTS = {
  root: { proved: "Exactly one root", possible: "Possibly roots" },
  pole: { proved: "A pole", possible: "Possibly a pole" },
};
const countOf = ({ totals: { root, pole } }: Analysis): number =>
  root.proved + root.possible + pole.proved + pole.possible;
</script>

<template>
  <section class="live" aria-label="Interval calculator">
    <ExampleButtons :examples="examples" @choose="Object.assign(input, $event)" />
    <TextField
      v-model="input.expression"
      name="expression"
      label="Function"
      hint="Such as 2x³ - sin(pi x). One variable, with exp, log, sqrt, abs, tan and more"
      :job="job"
    />
    <div class="fields">
      <TextField v-model="input.domain" name="domain" label="Domain" hint="Such as [-pi, pi], x = 1..2 or 1 ± 0.1" :job="job" />
      <SelectField v-model="input.maxSteps" label="Root search" :choices="SEARCHES" />
    </div>
    <JobOutput v-slot="{ result }" :job="job">
      <p v-for="note in result.notes" :key="note" class="note">{{ note }}</p>
      <PlotFigure
        :options="enclosureChart(result)"
        description="Boxes that hold the function's graph. Its roots and poles are listed below."
      />
      <ChartLegend
        :items="[
          ['■', BLUE, 'holds the graph'],
          ['■', AMBER, 'may jump or be undefined'],
          ['●', GREEN, 'proved root'],
          ['○', GREEN, 'possible root'],
          ['┃', RED, 'proved pole'],
          ['┊', RED, 'possible pole'],
        ]"
      />
      <dl>
        <dt>All values lie in</dt>
        <dd>{{ result.enclosure }}</dd>
        <template v-for="({ proved, possible }, kind) in result.totals" :key="kind">
          <dt>{{ kind === "root" ? "Roots" : "Poles" }}</dt>
          <dd>{{ grouped(proved) }} proved, {{ grouped(possible) }} undecided</dd>
        </template>
      </dl>
      <table v-if="result.listed.length > 0">
        <thead>
          <tr>
            <th>Finding</th>
            <th>Within</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ kind, isProved, text }, i) in result.listed" :key="i">
            <td>{{ VERDICTS[kind][isProved ? "proved" : "possible"] }}</td>
            <td class="value">{{ text }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="result.listed.length < countOf(result)" class="hint">
        These are the first {{ result.listed.length }} of {{ grouped(countOf(result)) }}.
      </p>
    </JobOutput>
  </section>
</template>
