import { sveltekit } from '@sveltejs/kit/vite';

// The `cookie` that this app would find is Express's older one, so SvelteKit's own is bundled.
export default { plugins: [sveltekit()], ssr: { noExternal: ['cookie'] } };
