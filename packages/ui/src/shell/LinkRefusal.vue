<script setup lang="ts">
import type { Link } from '@flowatlas/session';
import { shallowRef } from 'vue';
import { useSubscribed } from '../use-session.ts';
import NoticeCard from './NoticeCard.vue';

const props = defineProps<{ link: Link }>();
const reason = useSubscribed(
  () => props.link.reason,
  (update) => props.link.onStatus(update),
);
const isDismissed = shallowRef(false);
</script>

<template>
  <NoticeCard v-if="reason && !isDismissed" :text="`Not linked. ${reason}`" is-problem @dismiss="isDismissed = true" />
</template>
