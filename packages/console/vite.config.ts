import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'

export default defineConfig({
  // The service may be mounted under any path.
  base: './',
  plugins: [react()],
  build: { chunkSizeWarningLimit: 1000, license: { fileName: 'licenses.md' } },
})
