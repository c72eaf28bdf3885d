<script setup lang="ts">
import { computed, useId } from "vue";
import { LONGEST_KEPT } from "../work/use-input.ts";
import type { Job } from "../work/use-job.ts";

const props = defineProps<{ name: string; label: string; hint: string; job: Job; rows?: number }>();
const text = defineModel<string>({ required: true });
const id = useId();
const CONTEXT = 24;

const problem = computed(() => (props.job.problem?.field === props.name ? props.job.problem : undefined));

/** The text before, at and after the mistake, within its line. */
const excerpt = computed(() => {
  const at = problem.value?.position;
  if (at === undefined) return undefined;
  const before = text.value.slice(Math.max(0, at - CONTEXT), at).replace(/.*\n/s, "");
  const [culprit = " ", ...after] = text.value.slice(at, at + CONTEXT).replace(/\n.*/s, "");
  return { before, culprit, after: after.join("") };
});

const attributes = computed(() => ({
  id,
  spellcheck: false,
  autocapitalize: "off",
  autocomplete: "off",
  "aria-invalid": problem.value !== undefined,
  "aria-describedby": `${id}-note`,
}));
</script>

<template>
  <div class="field">
    <label :for="id">{{ label }}</label>
    <textarea v-if="rows" v-model="text" v-bind="attributes" :rows="rows"></textarea>
    <input v-else v-model="text" v-bind="attributes" type="text" />
    <div :id="`${id}-note`">
      <p v-if="problem" class="mistake" role="alert">
        {{ problem.message }}
        <code v-if="excerpt">
          <span v-text="excerpt.before"></span>
          <mark v-text="excerpt.culprit"></mark>
          <span v-text="excerpt.after"></span>
        </code>
      </p>
      <p class="hint">{{ hint }}</p>
      <p v-if="text.length > LONGEST_KEPT" class="hint">This is too long to keep in the page's address.</p>
    </div>
  </div>
</template>
