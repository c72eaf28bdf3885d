<script setup lang="ts">
import { computed, useTemplateRef, watchPostEffect } from "vue";
import PlotFigure from "../ui/PlotFigure.vue";
import { axesOf } from "./axes.ts";
import type { Drawing } from "./draw.ts";
import { gesturesOn } from "./gestures.ts";
import { lengthOf, type View } from "./view.ts";

const props = defineProps<{ drawing?: Drawing; height: number; isStale: boolean }>();
const view = defineModel<View | undefined>({ required: true });
const canvas = useTemplateRef("canvas");
const { listeners, zoom } = gesturesOn(view);

watchPostEffect(() => {
  if (!props.drawing || !canvas.value) return;
  const { colours, width, height } = props.drawing;
  Object.assign(canvas.value, { width, height });
  canvas.value.getContext("2d")?.putImageData(new ImageData(colours, width), 0, 0);
});

/** Until the next picture comes, the last one moves with the view. */
const transform = computed(() => {
  const [drawn, shown] = [props.drawing?.view, view.value];
  if (!drawn || !shown) return undefined;
  const [across, down] = [lengthOf(shown.x), lengthOf(shown.y)];
  const shift = `${(100 * (drawn.x[0] - shown.x[0])) / across}%, ${(100 * (shown.y[1] - drawn.y[1])) / down}%`;
  return `translate(${shift}) scale(${lengthOf(drawn.x) / across}, ${lengthOf(drawn.y) / down})`;
});
</script>

<template>
  <div class="picture" :class="{ stale: isStale }">
    <!-- biome-ignore lint/a11y/noNoninteractiveTabindex: the arrow keys move the picture -->
    <div tabindex="0"
      class="plane"
      role="application"
      aria-label="The graph. Drag it or press the arrow keys to move, and press plus or minus to zoom."
      v-on="listeners"
    >
      <canvas ref="canvas" :style="{ transform }"></canvas>
      <PlotFigure v-if="view" :options="axesOf(view, height, drawing?.crossings ?? [])" description="Axes and solutions" />
    </div>
    <div class="zoom">
      <button type="button" aria-label="Zoom in" @click="zoom('+')">+</button>
      <button type="button" aria-label="Zoom out" @click="zoom('-')">−</button>
    </div>
  </div>
</template>

<style scoped>
.picture {
  position: relative;
}
.plane {
  position: relative;
  aspect-ratio: 4 / 3;
  overflow: hidden;
  outline: 1px solid var(--vp-c-divider);
  cursor: grab;
  /* Until the picture is tapped, a finger can scroll the page past it. */
  touch-action: pan-y;
  user-select: none;
}
.plane:focus {
  touch-action: none;
}
canvas,
.chart {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  margin: 0;
  transform-origin: top left;
}
.chart {
  pointer-events: none;
}
.stale canvas {
  opacity: 0.35;
  transition: opacity 0.2s 0.3s;
}
.zoom {
  position: absolute;
  top: 8px;
  right: 8px;
  display: flex;
  gap: 4px;
}
.zoom button {
  width: 34px;
  height: 34px;
}
</style>
