<script setup lang="ts">
import ChartLegend from "../ui/ChartLegend.vue";
import { INK } from "../ui/colors.ts";
import PlotFigure from "../ui/PlotFigure.vue";
import { comparisonChart, STANDING_COLORS } from "./charts.ts";
import { comparisonsOf, type Topic } from "./comparisons.ts";
import { data } from "./results.data.ts";
import { inWords } from "./summary.ts";

const { topic } = defineProps<{ topic: Topic }>();
const comparisons = comparisonsOf(topic, data.rows);
const description = comparisons.map(({ work, against, ratio }) => `${work}, against ${against}: ${inWords(ratio)}.`);
</script>

<template>
  <PlotFigure :options="(width) => comparisonChart(comparisons, width)" :description="description.join(' ')" />
  <ChartLegend
    :items="[
      ['▬', STANDING_COLORS.faster, 'ulpwise is faster'],
      ['▬', STANDING_COLORS.slower, 'ulpwise is slower'],
      ['─', INK, 'from the worst case timed to the best'],
    ]"
  />
</template>
