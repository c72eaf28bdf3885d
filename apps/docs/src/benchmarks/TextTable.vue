<script setup lang="ts">
import type { Table } from "./summary.ts";

defineProps<{ table: Table }>();
</script>

<template>
  <table class="figures">
    <thead>
      <tr>
        <th v-for="column in table.columns" :key="column">{{ column }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="({ cells, isSlower }, i) in table.rows" :key="i" :class="{ slower: isSlower }">
        <td v-for="(cell, j) in cells" :key="j" v-text="cell"></td>
      </tr>
    </tbody>
  </table>
</template>
