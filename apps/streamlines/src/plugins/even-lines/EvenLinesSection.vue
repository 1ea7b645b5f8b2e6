<script setup lang="ts">
import { EVEN_LINES } from '@flowatlas/atlas';
import FigureSection from '../figure/FigureSection.vue';
import EvenLines from './EvenLines.vue';
</script>

<template>
  <FigureSection v-slot="{ stored }" title="Even lines" :layer="EVEN_LINES">
    <EvenLines :stored="stored" />
  </FigureSection>
</template>
