import { poseFromNumbers, poseToNumbers } from '@flowatlas/ui/scene';
import { onMounted, onScopeDispose } from 'vue';
import { type Viewer, VIEWER_NAME } from './viewer.ts';

/** Reports the camera for followers, bookmarks and links, and obeys theirs. */
export function useCameraLink({ scene, session: { presence } }: Viewer): void {
  onMounted(() => {
    scene.resize();
    const stop = presence.onCamera(VIEWER_NAME, (numbers) => {
      const pose = poseFromNumbers(numbers);
      if (pose) scene.setPose(pose);
    });
    onScopeDispose(stop);
    presence.setCamera(VIEWER_NAME, poseToNumbers(scene.view.pose));
    scene.on('camera', (pose, byUser) => byUser && presence.setCamera(VIEWER_NAME, poseToNumbers(pose)));
  });
}
