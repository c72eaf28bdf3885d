<script setup lang="ts">
import ChartLegend from "../ui/ChartLegend.vue";
import PlotFigure from "../ui/PlotFigure.vue";
import { growthChart, SIDE_COLORS } from "./charts.ts";
import {
  type FigureResult,
  figureTable,
  groupBy,
  growthPoints,
  growthTable,
  type RowResult,
  ratioTable,
} from "./summary.ts";
import TextTable from "./TextTable.vue";

const { rows, figures } = defineProps<{ rows: RowResult[]; figures: FigureResult[] }>();

const ratios = ratioTable(rows);
const series = groupBy(
  rows.filter(({ growth }) => growth),
  ({ growth }) => growth?.series ?? "",
).map(([name, members]) => {
  const points = growthPoints(members);
  const legend = groupBy(points, ({ side }) => side).map(
    ([side], i) => ["●", SIDE_COLORS[i % SIDE_COLORS.length], side] as const,
  );
  return { name, points, legend };
});
const tables = groupBy(figures, ({ table }) => table);
</script>

<template>
  <TextTable v-if="ratios.rows.length > 0" :table="ratios" />
  <template v-for="{ name, points, legend } in series" :key="name">
    <h3>Growth of {{ name }}</h3>
    <PlotFigure :options="growthChart(points)" :description="`Time of ${name} by size. A table follows.`" />
    <ChartLegend :items="legend" />
    <TextTable :table="growthTable(points)" />
  </template>
  <template v-for="[title, members] in tables" :key="title">
    <h3>{{ title }}</h3>
    <TextTable :table="figureTable(members)" />
  </template>
</template>
