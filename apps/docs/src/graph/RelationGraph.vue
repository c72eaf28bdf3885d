<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, reactive, shallowRef, toRefs, useTemplateRef, watch } from "vue";
import ChartLegend from "../ui/ChartLegend.vue";
import { INK } from "../ui/colors.ts";
import ExampleButtons from "../ui/ExampleButtons.vue";
import JobOutput from "../ui/JobOutput.vue";
import TextField from "../ui/TextField.vue";
import { useInput } from "../work/use-input.ts";
import { useJob } from "../work/use-job.ts";
import type { Drawing, GraphInput } from "./draw.ts";
import GraphPicture from "./GraphPicture.vue";
import { CURVES, cssOf, UNDECIDED } from "./paint.ts";
import { spanText, type View } from "./view.ts";

/** A brief one has only the relations and their picture. */
defineProps<{ isBrief?: boolean }>();

const example = (first: string, second = "", x = "[-8, 8]", y = "[-6, 6]"): GraphInput => ({ first, second, x, y });
const examples = {
  "Circle and tangent": example("x² + y² = 25", "y = tan(x)"),
  Regions: example("|x| + |y| < 4", "sin(x) > cos(y)"),
  Jumps: example("y = floor(x)", "y = x < 0 ? 1/(x + 3) : √x"),
  "Hidden spike": example("y = 5exp(-1e9(x - 2)²)"),
  Tangle: example("sin(x² + y²) = cos(x y)"),
};
const MOST_LISTED = 30;

const input = useInput(examples["Circle and tangent"]);
const size = reactive({ width: 4, height: 3 });
const frame = useTemplateRef("frame");

function measure(): void {
  size.width = Math.max(4, frame.value?.clientWidth ?? 0);
  size.height = Math.round((3 * size.width) / 4);
}
onMounted(() => {
  measure();
  addEventListener("resize", measure);
});
onBeforeUnmount(() => removeEventListener("resize", measure));

const job = useJob<Drawing>(
  () => new Worker(new URL("./draw.worker.ts", import.meta.url), { type: "module" }),
  reactive({ ...toRefs(input), ...toRefs(size) }),
);

// A gesture moves the view at once. Typed ranges move it when the worker has read them.
const shown = shallowRef<View>();
watch(
  () => job.result,
  (drawing) => {
    shown.value = drawing?.view;
  },
);
const view = computed({
  get: () => shown.value,
  set(next) {
    shown.value = next;
    if (next) Object.assign(input, { x: spanText(next.x), y: spanText(next.y) });
  },
});
</script>

<template>
  <section class="live" aria-label="Graph">
    <ExampleButtons v-if="!isBrief" :examples="examples" @choose="Object.assign(input, $event)" />
    <div class="fields">
      <TextField v-model="input.first" name="first" label="Relation" hint="Such as y = 2x^2 or y < sin(x)" :job="job" />
      <TextField v-model="input.second" name="second" label="Second relation" hint="Optional" :job="job" />
    </div>
    <div v-if="!isBrief" class="fields">
      <TextField v-model="input.x" name="x" label="Range of x" hint="Such as [-pi, pi] or 1..2" :job="job" />
      <TextField v-model="input.y" name="y" label="Range of y" hint="Or drag and zoom the picture" :job="job" />
    </div>
    <div ref="frame">
      <GraphPicture v-model="view" :drawing="job.result" :height="size.height" :is-stale="job.state !== 'done'" />
      <ChartLegend
        :items="[
          ['■', cssOf(CURVES[0]), 'first holds'],
          ['■', cssOf(CURVES[1]), 'second holds'],
          ['■', cssOf(UNDECIDED), 'undecided'],
          ['●', INK, 'proved solution'],
          ['○', INK, 'possible solution'],
        ]"
      />
    </div>
    <JobOutput v-slot="{ result }" :job="job">
      <p v-for="note in result.notes" :key="note" class="note">{{ note }}</p>
      <table v-if="!isBrief && result.crossings.length > 0">
        <thead>
          <tr>
            <th>Solutions</th>
            <th>x within</th>
            <th>y within</th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="({ isProved, texts }, i) in result.crossings.slice(0, MOST_LISTED)" :key="i">
            <td>{{ isProved ? "Exactly one" : "Undecided" }}</td>
            <td v-for="(text, axis) in texts" :key="axis" class="value">{{ text }}</td>
          </tr>
        </tbody>
      </table>
      <p v-if="!isBrief && result.crossings.length > MOST_LISTED" class="hint">These are the first {{ MOST_LISTED }}.</p>
    </JobOutput>
  </section>
</template>
