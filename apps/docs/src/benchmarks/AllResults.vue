<script setup lang="ts">
import { data } from "./results.data.ts";
import SuiteResults from "./SuiteResults.vue";
import TextTable from "./TextTable.vue";

const { except } = defineProps<{ except: readonly string[] }>();
const { date, machine, method, versions, rows, figures } = data;
const suites = [...new Set([...rows, ...figures].map(({ suite }) => suite))].filter((suite) => !except.includes(suite));
const versionTable = {
  columns: ["Software", "Version"],
  rows: Object.entries(versions).map((cells) => ({ cells })),
};
</script>

<template>
  <p>
    Measured on {{ date }}: {{ machine.cpu }}, {{ machine.cores }} cores, {{ machine.platform }}, Node
    {{ versions.node }}. Each side ran {{ method.rounds }} rounds of {{ method.milliseconds }} ms.
  </p>
  <details v-for="suite in suites.sort()" :id="suite" :key="suite" class="details custom-block">
    <summary>{{ suite }}</summary>
    <SuiteResults
      :rows="rows.filter((row) => row.suite === suite)"
      :figures="figures.filter((figure) => figure.suite === suite)"
    />
  </details>
  <details class="details custom-block">
    <summary>Versions of the libraries</summary>
    <TextTable :table="versionTable" />
  </details>
</template>
