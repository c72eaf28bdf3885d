<script setup lang="ts">
import ExampleButtons from "../ui/ExampleButtons.vue";
import JobOutput from "../ui/JobOutput.vue";
import SelectField from "../ui/SelectField.vue";
import TextField from "../ui/TextField.vue";
import { useInput } from "../work/use-input.ts";
import { useJob } from "../work/use-job.ts";
import BitGrid from "./BitGrid.vue";
import type { FloatInput, Inspection } from "./inspect.ts";

const examples: Record<string, FloatInput> = {
  "One tenth": { text: "0.1", width: 64 },
  "0.1 + 0.2": { text: "0.1 + 0.2", width: 64 },
  "2⁵³ + 1": { text: "9007199254740993", width: 64 },
  "Smallest double": { text: "5e-324", width: 64 },
  "Largest float": { text: "0x1.fffffep127", width: 32 },
  "Signalling NaN": { text: "bits 7ff000000000002a", width: 64 },
};
const FORMATS = { "Double (binary64)": 64, "Float (binary32)": 32 } as const;
const input = useInput(examples["One tenth"], { width: Object.values(FORMATS) });
const job = useJob<Inspection>(
  () => new Worker(new URL("./inspect.worker.ts", import.meta.url), { type: "module" }),
  input,
);
</script>

<template>
  <section class="live" aria-label="Float inspector">
    <ExampleButtons :examples="examples" @choose="Object.assign(input, $event)" />
    <div class="fields">
      <TextField
        v-model="input.text"
        name="text"
        label="Number"
        hint="Such as 0.1, 0.1 + 0.2, 0x1.8p3, inf or bits 3ff0000000000000"
        :job="job"
      />
      <SelectField v-model="input.width" label="Format" :choices="FORMATS" />
    </div>
    <JobOutput v-slot="{ result }" :job="job">
      <BitGrid :fields="result.fields" @flip="input.text = result.flipped[$event]" />
      <dl>
        <template v-for="[name, value] in result.facts" :key="name">
          <dt>{{ name }}</dt>
          <dd>{{ value }}</dd>
        </template>
        <template v-for="{ name, text, hex } in result.neighbours" :key="name">
          <dt>{{ name }}</dt>
          <dd>
            <button type="button" :aria-label="`${name}: ${text}`" @click="input.text = text">
              {{ text }}
            </button>
            {{ hex }}
          </dd>
        </template>
      </dl>
    </JobOutput>
  </section>
</template>
