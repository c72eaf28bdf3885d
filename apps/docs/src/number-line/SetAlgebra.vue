<script setup lang="ts">
import { BLUE, GREEN } from "../ui/colors.ts";
import ExampleButtons from "../ui/ExampleButtons.vue";
import JobOutput from "../ui/JobOutput.vue";
import PlotFigure from "../ui/PlotFigure.vue";
import SelectField from "../ui/SelectField.vue";
import TextField from "../ui/TextField.vue";
import { useInput } from "../work/use-input.ts";
import { useJob } from "../work/use-job.ts";
import type { NamedSet, SetsInput } from "./combine.ts";
import { numberLine } from "./lanes.ts";

const examples: Record<string, SetsInput> = {
  Overlapping: { a: "[1, 5) U (7, 10]", b: "[3, 8]", domain: "reals" },
  "Touching ends": { a: "[0, 2) U (2, 4]", b: "[2, 2] U (4, 6)", domain: "reals" },
  "Integers join": { a: "[1, 2] U [7, 9]", b: "[3, 4]", domain: "integers" },
  "From PostgreSQL": { a: "{[1,5),(7,)}", b: "(,3]", domain: "reals" },
};
const DOMAINS = { Reals: "reals", Integers: "integers" } as const;
const input = useInput(examples.Overlapping, { domain: Object.values(DOMAINS) });
const job = useJob<NamedSet[]>(
  () => new Worker(new URL("./combine.worker.ts", import.meta.url), { type: "module" }),
  input,
);

const chart = (sets: NamedSet[]) =>
  numberLine(sets.map((set, i) => ({ ...set, color: i < 2 ? BLUE : GREEN })));
</script>

<template>
  <section class="live" aria-label="Set algebra">
    <ExampleButtons :examples="examples" @choose="Object.assign(input, $event)" />
    <div class="fields">
      <TextField v-model="input.a" name="a" label="Set A" hint="Such as [1, 5) U (7, inf)" :job="job" />
      <TextField v-model="input.b" name="b" label="Set B" hint="Or [-pi, pi], 1..2 or {[1,5),(7,)}" :job="job" />
      <SelectField v-model="input.domain" label="Domain" :choices="DOMAINS" />
    </div>
    <JobOutput v-slot="{ result }" :job="job">
      <PlotFigure :options="chart(result)" description="The sets listed below, on a number line." />
      <dl>
        <template v-for="{ label, text, size, pieces } in result" :key="label">
          <dt>{{ label }}</dt>
          <dd>
            {{ text }}
            <p v-if="pieces.length < size" class="hint">{{ pieces.length }} of {{ size }} pieces are drawn.</p>
          </dd>
        </template>
      </dl>
    </JobOutput>
  </section>
</template>

<style scoped>
/* Room for the result, so that a link to a later heading lands on it. */
.job {
  min-height: 500px;
}
</style>
