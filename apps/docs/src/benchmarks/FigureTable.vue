<script setup lang="ts">
import { data } from "./results.data.ts";
import { figureTable } from "./summary.ts";
import TextTable from "./TextTable.vue";

const { suite } = defineProps<{ suite: string }>();
const table = figureTable(data.figures.filter((figure) => figure.suite === suite));
</script>

<template>
  <TextTable :table="table" />
</template>
