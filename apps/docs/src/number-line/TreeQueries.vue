<script setup lang="ts">
import { rect } from "@observablehq/plot";
import ChartLegend from "../ui/ChartLegend.vue";
import { BLUE, GREEN, GREY } from "../ui/colors.ts";
import JobOutput from "../ui/JobOutput.vue";
import PlotFigure from "../ui/PlotFigure.vue";
import SelectField from "../ui/SelectField.vue";
import TextField from "../ui/TextField.vue";
import { shortened } from "../ui/text.ts";
import { useInput } from "../work/use-input.ts";
import { useJob } from "../work/use-job.ts";
import { numberLine } from "./lanes.ts";
import type { TreeAnswer, TreeInput } from "./query.ts";

const ENDS = { "Half-open": false, Closed: true };
const EXTRAS = { Nothing: 0, "A thousand more": 1e3, "A million more": 1e6, "Five million more": 5e6 };
const DAY: TreeInput = {
  entries: "9 10 stand-up\n9.5 12 workshop\n12 13 lunch\n11 15 on call\n14 16.5 review",
  query: "10 12.5",
  closed: false,
  extra: 0,
};
const input = useInput(DAY, { closed: Object.values(ENDS), extra: Object.values(EXTRAS) });
const job = useJob<TreeAnswer>(
  () => new Worker(new URL("./query.worker.ts", import.meta.url), { type: "module" }),
  input,
);

function chart({ query, entries, closed }: TreeAnswer) {
  const lane = (label: string, color: string, { start, end }: TreeAnswer["query"]) => ({
    label: shortened(label, 9),
    color,
    pieces: [{ lower: start, upper: end, lowerClosed: true, upperClosed: closed }],
  });
  return numberLine(
    [
      lane("query", BLUE, query),
      ...entries.map((entry) => lane(entry.label, entry.isHit ? GREEN : GREY, entry)),
    ],
    rect([query], { x1: "start", x2: "end", fill: BLUE, fillOpacity: 0.12 }),
  );
}
</script>

<template>
  <section class="live" aria-label="Tree queries">
    <TextField
      v-model="input.entries"
      name="entries"
      label="Entries"
      hint="One to a line: a start, an end and any label"
      :rows="5"
      :job="job"
    />
    <div class="fields">
      <TextField v-model="input.query" name="query" label="Query" hint="Such as 1 2, 1..2 or [-pi, pi]" :job="job" />
      <SelectField v-model="input.closed" label="Ends" :choices="ENDS" />
      <SelectField v-model="input.extra" label="Add at random" :choices="EXTRAS" />
    </div>
    <JobOutput v-slot="{ result }" :job="job">
      <PlotFigure
        :options="chart(result)"
        description="The query and your first entries on a number line. The overlaps are listed below."
      />
      <ChartLegend
        :items="[
          ['━', GREEN, 'overlaps the query'],
          ['━', GREY, 'does not'],
        ]"
      />
      <dl>
        <template v-for="[name, value] in result.facts" :key="name">
          <dt>{{ name }}</dt>
          <dd>{{ value }}</dd>
        </template>
      </dl>
    </JobOutput>
  </section>
</template>
